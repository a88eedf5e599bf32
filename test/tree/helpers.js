// Trees are written as text: in "a(b,c()),d", a and c have lists, and b and d are leaves.
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyTreeDrop } from '../../src/tree/index.ts';
import { $, page, QUICK_SLIDES, row } from '../helpers/drag.js';
import { at } from '../helpers/input.js';
import { nextFrame } from '../helpers/wait.js';

export function parse(text) {
  const stack = [[]];
  for (const token of text.match(/[\w-]+|[()]/g) ?? []) {
    if (token === '(') stack.push((stack.at(-1).at(-1).children = []));
    else if (token === ')') stack.pop();
    else stack.at(-1).push({ id: token });
  }
  return stack[0];
}

export const print = (nodes) =>
  nodes.map(({ id, children }) => (children ? `${id}(${print(children)})` : id)).join();

/** The nested data that the DOM shows. */
export const readDom = (list) =>
  [...list.children].map((item) => {
    const branch = item.querySelector('cs-sortable');
    return { id: item.dataset.key, ...(branch && { children: readDom(branch) }) };
  });

const isPinned = (id) => /^[A-Z]/.test(id);

const rowOf = (id, branch) =>
  html`<div data-key=${id} ?data-pinned=${isPinned(id)}>
    <div class="row"><cs-handle></cs-handle>${id}</div>
    ${branch}
  </div>`;

/** A `template` for rows that start closed. */
export const inDetails = (id, branch) =>
  branch
    ? html`<details data-key=${id}>
        <summary class="row"><cs-handle></cs-handle>${id}</summary>
        ${branch}
      </details>`
    : rowOf(id);

/**
 * Returns `outline()`, the tree as text, which throws if the page and the app's data differ.
 * `template(id, branch)` draws a row.
 */
export async function tree(
  text,
  { attributes = '', isControlled, template = rowOf, styles = '', extra = '' } = {},
) {
  const root = await page(
    `<cs-tree id="tree" label="Book" ${attributes} ${isControlled ? 'controlled' : ''}></cs-tree>${extra}`,
    `cs-tree { width: 300px; --cs-tree-indent: 30px } cs-tree cs-sortable { width: auto } ${QUICK_SLIDES} ${styles}`,
  );
  const app = { data: parse(text), root };
  const list = (nodes, id) =>
    html`<cs-sortable id=${id}
      >${repeat(
        nodes,
        (node) => node.id,
        (node) => template(node.id, node.children && list(node.children, `in-${node.id}`)),
      )}</cs-sortable
    >`;
  app.draw = () => render(list(app.data, 'top'), $('#tree'));
  root.addEventListener('cs-drop', (event) => {
    app.data = applyTreeDrop(app.data, event);
    if (isControlled) app.draw();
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

/** A point on a row's own line. */
export const onLine = (key, y = 0.5, x = 0.5) => at(row(key).querySelector('.row'), x, y);

export function inBothModes(title, define) {
  for (const isControlled of [false, true]) {
    describe(`${title}, ${isControlled ? 'controlled' : 'uncontrolled'}`, () =>
      define((text, options) => tree(text, { ...options, isControlled })));
  }
}
