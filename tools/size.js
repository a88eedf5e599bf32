// Holds each import to its budget: bundled and minified by esbuild, gzip -9, without Lit.
// Two budgets stand above the project's aim, and only keep the size from growing: docs/performance.md.
import { readFileSync } from 'node:fs';
import { bundledSize, gzippedSize } from './gzipped-size.js';

const BUDGETS = {
  sortable: 22_500,
  textarea: 4_500,
  checkbox: 3_500,
  card: 2_000,
  label: 2_000,
  'cardstock.min.js': 41_300,
};

const sizeOf = (name) =>
  name.endsWith('.js')
    ? gzippedSize(readFileSync(`dist/${name}`))
    : bundledSize(`dist/${name}/index.js`);

const asked = process.argv.slice(2);
for (const name of asked.length ? asked : Object.keys(BUDGETS)) {
  const bytes = sizeOf(name);
  const budget = BUDGETS[name];
  const verdict = budget ? ` of ${budget}${bytes > budget ? ': OVER BUDGET' : ''}` : '';
  console.log(`${name.padEnd(17)} ${String(bytes).padStart(6)} bytes${verdict}`);
  if (bytes > budget) process.exitCode = 1;
}
