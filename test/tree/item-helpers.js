// Trees of `<cs-tree-item>`, written as in helpers.js. A branch whose name ends in "-" starts closed.
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyTreeDrop } from '../../src/tree/index.ts';
import { $, page, QUICK_SLIDES, row } from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame } from '../helpers/wait.js';
import { parse, print, readDom } from './helpers.js';

export const part = (key, name) => row(key).shadowRoot.querySelector(`[part=${name}]`);

export const onRow = (key, y = 0.5, x = 0.5) => at(part(key, 'row'), x, y);

export const focusedKey = () => document.activeElement.dataset.key;

/** The rows that look selected. */
export const selected = () =>
  [...document.querySelectorAll('[data-key][data-cs-selected]')]
    .map((each) => each.dataset.key)
    .join();

export async function clickWith(modifier, place) {
  await keyboard.down(modifier);
  await mouse.click(place);
  await keyboard.up(modifier);
}

/**
 * `mode` says who moves the rows: the `library`, the app with `applyTreeDrop`, or the app with `data`.
 * `inside(id)` gives a row more content. `outline()` throws if the page and the app's data differ.
 */
export async function items(
  text,
  {
    attributes = '',
    mode = 'library',
    inside = () => '',
    styles = '',
    around = (tree) => tree,
  } = {},
) {
  const controlled = mode === 'applyTreeDrop' ? 'controlled' : '';
  const root = await page(
    around(`<cs-tree id="tree" label="Files" ${attributes} ${controlled}></cs-tree>`),
    `cs-tree { width: 300px } cs-tree cs-sortable { width: auto } ${QUICK_SLIDES} ${styles}`,
  );
  const tree = $('#tree');
  const app = { data: parse(text), root, tree };
  const item = ({ id, children }) =>
    html`<cs-tree-item
      data-key=${id}
      label=${id.replaceAll('_', ' ')}
      ?data-pinned=${/^[A-Z]$/.test(id)}
      ?expanded=${!id.endsWith('-')}
      >${inside(id)}${children && list(children, `in-${id}`)}</cs-tree-item
    >`;
  const list = (nodes, id) =>
    html`<cs-sortable id=${id}>${repeat(nodes, (node) => node.id, item)}</cs-sortable>`;
  app.draw = (data = app.data) => {
    app.data = data;
    if (mode === 'data') tree.data = data;
    render(list(data, 'top'), tree);
  };
  tree.addEventListener('cs-data-change', (event) => app.draw(event.data));
  root.addEventListener('cs-drop', (event) => {
    if (mode !== 'data') app.data = applyTreeDrop(app.data, event);
    if (controlled) app.draw();
  });
  app.outline = () => {
    const [shown, kept] = [print(readDom($('#top'))), print(app.data)];
    if (shown !== kept) throw new Error(`The page has ${shown}, the data ${kept}`);
    return shown;
  };
  app.draw();
  await nextFrame();
  return app;
}
