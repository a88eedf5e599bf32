import { html, isServer, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Elements } from '../shared/form-control.js';
import { setState } from '../shared/states.js';
import { TextControl } from '../shared/text-control.js';
import { tokens } from '../shared/tokens.js';
import type { CsTextarea } from '../textarea/element.js';
import { caretOffset } from './caret.js';
import { CsCancelEvent, CsCommitEvent } from './events.js';
import { styles } from './styles.js';

/** Safari ends a composition before the Enter that accepts it, and marks that key with this code. */
const IME_KEY_CODE = 229;

/**
 * Text that is edited in place: a label that cross-fades into a textarea and back. Its value, and
 * the form's data, change only when an edit is committed.
 *
 * @tag cs-editable
 * @attr {string} form - The id of the form that it belongs to, if it is not inside that form.
 * @attr {string} inputmode - Which on-screen keyboard to show, as on `<textarea>`.
 * @attr {string} enterkeyhint - What the on-screen Enter key says, as on `<textarea>`.
 * @attr {string} spellcheck - Whether to check spelling, as on `<textarea>`.
 * @attr {boolean} autofocus - Takes the focus when the page or its dialog opens.
 * @csspart text - The text at rest, which takes the focus.
 * @csspart control - The native `<textarea>`.
 * @csspart error - The reason why a draft was refused.
 * @cssprop [--cs-field-radius=0.15em] - The corners of the highlight and the focus ring.
 * @cssprop [--cs-accent] - The colour of the focus ring.
 * @cssprop [--cs-danger] - The colour of a refusal.
 * @cssprop [--cs-muted] - The colour of the placeholder.
 * @cssprop [--cs-fade-duration=150ms] - How long the cross-fade takes.
 * @cssstate blank - There is no text.
 * @cssstate pending - A commit is waiting for the promise given to `waitUntil`.
 * @cssstate user-invalid - The value is invalid, and the user has changed it or been told so.
 * @fires {CsCommitEvent} cs-commit - A changed draft is about to be committed. Cancelable.
 * @fires {CsCancelEvent} cs-cancel - An edit was cancelled.
 * @fires {Event} input - A commit has changed the value. Typing in the draft does not fire it.
 * @fires {Event} change - A commit has changed the value.
 * @fires {Event} invalid - A check has found the value invalid.
 */
export class CsEditable extends TextControl<CsTextarea> {
  static override styles = [tokens, styles];

  static override properties = {
    editing: { type: Boolean, reflect: true },
    multiline: { type: Boolean, reflect: true },
    value: { attribute: false, noAccessor: true },
  };

  /** Whether the editor is open. Setting it moves no focus into it, and fires no event. */
  editing = false;

  /** Enter breaks the line, and Ctrl+Enter or Cmd+Enter commits. */
  multiline = false;

  /** What is in the editor, once the user has typed in it. */
  #draft?: string;
  #reason = '';
  #pending?: Promise<boolean>;

  /** The committed text. Setting it fires no event, and keeps a draft that the user has begun. */
  get value(): string {
    return (this.dirtyValue ?? this.defaultValue).replace(/\r\n?/g, '\n');
  }

  set value(text: string) {
    this.dirtyValue = `${text ?? ''}`;
    this.requestUpdate();
  }

  /** Opens the editor and focuses it, with the caret at the end. */
  edit(): void {
    const editor = this.control;
    if (!editor || editor.disabled || this.readOnly) return;
    const opens = !this.editing;
    this.editing = true;
    editor.focus({ preventScroll: true });
    if (opens) editor.setSelectionRange(this.textLength, this.textLength);
  }

  /** Commits the draft. Resolves with false if it is invalid, refused, or cancelled meanwhile. */
  async commit(): Promise<boolean> {
    if (this.#pending) return this.#pending;
    const editor = this.control!;
    const draft = editor.value;
    if (draft === this.value) {
      this.editing = false;
      return true;
    }
    // A custom error is about the old value, and must not stand in the way of mending it.
    editor.setCustomValidity('');
    if (editor.validationMessage) return this.#refuse(editor.validationMessage);

    const waits: unknown[] = [];
    const event = new CsCommitEvent(draft, waits);
    const allowed = this.dispatchEvent(event);
    if (!this.editing) return false;
    if (!allowed) return this.#refuse(event.reason);
    if (!waits.length) return this.#accept(draft);
    // An answer that comes after a cancel is too late.
    const pending: Promise<boolean> = Promise.all(waits).then(
      () => this.#pending === pending && this.#accept(draft),
      (error) => this.#pending === pending && this.#refuse(error?.message ?? error),
    );
    this.#pending = pending;
    this.#reason = '';
    this.requestUpdate();
    return pending;
  }

  /** Closes the editor and drops the draft. */
  cancel(): void {
    if (!this.editing) return;
    const event = new CsCancelEvent(this.control!.value);
    this.editing = false;
    this.dispatchEvent(event);
  }

  /** Focuses the text, or the editor while that is open. */
  override focus(options?: FocusOptions): void {
    this.#front?.focus(options);
  }

  /** Opens the editor, as a click on the text does. */
  override click(): void {
    this.#front?.click();
  }

  override formResetCallback(): void {
    this.editing = false;
    super.formResetCallback();
  }

  protected override update(changes: PropertyValues): void {
    const hadFocus = this.shadowRoot!.activeElement;
    if (!this.editing) {
      this.#draft = this.#pending = undefined;
      this.#reason = '';
    }
    super.update(changes);
    if (hadFocus && changes.has('editing')) this.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const { editing } = this;
    return html`
      <div id="frame">
        <div
          id="text"
          part="text"
          role="button"
          ?inert=${editing}
          ?autofocus=${this.autofocus}
          @click=${this.#openAtClick}
          @keydown=${this.#openByKey}
        >
          <cs-label id="label" appear="none" ?faded=${editing}
            ><span>${isServer ? this.value || this.placeholder : nothing}</span></cs-label
          >
        </div>
        <cs-textarea
          id="control"
          exportparts="control"
          collapse
          .value=${this.#draft ?? this.value}
          ?faded=${!editing}
          ?inert=${!editing}
          @keydown=${this.#closeByKey}
          @beforeinput=${this.#refuseLineBreak}
          @input=${this.#readDraft}
          @focusout=${this.#commitOnLeave}
        ></cs-textarea>
      </div>
      <div id="error" part="error" role="alert">${this.#reason}</div>
      <span id="name" hidden></span>
    `;
  }

  /** @internal */
  protected override updateControl(editor: CsTextarea): void {
    const shown = this.#draft ?? this.value;
    if (this.#pending) editor.readOnly = true;
    // A form must not go off without a draft that the user still sees.
    if (this.#reason && editor.validity.valid) editor.setCustomValidity(this.#reason);

    // The label follows the draft unseen, and so sizes both modes alike.
    const label = this.byId('label');
    const words = shown || this.placeholder;
    // The server's <span> is replaced whole, which leaves Lit's markers with a parent. After that the
    // text changes in place, as removing any node makes Chromium start a new step of undo.
    if (label.firstElementChild) label.replaceChildren(words);
    else if (label.textContent !== words) (label.firstChild ?? label).textContent = words;
    const text = this.byId('text');
    text.ariaDisabled = `${editor.disabled || this.readOnly}`;
    if (editor.disabled) text.removeAttribute('tabindex');
    else text.tabIndex = 0;
    setState(this.ownInternals, 'blank', !shown);
    setState(this.ownInternals, 'pending', !!this.#pending);
  }

  /** @internal */
  protected override updateForm(): void {
    // The form gets the committed value, so a draft cannot make up for a missing one.
    const stillMissing = this.required && !this.value && this.ownInternals.validity.valueMissing;
    if (!(this.#draft && stillMissing)) super.updateForm(this.#front);
  }

  /** @internal */
  protected override nameControl(
    editor: CsTextarea,
    names: Elements,
    descriptions: Elements,
  ): void {
    const text = this.byId('text');
    const name = this.byId('name');
    const ownName = this.ariaLabel || this.label;
    if (name.textContent !== ownName) name.textContent = ownName;
    text.ariaLabelledByElements = [...names, name, this.byId('label')];
    text.ariaDescribedByElements = descriptions;
    editor.ariaLabel = ownName || this.placeholder || this.value;
    editor.ariaLabelledByElements = names.length ? names : null;
    editor.ariaDescribedByElements = [...descriptions, this.byId('error')];
  }

  /** Whichever of the text and the editor is showing. */
  get #front(): HTMLElement | undefined {
    const editor = this.control;
    return this.editing ? editor : editor && this.byId('text');
  }

  #accept(draft: string): true {
    this.value = draft;
    this.editing = false;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
    return true;
  }

  #refuse(reason: unknown): false {
    this.#pending = undefined;
    this.#reason = (typeof reason === 'string' && reason) || 'This change was not accepted.';
    this.requestUpdate();
    return false;
  }

  #openAtClick({ detail, clientX, clientY }: MouseEvent): void {
    // A click from a script or a screen reader has no place.
    const offset =
      detail && this.value
        ? caretOffset(this.byId('label').firstChild as Text, clientX, clientY)
        : this.textLength;
    this.edit();
    if (this.editing) this.control!.setSelectionRange(offset, offset);
  }

  #openByKey(event: KeyboardEvent): void {
    if (!['Enter', 'F2', ' '].includes(event.key)) return;
    event.preventDefault();
    // The Enter that committed may still be held.
    if (!event.repeat) this.edit();
  }

  #closeByKey(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === IME_KEY_CODE) return;
    if (event.key === 'Escape') {
      event.preventDefault();
      this.cancel();
    } else if (event.key === 'Enter' && (!this.multiline || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      if (!event.repeat) void this.commit();
    }
  }

  #refuseLineBreak(event: InputEvent): void {
    if (!this.multiline && event.inputType === 'insertLineBreak') event.preventDefault();
  }

  #readDraft(event: Event): void {
    event.stopPropagation();
    const editor = this.control!;
    // Pasted line breaks become spaces, as in an <input>, unless the value came with some.
    if (!this.multiline && editor.value.includes('\n') && !this.value.includes('\n')) {
      const caret = editor.selectionEnd;
      editor.value = editor.value.replaceAll('\n', ' ');
      editor.setSelectionRange(caret, caret);
    }
    this.#draft = editor.value;
    this.#reason = '';
    this.requestUpdate();
  }

  #commitOnLeave(): void {
    // When the window loses the focus, the editor stays the active element.
    if (this.editing && !this.shadowRoot!.activeElement) void this.commit();
  }
}
