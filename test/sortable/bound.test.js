import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { applyDrop } from '../../src/sortable/index.ts';
import { applyTreeDrop } from '../../src/tree/index.ts';
import { bind, entries, rowsOf, shown } from '../helpers/bound.js';
import { captureErrors, captureWarnings, devtools, itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  focused,
  grab,
  hover,
  page,
  plus,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const lists = (attributes = '', second = attributes) =>
  `<cs-sortable id="one" type="t" ${attributes}></cs-sortable><cs-sortable id="two" type="t" ${second}></cs-sortable>`;
const board = (attributes, options) =>
  bind(lists(attributes), { one: entries('abc'), two: entries('xy') }, options);
const grip = (text) => shown(text).querySelector('cs-handle');
const above = (text) => at(shown(text).firstElementChild, 0.5, 0.1);

async function moveByKeys(text, ...keys) {
  grip(text).focus();
  await keyboard.press('Space', ...keys, 'Space');
  return ended();
}

/** Has each drop wait. Returns their answers, in order. */
function holdDrops(root) {
  const answers = [];
  root.addEventListener('cs-drop', (event) => {
    answers.push(Promise.withResolvers());
    event.waitUntil(answers.at(-1).promise);
  });
  return answers;
}

async function dropAndWait(text, place) {
  const count = events('cs-drop').length;
  await grab(grip(text));
  await hover(place);
  await mouse.up();
  await until(() => events('cs-drop').length > count);
}

let warnings;
beforeEach(() => void (warnings = captureWarnings()));

describe('a list with data', () => {
  afterEach(() => expect(warnings.join()).to.equal(''));

  for (const byIndex of [false, true]) {
    it(`moves an entry by mouse, keys, clicks and move(), rendered by ${byIndex ? 'index' : 'key'}`, async () => {
      const { orders, changes } = await board('', { byIndex });
      expect((await drag(grip('a'), above('y'))).effect).to.equal('move');
      expect([orders(), changes]).to.eql(['bc|xay', ['one', 'two']]);
      expect(events('cs-drop')[0]).to.deep.include({ keys: ['a'], before: 'y', data: { id: 'a' } });
      expect((await moveByKeys('x', 'ArrowDown')).effect).to.equal('move');
      expect([orders(), focused() === grip('x')]).to.eql(['bc|axy', true]);
      await mouse.click(grip('y'));
      await mouse.click(grip('b'));
      await ended();
      expect(orders()).to.equal('ybc|ax');
      $('#one').move('c', 0);
      expect([orders(), $('#one').keys, events('change')]).to.eql(['cyb|ax', [...'cyb'], []]);
    });
  }

  itWith('touch', 'moves an entry by touch', async () => {
    const { orders } = await board();
    await touch.swipe(grip('a'), plus(at(grip('a')), 0, 8), above('x'));
    await nextFrame();
    await touch.end();
    await ended();
    expect(orders()).to.equal('bc|axy');
    expectAtRest();
  });

  for (const [name, data, attributes, keys] of [
    ['strings', [...'abc'], '', 'bac'],
    ['numbers that repeat', [0, 1, 0], '', '1'],
    ['objects with no key', [...'abc'].map((text) => ({ text })), '', ''],
    ['objects with a key', [...'abc'].map((key) => ({ key, text: key })), '', 'bac'],
    [
      'objects with an item-key',
      [...'abc'].map((text) => ({ text, sku: text })),
      'item-key="sku"',
      'bac',
    ],
  ]) {
    it(`knows ${name}`, async () => {
      const { state } = await bind(lists(attributes), { one: data, two: [] }, { byIndex: true });
      const { effect } = await moveByKeys(data[0].text ?? data[0], 'ArrowDown');
      expect([effect, $('#one').keys.join('')]).to.eql(['move', keys]);
      expect(state.one).to.have.ordered.members([data[1], data[0], data[2]]);
    });
  }

  it('fires after cs-drop, and does not bubble', async () => {
    const { root } = await board();
    const heard = [];
    for (const type of ['cs-drop', 'cs-data-change', 'cs-dragend']) {
      root.addEventListener(type, () => heard.push(`outside ${type}`));
      $('#one').addEventListener(type, () => heard.push(type));
    }
    await moveByKeys('a', 'ArrowDown');
    expect(heard.join()).to.equal(
      'cs-drop,outside cs-drop,cs-data-change,cs-dragend,outside cs-dragend',
    );
  });

  it('selects and submits by the keys of its entries, and moves a selection', async () => {
    const { orders } = await bind(`<form>${lists('multiple name="n"', '')}</form>`, {
      one: entries('abc'),
      two: entries('x'),
    });
    $('#one').selectedKeys = ['a', 'c'];
    expect(shown('c').hasAttribute('data-cs-selected')).to.be.true;
    expect(new FormData($('form')).getAll('n')).to.eql([...'abc']);
    await moveByKeys('c', 'Tab', 'End');
    expect(orders()).to.equal('b|xac');
  });

  it('swaps between lists', async () => {
    const { orders } = await board('swap');
    await drag(grip('b'), shown('x'));
    expect(orders()).to.equal('axc|by');
  });

  it('copies with a key that no bound list has, or by copyItem, and links the entry itself', async () => {
    const { state, changes } = await bind(
      `${lists('effect="copy link"', '')}<cs-sortable id="three"></cs-sortable>`,
      {
        one: entries('a'),
        two: entries('x'),
        three: [{ id: 'a-2' }],
      },
    );
    expect((await drag(grip('a'), above('x'))).effect).to.equal('copy');
    $('#two').copyItem = ({ id }) => ({ id: `new ${id}` });
    await drag(grip('a'), above('x'));
    $('#two').effect = 'link';
    expect((await drag(grip('a'), above('x'))).effect).to.equal('link');
    expect(state.two.map(({ id }) => id)).to.eql(['a-3', 'new a', 'a', 'x']);
    expect([state.two[2] === state.one[0], changes]).to.eql([true, ['two', 'two', 'two']]);
  });

  it('takes the data of a draggable, and loses an entry to a zone', async () => {
    const { orders } = await bind(
      '<cs-sortable id="one" type="t"></cs-sortable><cs-draggable type="t" data="n">New</cs-draggable><cs-drop-zone accept="t">Bin</cs-drop-zone>',
      { one: [...'ab'] },
    );
    await drag($('cs-draggable'), above('b'));
    expect(orders()).to.equal('anb');
    expect((await drag(grip('a'), $('cs-drop-zone'))).effect).to.equal('move');
    expect([orders(), events('cs-drop')[1].data]).to.eql(['nb', 'a']);
  });

  itWith('devtools', 'makes entries of files, at their place after a wait', async () => {
    const { orders, root, set } = await bind(lists('accept="files"'), { one: [...'ab'] });
    $('#one').fromFile = ({ name }) => name[0].toLowerCase();
    const answers = holdDrops(root);
    const data = { items: [], files: ['LICENSE', 'package.json'], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'dragOver', 'drop'])
      await devtools('Input.dispatchDragEvent', { type, ...above('b'), data });
    await until(() => answers.length);
    set('one', [...'zab']);
    answers[0].resolve();
    await until(() => orders() === 'zalpb');
  });

  it('passes over pinned rows that have no entry', async () => {
    await page('<cs-sortable></cs-sortable>');
    const list = $('cs-sortable');
    const set = (data) => {
      list.data = data;
      render(
        html`<h3 data-pinned>Tasks</h3>
          ${rowsOf(data)}<button data-pinned>Add</button>`,
        list,
      );
    };
    list.addEventListener('cs-data-change', ({ data }) => set(data));
    set([...'abc']);
    await moveByKeys('a', 'End');
    await moveByKeys('c', 'Home');
    expect(list.data).to.eql([...'cba']);
  });

  it('goes by data-key when only some entries have rows', async () => {
    await page(`<cs-sortable>${rows('ace')}</cs-sortable>`);
    const list = Object.assign($('cs-sortable'), { data: [...'abcdef'] });
    list.addEventListener('cs-data-change', ({ data }) => (list.data = data));
    list.move('e', 1);
    expect(list.data).to.eql([...'abecdf']);
  });

  it('works in a virtual list', async () => {
    await page(`<cs-sortable>${rows('cde')}</cs-sortable>`);
    const list = Object.assign($('cs-sortable'), {
      data: entries('abcdefg'),
      virtualKeys: [...'abcdefg'],
    });
    list.addEventListener('cs-data-change', ({ data }) => (list.data = data));
    list.move('d', 6);
    expect([list.data, events('cs-drop')[0].data]).to.eql([entries('abcefgd'), { id: 'd' }]);
  });

  it('works off the page, as in a unit test', () => {
    const list = Object.assign(document.createElement('cs-sortable'), {
      innerHTML: '<p></p><p></p>',
      data: [...'ab'],
    });
    list.addEventListener('cs-data-change', ({ data }) => (list.data = data));
    list.move('a', 1);
    expect(list.data).to.eql([...'ba']);
  });

  it('loses nothing between a list and one inside it, in an app that replaces its objects', async () => {
    await page('<div id="app"></div>');
    let state = [{ id: 'a' }, { id: 'b', inner: [{ id: 'c' }] }];
    const set = (data) => {
      state = data;
      queueMicrotask(() => render(listOf(state, set), $('#app')));
    };
    const setInner = (id) => (inner) =>
      set(state.map((each) => (each.id === id ? { ...each, inner } : each)));
    const rowOf = ({ id, inner }) =>
      html`<div title=${id}>
        <div class="row"><cs-handle></cs-handle></div>
        ${inner && listOf(inner, setInner(id))}
      </div>`;
    const listOf = (data, change) =>
      html`<cs-sortable type="t" .data=${data} @cs-data-change=${(event) => change(event.data)}
        >${data.map(rowOf)}</cs-sortable
      >`;
    set(state);
    await nextFrame();
    await moveByKeys('c', 'Tab', 'Home');
    expect(state).to.eql([{ id: 'c' }, { id: 'a' }, { id: 'b', inner: [] }]);
  });
});

describe('a drop on a list with data that waits', () => {
  it('is worked out from the arrays as they are at the answer', async () => {
    const { root, set, orders, changes } = await board();
    const answers = holdDrops(root);
    await dropAndWait('b', above('y'));
    set('one', [{ id: 'b', text: 'edited' }, { id: 'c' }]);
    set('two', entries('wxy'));
    await nextFrame();
    expect(changes).to.eql([]);
    answers[0].resolve();
    expect([(await ended()).effect, orders()]).to.eql(['move', 'c|wxeditedy']);
  });

  for (const [name, refuse] of [
    ['the promise rejects', (answer) => answer.reject(new Error('No'))],
    ['the entry is deleted', (answer, set) => (set('one', entries('ac')), answer.resolve())],
    ['it is cancelled', (answer) => ($('#one').cancel(), answer.resolve())],
  ]) {
    it(`changes nothing if ${name}`, async () => {
      const { root, set, changes } = await board();
      const answers = holdDrops(root);
      await dropAndWait('b', above('y'));
      refuse(answers[0], set);
      expect([(await ended()).effect, changes]).to.eql(['none', []]);
    });
  }

  it('loses nothing when two are answered at once, and the app renders late', async () => {
    const { root, orders } = await board('', { draws: (draw) => setTimeout(draw, 50) });
    const answers = holdDrops(root);
    await dropAndWait('a', above('x'));
    await dropAndWait('c', above('y'));
    for (const answer of answers) answer.resolve();
    await ended();
    expect(orders()).to.equal('b|axcy');
  });

  it('changes nothing more if the app has made the move itself', async () => {
    const { root, set, state, orders, changes } = await board();
    root.addEventListener('cs-drop', (event) => {
      const [one, two] = applyDrop(state.one, state.two, event);
      set('one', one);
      set('two', two);
    });
    const { effect } = await drag(grip('a'), above('y'));
    expect([effect, orders(), changes]).to.eql(['move', 'bc|xay', []]);
  });
});

describe('a tree with data', () => {
  const nodes = () => [
    { id: 'a', children: [{ id: 'b', children: entries('c') }] },
    { id: 'd', children: [] },
  ];
  const open = (attributes = '') =>
    bind(
      `<cs-tree id="tree" type="t" style="width: 300px"><cs-sortable></cs-sortable></cs-tree><cs-sortable id="flat" type="t" ${attributes}></cs-sortable>`,
      {
        tree: nodes(),
        flat: entries('x'),
      },
    );
  const onto = (text) => at(shown(text).firstElementChild);

  it('gives one new array for a move between levels, and shares the rest', async () => {
    const { state, orders, changes } = await open();
    const untouched = state.tree[0].children[0];
    await drag(grip('b'), onto('d'));
    expect([orders(), changes, state.tree[1].children[0] === untouched]).to.eql([
      'a()d(b(c))|x',
      ['tree'],
      true,
    ]);
    expect(events('cs-drop')[0].parentKey).to.equal('d');
  });

  it('exchanges entries with a list, and copies a branch with new keys', async () => {
    const { orders } = await open();
    await drag(grip('x'), above('c'));
    expect(orders()).to.equal('a(b(xc))d()|');
    $('#flat').effect = 'copy';
    await drag(grip('b'), $('#flat'));
    expect([orders(), warnings]).to.eql(['a(b(xc))d()|b-2(x-2c-2)', []]);
  });

  it('follows children-key, and adds to a branch whose rows are not rendered', async () => {
    const row = (text, inner = '') =>
      `<div title="${text}"><div class="row"><cs-handle></cs-handle></div>${inner}</div>`;
    await page(
      `<cs-tree children-key="files"><cs-sortable>${row('a', '<cs-sortable hidden></cs-sortable>')}${row('b')}</cs-sortable></cs-tree>`,
    );
    const tree = Object.assign($('cs-tree'), {
      data: [{ id: 'a', files: entries('x') }, { id: 'b' }],
    });
    tree.addEventListener('cs-data-change', ({ data }) => {
      tree.data = data;
      shown('b').remove();
    });
    const { effect } = await drag(grip('b'), onto('a'));
    expect([effect, tree.data]).to.eql(['move', [{ id: 'a', files: entries('xb') }]]);
  });
});

describe('a drop that cannot become data is refused, with a warning', () => {
  for (const [name, other, from, to, warning] of [
    [
      'a row of an unbound list',
      `<cs-sortable type="t">${rows('x')}</cs-sortable>`,
      '[data-key=x]',
      '#one',
      'only one of the two lists has data',
    ],
    [
      'a move to an unbound list',
      `<cs-sortable type="t">${rows('x')}</cs-sortable>`,
      '#one cs-handle',
      '[data-key=x]',
      'only one of the two lists has data',
    ],
    [
      'a draggable with no data',
      '<cs-draggable type="t">New</cs-draggable>',
      'cs-draggable',
      '#one',
      'needs data',
    ],
  ]) {
    it(name, async () => {
      const { changes } = await bind(`<cs-sortable id="one" type="t"></cs-sortable>${other}`, {
        one: [...'ab'],
      });
      const { effect } = await drag($(from), $(to));
      expect([effect, changes, $('#one').keys, warnings.length]).to.eql(['none', [], [...'ab'], 1]);
      expect(warnings[0]).to.include(warning);
    });
  }

  it('an array that does not match the rows', async () => {
    await page('<cs-sortable><p title="a"><cs-handle></cs-handle></p><p>b</p></cs-sortable>');
    $('cs-sortable').data = [...'abc'];
    expect((await moveByKeys('a', 'ArrowDown')).effect).to.equal('none');
    expect(warnings.join()).to.include('data has 3 entries for 2 rows');
  });

  it('a copyItem that throws', async () => {
    const errors = captureErrors();
    const { changes } = await bind(lists('effect="copy"', ''), { one: [...'a'], two: [...'x'] });
    $('#two').copyItem = () => JSON.parse('{');
    expect([(await drag(grip('a'), above('x'))).effect, changes, errors.length]).to.eql([
      'none',
      [],
      1,
    ]);
  });
});

describe('a mistake is named', () => {
  for (const [markup, warning] of [
    ['<cs-sortable effect="clone"></cs-sortable>', 'effect="clone" is not move, copy or link.'],
    [
      '<cs-draggable effect="copy clone"></cs-draggable>',
      'effect="clone" is not move, copy or link.',
    ],
    ['<cs-drop-zone accept="task, note"></cs-drop-zone>', 'Separate the types with spaces.'],
    ['<cs-tree type="task note"></cs-tree>', 'must be one word'],
    [`<cs-sortable>${rows('aa')}</cs-sortable>`, 'needs data or controlled'],
  ]) {
    it(markup.slice(0, 44), async () => {
      await page(markup);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(warning);
    });
  }

  it('a value that is set on a list', async () => {
    await page(`<cs-sortable>${rows('ab')}</cs-sortable>`);
    $('cs-sortable').value = ['b'];
    expect($('cs-sortable').value).to.eql([...'ab']);
    expect(warnings.join()).to.include('value is read-only');
  });

  for (const keyed of [true, false]) {
    it(`a card's drop that is applied to the columns, with${keyed ? '' : ' no'} keys`, async () => {
      const card = (key) =>
        `<div title="${key}" ${keyed ? `data-key="${key}"` : ''}><cs-handle></cs-handle></div>`;
      const column = (key, cards) =>
        `<section ${keyed ? `data-key="${key}"` : ''}><cs-sortable label="${key}">${[...cards].map(card).join('')}</cs-sortable></section>`;
      await page(
        `<cs-sortable controlled>${column('p', keyed ? 'ab' : 'abc')}${column('q', '')}</cs-sortable>`,
      );
      const results = [];
      $('cs-sortable').addEventListener('cs-drop', (event) =>
        results.push(
          applyDrop(entries('pq'), event),
          applyDrop(entries(keyed ? 'ab' : 'abc'), event),
        ),
      );
      await moveByKeys('a', 'ArrowDown');
      expect(results).to.eql([entries('pq'), entries(keyed ? 'ba' : 'bac')]);
      expect(warnings.join()).to.include('the drop belongs to the list "p"');
    });
  }

  it('a drop between lists that is applied to one array', async () => {
    const root = await page(
      `<cs-sortable type="t">${rows('ab')}</cs-sortable><cs-sortable type="t">${rows('xy')}</cs-sortable>`,
    );
    let result;
    root.addEventListener('cs-drop', (event) => (result = applyDrop([...'xy'], event)));
    $('[data-key=b]').focus();
    await keyboard.press('Space', 'Tab', 'Home', 'Space');
    await ended();
    expect(result).to.eql([...'xy']);
    expect(warnings.join()).to.include('Pass both arrays');
  });

  it('a controlled tree whose rows have no keys', async () => {
    await page(
      '<cs-tree controlled><cs-sortable><p title="a"><cs-handle></cs-handle></p><p>b</p></cs-sortable></cs-tree>',
    );
    $('cs-tree').addEventListener('cs-drop', (event) => {
      applyTreeDrop(entries('ab'), event);
      event.preventDefault();
    });
    await moveByKeys('a', 'ArrowDown');
    expect(warnings.join()).to.include("Give each row its node's key as data-key");
  });
});
