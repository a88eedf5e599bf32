// What the Vue and the Svelte components must both do. Each framework has a page of each name, which
// keeps its state in `window.state`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { becomes, drag, pointIn } from '../package/pages.js';
import { tags } from '../package/sampler.js';

/** Checks that some fields of the page's state come to have these values. */
export const hasState = (page, expected) =>
  becomes(async () => {
    const state = JSON.parse(await page.evaluate(() => JSON.stringify(window.state)));
    return Object.fromEntries(Object.keys(expected).map((name) => [name, state[name]]));
  }, expected);

export const setState = (page, change) =>
  page.evaluate((change) => void Object.assign(window.state, change), change);

/** Checks that some properties of an element come to have these values. */
export const shows = (page, selector, expected) =>
  becomes(
    () =>
      page.$eval(
        selector,
        (element, names) => Object.fromEntries(names.map((name) => [name, element[name]])),
        Object.keys(expected),
      ),
    expected,
  );

export async function dropOn(page, row, target, down) {
  const from = await pointIn(page, row, 0.5, 0.5);
  return drag(page, from, await pointIn(page, target, 0.5, down));
}

/** `open(test, name, { hydrate })` shows a page, and `onServer(name)` resolves with its HTML. */
export function describeComponents({ open, onServer }) {
  for (const hydrate of [false, true]) {
    const test = (name, pageName, steps) =>
      it(hydrate ? `after hydration, ${name}` : name, async (t) => {
        const page = await open(t, pageName, { hydrate });
        await steps(page);
        assert.deepEqual(page.logged, []);
      });

    test('every element has a component', 'Every', async (page) => {
      for (const tag of tags) await shows(page, tag, { hasUpdated: true });
      assert.equal(await page.$('[defer-hydration]'), null);
      await page.waitForSelector('cs-handle >>> svg', { visible: true });
    });

    test('fields are bound both ways', 'Fields', async (page) => {
      await shows(page, '#paid', { checked: true });
      await page.click('#notes >>> textarea');
      await page.keyboard.press('Home');
      await page.keyboard.type('Yes. ');
      await page.click('#title');
      await page.keyboard.type('!');
      await hasState(page, { notes: 'Yes. No nuts', title: 'Cake' });
      await page.keyboard.press('Enter');
      await page.click('#paid >>> input');
      // The app's own listener finds the state up to date.
      await hasState(page, { title: 'Cake!', paid: false, heard: 'Yes. No nuts' });

      await setState(page, { notes: null, title: 'Rye', paid: true });
      await shows(page, '#notes', { value: '' });
      await shows(page, '#title', { value: 'Rye' });
      await shows(page, '#paid', { checked: true });
    });

    test(
      'a reset treats the fields and their state as it does native ones',
      'Fields',
      async (page) => {
        for (const selector of ['#notes >>> textarea', '#title', '#native-text']) {
          await page.click(selector);
          await page.keyboard.type('!');
        }
        await hasState(page, { notes: 'No nuts!', title: 'Cake!', nativeText: 'No nuts!' });
        for (const reset of [
          () => page.click('[type=reset]'),
          () => page.$eval('form', (form) => form.reset()),
        ]) {
          await reset();
          const [text, isTicked, state] = await page.evaluate(() => [
            document.querySelector('#native-text').value,
            document.querySelector('#native-box').checked,
            { ...window.state },
          ]);
          assert.doesNotMatch(text, /!/);
          await hasState(page, { notes: state.nativeText, paid: state.nativeBox });
          await hasState(page, { title: state.nativeText.replace('No nuts', 'Cake') });
          await shows(page, '#notes', { value: text });
          await shows(page, '#title', { value: text && 'Cake' });
          await shows(page, '#paid', { checked: isTicked });
          await setState(page, { notes: 'No nuts!!', nativeText: 'No nuts!!', title: 'Cake!!' });
        }
      },
    );

    test('props reach the element, and their defaults return', 'Props', async (page) => {
      const given = { rows: 2, maxRows: 4, singleLine: false, counter: true, maxLength: 9 };
      await shows(page, '#field', { ...given, readOnly: true, spellcheck: false, title: 'Tip' });
      await shows(page, '#field', { className: 'wide', hint: 'Short' });
      assert.equal(await page.$eval('#field', ({ form }) => form.id), 'order');
      await setState(page, { isGiven: false });
      await shows(page, '#field', { rows: 2, counter: false, maxLength: -1, hint: '', title: '' });
      assert.equal(await page.$eval('#field', ({ maxRows }) => maxRows), undefined);

      // A prop that is not bound is a first value, which another render leaves alone.
      await page.click('#loose >>> [part=toggle]');
      await setState(page, { isGiven: true });
      await shows(page, '#loose', { variant: 'filled', collapsed: false });

      await page.click('#select');
      await shows(page, '#field', { selectionStart: 0, selectionEnd: 4 });
    });

    test("a card's collapsed is bound, and is not that of a card inside", 'Cards', async (page) => {
      await page.click('#inner >>> [part=toggle]');
      await hasState(page, { outer: false, inner: true, toggles: 1 });
      await page.click('#outer >>> #header > [part=toggle]');
      await hasState(page, { outer: true });
      await setState(page, { outer: false, inner: false });
      await shows(page, '#outer', { collapsed: false });
      await shows(page, '#inner', { collapsed: false });

      await page.click('#stuck >>> [part=toggle]');
      await hasState(page, { refusals: 1 });
      await shows(page, '#stuck', { collapsed: false });
    });

    test('named slots take elements, text and conditions', 'Slots', async (page) => {
      const textIn = (selector, name) =>
        page.$eval(
          selector,
          ({ shadowRoot }, name) =>
            shadowRoot
              .querySelector(name ? `slot[name=${name}]` : 'slot:not([name])')
              .assignedNodes()
              .map((node) => node.textContent)
              .join('')
              .replace(/\s/g, ''),
          name,
        );
      assert.equal(await textIn('#card', 'header'), 'Title');
      assert.equal(await textIn('#card', 'actions'), 'Close');
      assert.equal(await textIn('#card', 'footer'), 'ab');
      assert.equal(await textIn('#card', ''), 'Body');
      assert.equal(await textIn('#field', 'hint'), 'Plain');
      await shows(page, '#field', { value: '', label: 'Notes' });
      const margin = await page.$eval('#card h2', (h2) => getComputedStyle(h2).margin);
      assert.equal(margin, '0px');
      await page.waitForSelector('#nothing', { visible: true });

      await setState(page, { hasTitle: false, buttons: ['b', 'c'] });
      await becomes(() => textIn('#card', 'footer'), 'bc');
      assert.equal(await textIn('#card', 'header'), '');
    });

    test('a board of bound lists needs no handler', 'Board', async (page) => {
      const hasOrder = async (expected) => {
        const read = () => ({
          state: window.state.columns.map(({ id, cards }) => [id, ...cards.map(({ id }) => id)]),
          shown: [...document.querySelectorAll('section')].map((column) =>
            [column, ...column.querySelectorAll('cs-card')].map(({ id }) => id),
          ),
        });
        const columns = expected.split(' | ').map((column) => column.split(' '));
        await becomes(() => page.evaluate(read), { state: columns, shown: columns });
      };
      await dropOn(page, '#a', '#b', 0.9);
      await hasOrder('todo b a | done c');
      await dropOn(page, '#b', '#c', 0.1);
      await hasOrder('todo a | done b c');
      await dropOn(page, '#todo > cs-handle', '#done', 0.9);
      await hasOrder('done b c | todo a');

      // The app may also change its array in place.
      await page.evaluate(() => void window.state.columns[0].cards.reverse());
      await hasOrder('done c b | todo a');
      await dropOn(page, '#c', '#a', 0.9);
      await hasOrder('done b | todo a c');
    });

    test('a tree of items binds its nodes, its selection and each fold', 'Items', async (page) => {
      const line = (id) => `#${id} >>> [part=row]`;
      await page.waitForSelector('#drafts[role=treeitem][aria-expanded=false]');
      await page.click('#drafts >>> [part=toggle]');
      await page.waitForSelector('#menu[aria-level="2"]:not([aria-expanded])', { visible: true });
      await page.click(line('menu'));
      await hasState(page, { selected: ['menu'] });

      await dropOn(page, line('menu'), line('drafts'), 0.1);
      const nodes = [
        { id: 'menu', children: [] },
        { id: 'drafts', isOpen: true, children: [] },
      ];
      await hasState(page, { nodes });
      await setState(page, { selected: ['drafts'] });
      await page.waitForSelector('#drafts[aria-selected=true]');
    });

    test('a tree and a selection are bound, and unbound data stays', 'Lists', async (page) => {
      await dropOn(page, '#leaf > p', '#root > p', 0.5);
      await hasState(page, { nodes: [{ id: 'root', children: [{ id: 'leaf', children: [] }] }] });
      await page.waitForSelector('#root #leaf');

      await page.focus('#y');
      await page.keyboard.down('Control');
      await page.click('#y');
      await page.keyboard.up('Control');
      await hasState(page, { selected: ['x', 'y'] });
      await page.evaluate(() => void window.state.selected.shift());
      await shows(page, '#picks', { selectedKeys: ['y'] });

      await dropOn(page, '#p', '#q', 0.9);
      await hasState(page, { offered: ['q', 'p'] });
      assert.equal(await page.$eval('#fixed', ({ data }) => data.join()), 'p,q');
    });
  }

  it('a server writes the props as attributes, and leaves out those that are false', async () => {
    const markup =
      (await onServer('Props')) + (await onServer('Fields')) + (await onServer('Board'));
    const attributesOf = (id) =>
      Object.fromEntries(
        [
          ...new RegExp(`<cs-[^>]* id="${id}"[^>]*>`)
            .exec(markup)[0]
            .matchAll(/ ([\w-]+)(?:="(.*?)")?/g),
        ].map(([, name, value = '']) => [name, value]),
      );
    assert.deepEqual(attributesOf('field'), {
      ...{ id: 'field', class: 'wide', form: 'order', spellcheck: 'false', title: 'Tip' },
      ...{ rows: '2', 'max-rows': '4', counter: '', maxlength: '9', readonly: '' },
      ...{ hint: 'Short', value: 'Text' },
    });
    assert.deepEqual(attributesOf('notes'), { id: 'notes', label: 'Notes', value: 'No nuts' });
    assert.deepEqual(attributesOf('paid'), { id: 'paid', checked: '' });
    // A drag before hydration must not move the rows that the framework is about to take over.
    assert.deepEqual(attributesOf('board'), { id: 'board', controlled: '' });
  });
}

/** Each page's first state. */
export const STATES = {
  Every: {},
  Fields: {
    ...{ notes: 'No nuts', title: 'Cake', paid: true, heard: '' },
    ...{ nativeText: 'No nuts', nativeBox: true },
  },
  Props: { isGiven: true },
  Cards: { outer: false, inner: false, toggles: 0, refusals: 0 },
  Slots: { hasTitle: true, buttons: ['a', 'b'] },
  Board: {
    columns: [
      { id: 'todo', cards: [{ id: 'a' }, { id: 'b' }] },
      { id: 'done', cards: [{ id: 'c' }] },
    ],
  },
  Items: { nodes: [{ id: 'drafts', children: [{ id: 'menu', children: [] }] }], selected: [] },
  Lists: {
    nodes: [
      { id: 'root', children: [] },
      { id: 'leaf', children: [] },
    ],
    ...{ picks: ['x', 'y'], selected: ['x'], fixed: ['p', 'q'], offered: [] },
  },
};
