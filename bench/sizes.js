// Prints the bytes that each library adds to its page: minified by esbuild, gzip -9, without Lit.
import { bundledSize } from '../tools/gzipped-size.js';
import { pathOf } from './tab.js';

const PAGES = [
  'drag-cardstock',
  'drag-pragmatic',
  'drag-sortablejs',
  'drag-dnd-kit',
  'field-cardstock',
  'field-autosize',
  'field-web-awesome',
];

const sizeOf = (page) => bundledSize(pathOf(`${page}.js`), ['./lists.js', './fields.js']);

console.log('Gzipped bytes, without Lit\n');
for (const page of PAGES) console.log(`${page.padEnd(18)} ${String(sizeOf(page)).padStart(6)}`);
console.log();
