// An app that binds its arrays, and has no handler for drops. Its rows have no `data-key`.
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import '../../src/tree/index.ts';
import { $, page } from './drag.js';

export const textOf = (entry) => entry.text ?? entry.id ?? entry;

/** A capital letter is pinned. */
export const isPinned = (text) => /^[A-Z]/.test(text);

export const entries = (keys) => [...keys].map((id) => ({ id }));

/** The row that shows a text. */
export const shown = (text) => $(`[title="${text}"]`);

function freeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

/** `byIndex` renders with no keys, so that each element stays in place and changes what it says. */
export function rowsOf(data, byIndex) {
  const rowOf = (entry) => {
    const text = textOf(entry);
    const children =
      entry.children && html`<cs-sortable>${rowsOf(entry.children, byIndex)}</cs-sortable>`;
    return html`<div title=${text} ?data-pinned=${isPinned(text)}>
      <div class="row"><cs-handle></cs-handle>${text}</div>
      ${children}
    </div>`;
  };
  return byIndex ? data.map(rowOf) : repeat(data, (entry) => entry.id ?? entry, rowOf);
}

/**
 * Binds each array of `state` to the list or tree with that id in `markup`. `changes` has the ids that
 * heard `cs-data-change`. The arrays are frozen, so a change to one throws.
 */
export async function bind(markup, state, { byIndex, styles = '', draws = (draw) => draw() } = {}) {
  const root = await page(
    `<div class="board">${markup}</div>`,
    `.page { --cs-slide-duration: 0s } ${styles}`,
  );
  const changes = [];
  function set(id, data) {
    state[id] = freeze(data);
    const host = $(`#${id}`);
    host.data = data;
    render(rowsOf(data, byIndex), host.localName === 'cs-tree' ? host.firstElementChild : host);
  }
  for (const [id, data] of Object.entries(state)) {
    set(id, data);
    $(`#${id}`).addEventListener('cs-data-change', (event) => {
      changes.push(id);
      draws(() => set(id, event.data));
    });
  }
  await Promise.all([...root.querySelectorAll('cs-sortable')].map((list) => list.updateComplete));
  const print = (data) =>
    data
      .map((entry) => textOf(entry) + (entry.children ? `(${print(entry.children)})` : ''))
      .join('');
  return { root, state, set, changes, orders: () => Object.values(state).map(print).join('|') };
}
