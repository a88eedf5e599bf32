import '@awesome.me/webawesome/dist/components/tree/tree.js';
import '@awesome.me/webawesome/dist/components/tree-item/tree-item.js';
import { offer } from './trees.js';

offer(
  (key, children) =>
    `<wa-tree-item id="${key}" ${children ? 'expanded' : ''}>Row ${key}${children ?? ''}</wa-tree-item>`,
  (rows) => `<wa-tree class="list" aria-label="Rows">${rows}</wa-tree>`,
);
