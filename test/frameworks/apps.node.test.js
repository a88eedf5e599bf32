// Builds the apps in examples/frameworks with their own tools, against the packed library, and
// uses them. To reuse that folder's node_modules: INSTALLED=1 npm run test:slow -- frameworks
import assert from 'node:assert/strict';
import { appendFileSync, cpSync, globSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { useBrowser } from '../package/pages.js';
import { attempt, pack, QUIETLY, run, scratchFolder } from '../package/shell.js';
import { dropInTreeAtRandom, fillInOrder, useBoard, useLists } from './use-app.js';

const EXAMPLES = 'examples/frameworks';
const MISTAKES = 'test/frameworks/mistakes';
/** A second app for each page, in an <aside>. It calls applyDrop(), and but for React uses plain tags. */
const TAGS = 'test/frameworks/tags';
const FORMS = { react: 1, vue: 1, svelte: 1, angular: 2, lit: 1 };
const WITH_TREE = ['react', 'vue', 'svelte'];
const WITH_TAG_FORM = ['vue', 'svelte'];
const EVERY_KIND = new Set(['within', 'across', 'onto empty']);

const open = useBrowser();
const cwd = scratchFolder();

before(async () => {
  const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
  cpSync(EXAMPLES, cwd, { recursive: true, filter });
  cpSync(MISTAKES, cwd, { recursive: true });
  cpSync(TAGS, cwd, { recursive: true });
  for (const main of globSync('*/main.{ts,tsx}', { cwd }))
    appendFileSync(join(cwd, main), "import './tags-main';\n");
  if (process.env.INSTALLED) {
    symlinkSync(resolve(EXAMPLES, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  } else {
    // The lockfile decides every version but the library's.
    await run('npm', ['install', '--no-save', '--ignore-scripts', ...QUIETLY, await pack()], {
      cwd,
    });
  }
});

/** Each line that is marked as wrong, with a word that its error must hold. */
function markedMistakes(app) {
  const files = readdirSync(MISTAKES).includes(app) ? readdirSync(join(MISTAKES, app)) : [];
  return files.sort().flatMap((file) =>
    readFileSync(join(MISTAKES, app, file), 'utf8')
      .split('\n')
      .map((text, index) => ({
        place: `${file}:${index + 1}`,
        word: /wrong: (\w+)/.exec(text)?.[1],
      }))
      .filter(({ word }) => word),
  );
}

/** Reads `a.ts(1,2): error …`, `a.ts:1:2 - error …` and `ERROR "a.svelte" 1:2 "…"`. */
function reportedMistakes(output) {
  const plain = stripVTControlCharacters(output);
  const reports = plain.matchAll(/([\w.-]+)(?:\(|:|" )(\d+)[,:]\d+(?:\): error| - error| ")(.*)/g);
  const all = [...reports].map(([, file, line, message]) => ({
    place: `${file}:${line}`,
    message,
  }));
  // A two-way binding of the wrong type is reported once for each direction.
  return all.filter(({ place }, index) => place !== all[index - 1]?.place);
}

for (const [app, forms] of Object.entries(FORMS)) {
  describe(`the ${app} app`, () => {
    let checked;
    before(async () => {
      // A development build says more on the console.
      const env = { NODE_ENV: 'development' };
      checked = attempt('npm', ['run', `check:${app}`], { cwd });
      await run('npm', ['run', `build:${app}`], { cwd, env });
    });

    const openApp = async (test, part = 'main') => {
      const page = await open(test, { root: join(cwd, app, 'dist') });
      for (const each of ['main', 'aside'])
        await page.waitForSelector(`${each} cs-handle >>> button`);
      await page.$eval(`:is(main, aside):not(${part})`, (other) => other.remove());
      return page;
    };

    it('binds a textarea, an editable and a checkbox both ways', async (t) => {
      const page = await openApp(t);
      const found = await page.$$('form');
      assert.equal(found.length, forms);
      for (const form of found) await fillInOrder(page, form);
      assert.deepEqual(page.logged, []);
    });

    it('keeps a bound board equal to the state through 40 random drops of cards, and 8 of columns', async (t) => {
      const page = await openApp(t);
      assert.deepEqual(await useBoard(page, 40), EVERY_KIND);
      assert.deepEqual(page.logged, []);
    });

    it('keeps two lists equal to the state with applyDrop()', async (t) => {
      const page = await openApp(t, 'aside');
      assert.deepEqual(await useLists(page, 12), EVERY_KIND);
      assert.deepEqual(page.logged, []);
    });

    if (WITH_TAG_FORM.includes(app)) {
      it('binds the plain tags of the fields both ways', async (t) => {
        const page = await openApp(t, 'aside');
        await fillInOrder(page, await page.$('form'));
        assert.deepEqual(page.logged, []);
      });
    }

    if (WITH_TREE.includes(app)) {
      it('keeps a tree equal to its nested data through 40 random drops', async (t) => {
        const page = await openApp(t);
        await dropInTreeAtRandom(page, 40);
        assert.deepEqual(page.logged, []);
      });
    }

    it('has type errors on the lines that are wrong, and on no others', async () => {
      const { code, output } = await checked;
      const [marked, reported] = [markedMistakes(app), reportedMistakes(output)];
      const placesOf = (mistakes) => mistakes.map(({ place }) => place);
      assert.deepEqual(placesOf(reported), placesOf(marked), output);
      marked.forEach(({ word }, index) =>
        assert.ok(reported[index].message.includes(word), output),
      );
      assert.equal(code !== 0, marked.length > 0, output);
    });
  });
}
