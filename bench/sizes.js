// What each library adds to a page of the benchmark: minified by esbuild, gzip -9, without Lit.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const PAGES = [
  'drag-cardstock',
  'drag-pragmatic',
  'drag-sortablejs',
  'drag-dnd-kit',
  'field-cardstock',
  'field-autosize',
  'field-web-awesome',
];

function sizeOf(page) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`pages/${page}.js`, import.meta.url))],
    external: ['lit', './lists.js', './fields.js'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

console.log('Gzipped bytes, without Lit\n');
for (const page of PAGES) console.log(`${page.padEnd(18)} ${String(sizeOf(page)).padStart(6)}`);
console.log();
