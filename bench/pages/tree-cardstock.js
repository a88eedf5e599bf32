import '../../dist/tree/index.js';
import { itemFor, offer } from './trees.js';

offer(
  itemFor,
  (rows) => `<cs-tree class="list" label="Rows"><cs-sortable>${rows}</cs-sortable></cs-tree>`,
);
