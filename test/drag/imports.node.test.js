// ESLint keeps imports between folders running downwards. This finds circles inside a folder too.
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { ESLint } from 'eslint';

/** Returns the files of a circle, if `importsOf` leads from `path`'s last file to one before it. */
function findCircle(importsOf, path, cleared = new Set()) {
  const file = path.at(-1);
  if (path.indexOf(file) < path.length - 1) return path.slice(path.indexOf(file));
  if (cleared.has(file)) return undefined;
  for (const next of importsOf(file)) {
    const circle = findCircle(importsOf, [...path, next], cleared);
    if (circle) return circle;
  }
  cleared.add(file);
  return undefined;
}

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.js'/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  );

it('the drag engine has no circular imports, not even of types', () => {
  const files = globSync('src/drag/**/*.ts');
  assert.ok(files.flatMap(importsOf).length > files.length);
  for (const file of files) assert.equal(findCircle(importsOf, [file]), undefined);
});

it('no folder of the source has more than 16 files', () => {
  const folders = Object.entries(Object.groupBy(globSync('src/**/*.*'), dirname));
  assert.ok(folders.length > 16);
  assert.deepEqual(
    folders.filter(([, files]) => files.length > 16),
    [],
  );
});

it('ESLint rejects an import of an option by the engine', async () => {
  const text = "export { SWAP } from '../options/swap.js';\n";
  const [{ messages }] = await new ESLint().lintText(text, {
    filePath: 'src/drag/session/drag.ts',
  });
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['layers/one-way'],
  );
});

it('a circle would be noticed', () => {
  const imports = { a: ['b'], b: ['d', 'c'], c: ['b'], d: [] };
  assert.deepEqual(
    findCircle((file) => imports[file], ['a']),
    ['b', 'c', 'b'],
  );
});
