// The editor is a <textarea>, so that its text wraps. These make it take lines as an <input> does.
import { afterDispatch } from '../dom/after-dispatch.js';
import type { CsTextarea } from '../textarea/element.js';

/** Line breaks at the end are dropped, and the others become spaces. */
function joinLines(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  while (lines.at(-1) === '') lines.pop();
  return lines.join(' ');
}

/** If a `beforeinput` brings line breaks, and the page allows it, inserts the joined lines instead. */
export function insertAsOneLine(event: InputEvent): void {
  const text = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
  const line = joinLines(text);
  if (line === text || !event.cancelable || !event.isTrusted) return;
  const control = event.composedPath()[0] as HTMLTextAreaElement;
  afterDispatch(event, () => {
    if (event.defaultPrevented || !event.eventPhase) return;
    event.preventDefault();
    control.focus();
    endUndoStep(control);
    // No other way of inserting text can be undone.
    control.ownerDocument.execCommand('insertText', false, line);
    endUndoStep(control);
  });
}

/** Inserted text counts as typing, so one undo would also take back the typing around it. */
function endUndoStep(control: HTMLTextAreaElement): void {
  control.setSelectionRange(control.selectionStart, control.selectionEnd);
}

/** Joins lines that came with no `beforeinput` to prevent, as from an IME or a script. */
export function joinLinesIn(editor: CsTextarea): void {
  const { value, selectionEnd } = editor;
  if (!value.includes('\n')) return;
  // The caret is at the end of what was inserted.
  const start = joinLines(value.slice(0, selectionEnd));
  editor.value = start + joinLines(value.slice(selectionEnd));
  editor.setSelectionRange(start.length, start.length);
}
