// Installs the library into empty projects, in both ways that the README gives.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bundle, documentOf, useBrowser } from '../package/pages.js';
import { sampler, useSampler } from '../package/sampler.js';
import { pack, QUIETLY, run, scratchFolder } from '../package/shell.js';

const open = useBrowser();

// Without this checkout's tools, which a user does not have.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(process.cwd()))
  .join(delimiter);

/** A repository of the checkout as it is now, committed or not. */
async function gitUrl() {
  const cwd = scratchFolder();
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.split('\0').filter(existsSync)) cpSync(file, join(cwd, file));
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run('git', ['init', '--quiet'], { cwd });
  await run('git', ['add', '.'], { cwd });
  await run('git', [...settings.flatMap((each) => ['-c', each]), 'commit', '-qm', 'Test'], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

for (const [name, locate] of [
  ['a tarball', pack],
  ['a git URL', gitUrl],
]) {
  it(`installs from ${name}, brings only Lit, and runs a page`, async (t) => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    await run('npm', ['install', ...QUIETLY, await locate()], { cwd, env: { PATH } });

    const { packages } = JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8'));
    const besidesLit = Object.keys(packages)
      .map((path) => path.replace('node_modules/', ''))
      .filter((name) => name && !/^(lit|lit-html|lit-element|@lit(-labs)?\/.*)$/.test(name));
    assert.deepEqual(besidesLit, ['@types/trusted-types', 'cardstock-elements']);

    const installed = join(cwd, 'node_modules/cardstock-elements');
    const filesIn = (folder) => readdirSync(join(folder, 'dist'), { recursive: true }).sort();
    assert.deepEqual(filesIn(installed), filesIn('.'));

    const stdin = { contents: "import 'cardstock-elements';", resolveDir: cwd };
    const pages = {
      '/index.html': documentOf('<script type="module" src="/app.js"></script>', sampler),
      '/app.js': bundle('', { stdin, conditions: [] }),
    };
    await useSampler(await open(t, { root: cwd, pages }));
  });
}
