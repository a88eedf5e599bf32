// The rows that every tree is given: open branches of nine leaves.

const CHILDREN = 9;

export const branchesOf = (nodes, rowFor, prefix = 'k') =>
  Array.from({ length: nodes / (CHILDREN + 1) }, (_, branch) => {
    const children = Array.from({ length: CHILDREN }, (_, row) =>
      rowFor(`${prefix}${branch}-${row}`),
    );
    return rowFor(prefix + branch, children.join(''));
  });

export const itemFor = (key, children, isOpen = true) =>
  children
    ? `<cs-tree-item id="${key}" label="Row ${key}" ${isOpen ? 'expanded' : ''}><cs-sortable>${children}</cs-sortable></cs-tree-item>`
    : `<cs-tree-item id="${key}" label="Row ${key}"></cs-tree-item>`;

/** Exposes a tree to the runner. `wrap` puts the tree's own tags around its rows. */
export function offer(rowFor, wrap) {
  window.bench = {
    mount: (nodes) => void (document.body.innerHTML = wrap(branchesOf(nodes, rowFor).join(''))),
  };
}
