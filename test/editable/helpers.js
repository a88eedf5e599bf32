import '../../src/editable/index.ts';
import { inForm, listen } from '../forms/helpers.js';
import { until } from '../helpers/wait.js';

export async function mount(attributes = 'value="Old"', around = (inner) => inner) {
  const markup = around(`<cs-editable name="a" label="Title" ${attributes}></cs-editable>`);
  const page = await inForm(`<input id="before">${markup}<input id="after">`, 'cs-editable');
  return { ...page, heard: listen(page.form, 'cs-commit', 'cs-cancel', 'input', 'change') };
}

export const labelOf = (element) => element.shadowRoot.getElementById('label');
export const editorOf = (element) => element.shadowRoot.querySelector('cs-textarea');

/** The box of the character at an offset in the text at rest. */
export function glyph(element, offset) {
  const range = new Range();
  range.setStart(labelOf(element).firstChild, offset);
  range.setEnd(labelOf(element).firstChild, offset + 1);
  return [...range.getClientRects()].at(-1);
}

/** A point in a box, at a fraction of its width. */
export const within = ({ left, top, width, height }, fraction) => ({
  x: left + width * fraction,
  y: top + height / 2,
});

/** Waits for the cross-fade to end. */
export const settled = (element) =>
  until(
    () =>
      !element.shadowRoot.querySelector(':state(fading)') &&
      !labelOf(element).getAnimations().length,
  );
