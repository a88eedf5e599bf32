import '../../dist/tree/index.js';

const CHILDREN = 9;

const rowFor = (key, children = []) =>
  `<div id="${key}"><cs-handle class="grip"></cs-handle> Row ${key}<cs-sortable>${children.join('')}</cs-sortable></div>`;

function branchFor(_, branch) {
  const children = Array.from({ length: CHILDREN }, (_, row) => rowFor(`k${branch}-${row}`));
  return rowFor(`k${branch}`, children);
}

window.bench = {
  isNative: false,
  build({ nodes }) {
    const branches = Array.from({ length: nodes / (CHILDREN + 1) }, branchFor).join('');
    document.body.innerHTML = `<main><cs-tree class="list" label="Rows"><cs-sortable>${branches}</cs-sortable></cs-tree></main>`;
  },
  setUp() {},
};
