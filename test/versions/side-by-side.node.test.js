// An earlier release on one page with today's build. Each mix works, or the console says why not.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { settled } from '../helpers/settled.js';
import { documentOf, pointIn, useBrowser } from '../package/pages.js';
import { buildCommit } from './earlier-builds.js';

const open = useBrowser();

/** The modules that each release lacks. */
const RELEASES = { abc9fb6: ['tree', 'messages'], d1e15b3: [] };
const MODULES =
  'index sortable handle draggable drop-zone tree label textarea checkbox editable messages';
const WARNING = /^<cs-[a-z-]+>: another version of Cardstock has registered it, so /;

const row = (key, inner = '') =>
  `<div data-key="${key}"><cs-handle></cs-handle>${key}${inner}</div>`;
const LIST = `<cs-sortable type="t">${row('a')}${row('b')}</cs-sortable>`;
const BRANCH = '<cs-sortable></cs-sortable>';

/** Unlike `drag` in pages.js, this also returns if no drag starts. */
async function carry(page, from, to) {
  const [start, end] = [await pointIn(page, from), await pointIn(page, to, 0.5, 0.9)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 8, start.y);
  await page.mouse.move(end.x, end.y);
  await page.mouse.up();
}

async function read(page, selector, get) {
  await page.evaluate(settled);
  return page.$eval(selector, get);
}

const keys = (page) => read(page, 'cs-sortable', (list) => list.keys.join(''));

const labelled = (tag, role) => ({
  markup: `<cs-label for="field" appear="none">Notes</cs-label><${tag} id="field"></${tag}>`,
  async works(page) {
    await page.click('cs-label');
    const hasFocus = await read(page, tag, (field) => field === document.activeElement);
    return hasFocus && !!(await page.$(`::-p-aria(Notes[role="${role}"])`));
  },
});

/** What a user does with two elements together, and whether that worked. */
const USES = {
  handle: {
    markup: LIST,
    async works(page) {
      await carry(page, 'cs-handle', '[data-key=b]');
      const byMouse = await keys(page);
      await page.focus('[data-key=a] cs-handle');
      for (const key of ['Space', 'ArrowUp', 'Space']) await page.keyboard.press(key);
      return byMouse === 'ba' && (await keys(page)) === 'ab';
    },
  },
  zone: {
    markup: `${LIST}<cs-drop-zone accept="t">Bin</cs-drop-zone>`,
    async works(page) {
      await carry(page, 'cs-handle', 'cs-drop-zone');
      return (await keys(page)) === 'b';
    },
  },
  draggable: {
    markup: `<cs-draggable type="t">New</cs-draggable>${LIST}`,
    async works(page) {
      await page.$eval('cs-sortable', (list) =>
        list.addEventListener('cs-drop', () => (list.title = 'dropped')),
      );
      await carry(page, 'cs-draggable', '[data-key=a]');
      return read(page, 'cs-sortable', (list) => list.title === 'dropped');
    },
  },
  tree: {
    markup: `<cs-tree><cs-sortable>${row('a', BRANCH)}${row('b', BRANCH)}</cs-sortable></cs-tree>`,
    async works(page) {
      await page.focus('[data-key=b] cs-handle');
      for (const key of ['Space', 'ArrowRight', 'Space']) await page.keyboard.press(key);
      return read(page, '[data-key=a]', (branch) => !!branch.querySelector('[data-key=b]'));
    },
  },
  textarea: labelled('cs-textarea', 'textbox'),
  checkbox: labelled('cs-checkbox', 'checkbox'),
  editable: {
    markup: '<form><cs-editable name="title" label="Title" value="Cake"></cs-editable></form>',
    async works(page) {
      await page.click('cs-editable');
      await page.keyboard.type(' tin\n');
      const sent = await read(page, 'form', (form) => new FormData(form).get('title'));
      const shown = await page.$('cs-editable >>> ::-p-text(Cake tin)');
      return sent === 'Cake tin' && !!shown;
    },
  },
  messages: {
    markup: '<cs-sortable lang="nl"><div data-key="a"><cs-handle></cs-handle>a</div></cs-sortable>',
    async works(page) {
      await page.evaluate(() => window.loaded.messages.addMessages('nl', { handle: 'Verplaats' }));
      await page.evaluate(settled);
      return !!(await page.$('::-p-aria(Verplaats)'));
    },
  },
};

/**
 * The module that one copy loads first, the one that the other copy loads next, and the use that needs
 * both. A list registers the handle too, and a tree the list, unless the tag is taken.
 */
const SPLITS = [
  ['handle', 'sortable', 'handle'],
  ['sortable', 'drop-zone', 'zone'],
  ['drop-zone', 'sortable', 'zone'],
  ['sortable', 'draggable', 'draggable'],
  ['sortable', 'tree', 'tree'],
  ['label', 'textarea', 'textarea'],
  ['label', 'checkbox', 'checkbox'],
  ['label', 'editable', 'editable'],
  ['textarea', 'editable', 'editable'],
  ['sortable', 'messages', 'messages'],
  ['messages', 'sortable', 'messages'],
];

/** Only these may fail with a warning. Today's tree cannot use an earlier release's lists. */
const mayFail = (commit, use) =>
  ['handle', 'zone', 'draggable', 'tree'].includes(use) ||
  (use === 'messages' && RELEASES[commit].includes('messages'));

for (const [commit, lacks] of Object.entries(RELEASES)) {
  describe(`${commit} beside today's build`, () => {
    let files;
    before(async () => (files = await buildCommit(commit, MODULES.split(' '))));

    /** Loads each `[copy, module]` in turn, and tries the use. */
    async function attempt(t, use, ...modules) {
      const pages = { ...files, '/index.html': documentOf('', USES[use].markup) };
      const page = await open(t, { pages });
      for (const [copy, name] of modules) {
        const url = `/${copy === commit ? commit : 'dist/browser'}/${name}.js`;
        await page.evaluate(
          async (name, url) => void ((window.loaded ??= {})[name] = await import(url)),
          name,
          url,
        );
      }
      await page.evaluate(settled);
      return { works: await USES[use].works(page), logged: page.logged };
    }

    for (const [first, second] of [
      [commit, 'today'],
      ['today', commit],
    ]) {
      const has = (copy, name) => copy !== commit || !lacks.includes(name);

      // These also show that each use can succeed, and that the earlier source was compiled rightly.
      for (const use of Object.keys(USES).filter((each) => has(first, each))) {
        it(`all of ${first}, then all of ${second}: the ${use} works`, async (t) => {
          const modules = [
            [first, 'index'],
            [second, 'index'],
          ];
          if (use === 'messages') modules.push([first, 'messages']);
          const { works, logged } = await attempt(t, use, ...modules);
          assert.ok(works);
          const expected = (line) => first === commit && WARNING.test(line);
          assert.deepEqual(
            logged.filter((line) => !expected(line)),
            [],
          );
        });
      }

      for (const [one, other, use] of SPLITS) {
        if (!has(first, one) || !has(second, other)) continue;
        const outcome = mayFail(commit, use) ? 'work, or the console says why not' : 'work';
        it(`${one} of ${first} and ${other} of ${second} ${outcome}`, async (t) => {
          const { works, logged } = await attempt(t, use, [first, one], [second, other]);
          const isExplained = mayFail(commit, use) && logged.some((line) => WARNING.test(line));
          assert.ok(works || isExplained, `It failed, and the console has: ${logged.join('\n')}`);
          assert.deepEqual(
            logged.filter((line) => !/another version/.test(line)),
            [],
          );
        });
      }
    }
  });
}

it('says what to do in a clone that lacks a commit', () =>
  assert.rejects(buildCommit('0000000', []), /git fetch --unshallow/));
