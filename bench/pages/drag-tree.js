import '../../dist/tree/index.js';
import { branchesOf, itemFor } from './trees.js';

const plainRowFor = (key, children = '', isOpen = true) =>
  `<div id="${key}"><cs-handle class="grip"></cs-handle> Row ${key}<cs-sortable ${isOpen ? '' : 'hidden'}>${children}</cs-sortable></div>`;

window.bench = {
  isNative: false,
  /** `nodes` rows can be seen. With `hidden`, a closed branch in view holds that many more. */
  build({ nodes, hidden, hasItems }) {
    const rowFor = hasItems ? itemFor : plainRowFor;
    const rows = branchesOf(nodes, rowFor);
    if (hidden)
      rows.splice(2, 0, rowFor('closed', branchesOf(hidden, rowFor, 'h').join(''), false));
    document.body.innerHTML = `<main><cs-tree class="list" label="Rows"><cs-sortable>${rows.join('')}</cs-sortable></cs-tree></main>`;
  },
  setUp() {},
  focus(key) {
    const row = document.getElementById(key);
    (row.querySelector('cs-handle') ?? row).focus();
  },
  async scrollByRows(count) {
    const tree = document.querySelector('cs-tree');
    const { offsetHeight } = document.getElementById('k1-1');
    tree.scrollTop = 0;
    while (count--) {
      tree.scrollTop += offsetHeight;
      await new Promise(requestAnimationFrame);
    }
  },
  indexOfFocus: () =>
    [...document.querySelectorAll('[id^=k], #closed')].indexOf(
      document.activeElement.closest('[id]'),
    ),
};
