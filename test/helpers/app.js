// An app that owns its rows, for tests of `controlled` lists.
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyDrop } from '../../src/sortable/index.ts';
import { $, HANDLE, page, QUICK_SLIDES } from './drag.js';
import { nextFrame } from './wait.js';

/** An item whose key is a capital letter is pinned. */
const isPinned = (key) => /^[A-Z]/.test(key);

/**
 * A board with a list for each entry of `lists`, such as `{ one: 'abc' }`. Returns the app's data,
 * which `applyDrop` keeps up to date also when the library moves the rows.
 */
export async function board(lists, { attributes = '', isControlled, styles, extra = '' } = {}) {
  const data = Object.fromEntries(Object.entries(lists).map(([id, keys]) => [id, [...keys]]));
  const plainRow = (key) =>
    `<div class="row" data-key="${key}" ${isPinned(key) ? 'data-pinned' : ''}>${HANDLE}${key}</div>`;
  const markup = Object.entries(data).map(([id, keys]) => {
    const own = typeof attributes === 'string' ? attributes : (attributes[id] ?? '');
    const rows = isControlled ? '' : keys.map(plainRow).join('');
    return `<cs-sortable id="${id}" label="${id}" type="t" ${own} ${isControlled ? 'controlled' : ''}>${rows}</cs-sortable>`;
  });
  const root = await page(
    `<div class="board">${markup.join('')}</div>${extra}`,
    QUICK_SLIDES + (styles ?? ''),
  );
  const litRow = (key) =>
    html`<div class="row" data-key=${key} ?data-pinned=${isPinned(key)}>
      <cs-handle></cs-handle>${key}
    </div>`;
  const draw = () => {
    for (const id of isControlled ? Object.keys(data) : [])
      render(repeat(data[id], String, litRow), $(`#${id}`));
  };
  root.addEventListener('cs-drop', (event) => {
    const [from, to] = [event.source.id, event.destination.id];
    if (event.defaultPrevented || !data[from]) return;
    if (data[to]) [data[from], data[to]] = applyDrop(data[from], data[to], event);
    else data[from] = applyDrop(data[from], event);
    draw();
  });
  draw();
  await nextFrame();
  return {
    root,
    /** The orders on the page, as in "abc|xy". It throws if the data says otherwise. */
    orders() {
      const ids = Object.keys(data);
      const shown = ids.map((id) =>
        [...$(`#${id}`).children].map((row) => row.dataset.key).join(''),
      );
      const kept = ids.map((id) => data[id].join(''));
      if (String(shown) !== String(kept))
        throw new Error(`The page has ${shown}, the data ${kept}`);
      return shown.join('|');
    },
  };
}

/** Runs `define` for a list that moves its own rows, and for one whose app does. */
export function inBothModes(title, define) {
  for (const isControlled of [false, true]) {
    describe(`${title}, ${isControlled ? 'controlled' : 'uncontrolled'}`, () =>
      define((lists, options) => board(lists, { ...options, isControlled })));
  }
}
