import { expect } from '@open-wc/testing';
import '../../src/drop-zone/index.ts';
import { itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  events,
  expectSpeech,
  handle,
  listenToSpeech,
  moveByKeys,
  row,
} from '../helpers/drag.js';
import { keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';
import { onLine, tree } from './helpers.js';
import { clickWith, focusedKey, items, onRow, selected } from './item-helpers.js';

const multiple = (text, options) =>
  items(text, { ...options, attributes: `multiple ${options?.attributes ?? ''}` });

describe('the selection of a tree', () => {
  it('is one row without multiple', async () => {
    await items('a(b),c');
    await mouse.click(onRow('a'));
    await clickWith('Control', onRow('b'));
    await clickWith('Shift', onRow('c'));
    await keyboard.press('Shift+ArrowUp', 'Control+a');
    expect(events('cs-select').map(({ keys, on }) => `${on} ${keys}`)).to.eql([
      'tree a',
      'tree b',
      'tree c',
      'tree b',
    ]);
  });

  it('takes clicks on any level, and ranges in the order that is seen', async () => {
    const { tree } = await multiple('a(b,c-(d)),e(f),g');
    await mouse.click(onRow('g'));
    await clickWith('Control', onRow('b'));
    expect(events('cs-select').at(-1).keys).to.eql(['b', 'g']);
    await clickWith('Shift', onRow('f'));
    expect([tree.selectedKeys, focusedKey()]).to.eql([['b', 'c-', 'e', 'f'], 'f']);
    await clickWith('Shift', onRow('a'));
    expect(events('cs-select').at(-1).keys).to.eql(['a', 'b']);
    await mouse.click(onRow('e'));
    expect(selected()).to.equal('e');
  });

  it('takes keys across levels', async () => {
    const heard = listenToSpeech();
    await multiple('a(b),c-(d),e');
    await mouse.click(onRow('a'));
    await keyboard.press('Shift+ArrowDown', 'Shift+ArrowDown');
    await expectSpeech(heard, 'c- selected, 3 in all.');
    await keyboard.press('Shift+ArrowUp', 'Control+End', 'Control+Space');
    expect(selected()).to.equal('a,b,e');
    await keyboard.press('Control+a');
    expect(selected()).to.equal('a,b,c-,e');
    await keyboard.press('Escape');
    expect([selected(), focusedKey()]).to.eql(['', 'e']);
  });

  itWith('rightClick', 'takes in the row under a context menu', async () => {
    const { tree } = await multiple('a,b,c');
    tree.addEventListener('contextmenu', (event) => event.preventDefault());
    tree.selectedKeys = ['a', 'b'];
    await mouse.click(onRow('b'), 'right');
    expect(selected()).to.equal('a,b');
    await mouse.click(onRow('c'), 'right');
    expect(selected()).to.equal('c');
  });

  it('is set with no event, waits for late rows, and forgets removed ones', async () => {
    const app = await multiple('a(),b(c)');
    app.tree.selectedKeys = ['c', 'late'];
    app.draw([{ id: 'a', children: [{ id: 'late' }] }, app.data[1]]);
    await nextFrame();
    expect([selected(), app.tree.selectedKeys]).to.eql(['late,c', ['late', 'c']]);
    const { data } = app;
    app.draw(data.slice(0, 1));
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
    app.draw(data);
    await nextFrame();
    expect([selected(), events()]).to.eql(['late', []]);
  });
});

for (const mode of ['library', 'applyTreeDrop', 'data']) {
  describe(`rows from several folders, moved by ${mode}`, () => {
    async function select(text, keys, options) {
      const app = await multiple(text, { mode, ...options });
      app.tree.selectedKeys = [...keys];
      return app;
    }

    it('go into another folder in their order, and stay selected', async () => {
      const app = await select('a(b,c),d(e,f(g)),h(i),j', 'jgb');
      await drag(onRow('g'), onRow('h'));
      expect(app.outline()).to.equal('a(c),d(e,f()),h(i,b,g,j)');
      const [{ keys, from, to, parentKey, source }] = events('cs-drop');
      expect([keys, from, to, parentKey, source.id]).to.eql([
        ['b', 'g', 'j'],
        [0, 0, 3],
        1,
        'h',
        'in-f',
      ]);
      await until(() => selected() === 'b,g,j');
      expect(events('cs-select')).to.eql([]);
    });

    it('join one of them, also if that stays where it is', async () => {
      const app = await select('a(b),c,d,e(f)', 'bcf');
      expect((await moveByKeys('c')).effect).to.equal('move');
      expect([app.outline(), focusedKey()]).to.eql(['a(),b,c,f,d,e()', 'c']);
    });

    it('move a selected child once, with its parent', async () => {
      const app = await select('a(b,c),d,e()', 'abd');
      await drag(onRow('a'), onRow('e'));
      expect(app.outline()).to.equal('e(a(b,c),d)');
    });

    it('move when it is that child that is grabbed', async () => {
      const app = await select('a(b,c),d,e()', 'abd');
      await drag(onRow('b'), onRow('e'));
      expect(app.outline()).to.equal('e(a(b,c),d)');
    });

    it('leave pinned rows where they are', async () => {
      const app = await select('a(b,P,c),d(e,Q,f,g)', 'be');
      await drag(onRow('b'), onRow('g', 0.1));
      expect(app.outline()).to.equal('a(c,P),d(f,Q,b,e,g)');
    });

    it('all go to a bin', async () => {
      const app = await select('a(b,c),d', 'bd', {
        attributes: 'type="file"',
        around: (tree) => `${tree}<cs-drop-zone accept="file">Bin</cs-drop-zone>`,
      });
      await drag(onRow('d'), $('cs-drop-zone'));
      expect(app.outline()).to.equal('a(c)');
    });
  });
}

describe('rows from several folders', () => {
  it('are all copied', async () => {
    const app = await multiple('a(b),c,d()', { mode: 'data' });
    $('#top').effect = 'move copy';
    app.tree.selectedKeys = ['b', 'c'];
    await keyboard.down('Control');
    await drag(onRow('c'), onRow('d'));
    await keyboard.up('Control');
    expect(app.outline()).to.match(/^a\(b\),c,d\(b[^,]+,c[^,]+\)$/);
  });

  it('go only to a list that accepts each of them', async () => {
    const app = await multiple('a(b),c(d),e(f)');
    $('#in-a').type = $('#in-e').accept = 'photo';
    app.tree.selectedKeys = ['b', 'd'];
    await drag(onRow('b'), onRow('e'));
    expect($('#in-e').keys).to.eql(['f']);
  });

  it('count the deepest of them for max-depth', async () => {
    const app = await multiple('a(b),c(d),e(f)', { attributes: 'max-depth="2"' });
    app.tree.selectedKeys = ['b', 'c'];
    await drag(onRow('b'), onRow('e'));
    expect($('#in-e').keys).to.eql(['f']);
  });
});

describe('the selection of a tree of other rows', () => {
  it('is one for all levels with multiple on the tree', async () => {
    const app = await tree('a(b,c),d(e),f()', { attributes: 'multiple' });
    handle('c').focus();
    await keyboard.press('Shift+ArrowDown');
    expect([$('#tree').selectedKeys, row('c').role]).to.eql([['c', 'd'], 'listitem']);
    await drag(handle('c'), onLine('f'));
    expect(app.outline()).to.equal('a(b),f(c,d(e))');
  });

  it('moves all that looks selected with multiple on each list', async () => {
    const app = await tree('a(b,c),d(e,f),g()');
    for (const list of document.querySelectorAll('cs-sortable')) list.multiple = true;
    await clickWith('Control', onLine('b'));
    await clickWith('Control', onLine('e'));
    expect(events('cs-select').map(({ on, keys }) => `${on} ${keys}`)).to.eql(['in-a b', 'in-d e']);
    await drag(handle('b'), onLine('g'));
    expect(app.outline()).to.equal('a(c),d(f),g(b,e)');
  });
});
