// Holds each import to its budget: bundled and minified by esbuild, gzip -9, without Lit.
// It guards against accidents. A budget is at most 5% above the measured size. When a feature needs
// more, raise it and give the reason in the commit.
import { readFileSync } from 'node:fs';
import { bundledSize, gzippedSize } from './gzipped-size.js';

const BUDGETS = {
  sortable: 64_500,
  textarea: 18_400,
  checkbox: 14_100,
  card: 7_300,
  label: 4_500,
  'cardstock.min.js': 114_500,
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
