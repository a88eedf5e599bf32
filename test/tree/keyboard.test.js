import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import '../../src/locales/de.ts';
import {
  $,
  deepQueryAll,
  ended,
  events,
  expectAtRest,
  expectSpeech,
  focused,
  handle,
  holdByKeys,
  lifted,
  line,
  listenToSpeech,
  moveByKeys,
  rect,
  row,
  still,
  trackPlaces,
} from '../helpers/drag.js';
import { keyboard } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { inBothModes, tree } from './helpers.js';

const inDetails = (id, branch) =>
  html`<div data-key=${id}>
    <cs-handle></cs-handle>${
      branch
        ? html`<details>
            <summary>${id}</summary>
            ${branch}
          </details>`
        : id
    }
  </div>`;

inBothModes('a tree by keys', (open) => {
  it('walks the visible rows with Up and Down, and says the parent and the level', async () => {
    const heard = listenToSpeech();
    const { outline } = await open('z,a(b(c),d),e()');
    await holdByKeys('z');
    await until(() => heard()?.startsWith('Picked up z from Book, level 1, position 1 of 3.'));
    for (const place of [
      'a, level 2, position 1 of 3',
      'b, level 3, position 1 of 2',
      'b, level 3, position 2 of 2',
      'a, level 2, position 3 of 3',
      'Book, level 1, position 3 of 3',
    ]) {
      await keyboard.press('ArrowDown');
      await expectSpeech(heard, `z: ${place}.`);
    }
    await keyboard.press('ArrowUp', 'ArrowUp', 'Space');
    await ended();
    await expectSpeech(heard, 'Moved z to a, level 2, position 2 of 3.');
    expect([outline(), focused() === handle('z')]).to.eql(['a(b(c),z,d),e()', true]);
    expectAtRest();
  });

  for (const [dir, inwards, outwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`indents and outdents (${dir})`, async () => {
      const { outline } = await open('a(b()),z,c', { attributes: `dir="${dir}"` });
      await moveByKeys('z', inwards);
      expect(outline()).to.equal('a(b(),z),c');
      await moveByKeys('z', inwards, inwards);
      expect(outline()).to.equal('a(b(z)),c');
      await moveByKeys('z', outwards, outwards, outwards);
      expect(outline()).to.equal('a(b()),z,c');
    });
  }

  it('outdents a row from among its siblings to after their parent', async () => {
    const { outline } = await open('a(b,c,d),e');
    await moveByKeys('b', 'ArrowLeft');
    expect(outline()).to.equal('a(c,d),b,e');
  });

  it('goes to either end of the top level, and changes nothing when it is only put down', async () => {
    const { outline } = await open('a(b,h,c),d(e)');
    row('h').hidden = true;
    await moveByKeys('b');
    expect(events('cs-drop')).to.eql([]);
    await moveByKeys('c', 'End');
    await moveByKeys('e', 'Home');
    expect(outline()).to.equal('e,a(b,h),d(),c');
  });

  it('skips what max-depth and the page forbid', async () => {
    const { root, outline } = await open('z(y),a(b(c)),d(e),f', { attributes: 'max-depth="3"' });
    trackPlaces(root, ({ parentKey }) => parentKey === 'd');
    await moveByKeys('z', 'ArrowDown', 'ArrowDown');
    expect(outline()).to.equal('a(b(c),z(y)),d(e),f');
    await moveByKeys('z', 'ArrowRight', 'ArrowDown');
    expect(outline()).to.equal('a(b(c)),d(e),z(y),f');
  });

  it('passes a closed row, and opens one that it is indented into', async () => {
    const heard = listenToSpeech();
    const { outline } = await open('z,a(b,c),d', { template: inDetails });
    await holdByKeys('z', 'ArrowDown');
    await expectSpeech(heard, 'z: Book, level 1, position 2 of 3.');
    await keyboard.press('ArrowRight');
    await expectSpeech(heard, 'Opened a.');
    await keyboard.press('ArrowUp', 'Space');
    await ended();
    expect(outline()).to.equal('a(b,z,c),d');
  });

  it('offers every place by name, for a screen reader', async () => {
    const buttons = () =>
      deepQueryAll('button').filter((each) => /^Put /.test(each.ariaLabel ?? each.textContent));
    const nameOf = (button) => button.ariaLabel ?? button.textContent;
    const RESULTS = {
      'Put z before a': 'z(y),a(b()),c()',
      'Put z inside a': 'a(b(),z(y)),c()',
      'Put z before b': 'a(z(y),b()),c()',
      'Put z after b': 'a(b(),z(y)),c()',
      'Put z after c': 'a(b()),c(),z(y)',
      'Put z inside c': 'a(b()),c(z(y))',
    };
    for (const [name, result] of Object.entries(RESULTS)) {
      const { outline, root } = await open('a(b()),z(y),c()', { attributes: 'max-depth="3"' });
      await holdByKeys('z');
      await until(() => buttons().length);
      expect(buttons().map(nameOf)).to.have.members(Object.keys(RESULTS));
      buttons()
        .find((button) => nameOf(button) === name)
        .focus();
      await keyboard.press('Enter');
      await ended();
      expect([outline(), focused() === handle('z')], name).to.eql([result, true]);
      root.remove();
    }
  });
});

describe('a tree that its app draws whole, with new elements', () => {
  async function redrawnTree(text, options) {
    const app = await tree(text, { ...options, isControlled: true });
    const { draw } = app;
    app.draw = () => {
      render('', $('#tree'));
      draw();
    };
    return app;
  }

  for (const [keys, result, place] of [
    [['ArrowRight'], 'a(b(z),c),d', 'b, level 3, position 1 of 1'],
    [['ArrowDown'], 'a(b(),c,z),d', 'a, level 2, position 3 of 3'],
    [['End'], 'a(b(),c),d,z', 'Book, level 1, position 3 of 3'],
  ]) {
    it(`keeps the focus on the row, and says where it went: ${result}`, async () => {
      const heard = listenToSpeech();
      const { outline } = await redrawnTree('a(b(),z,c),d');
      await moveByKeys('z', ...keys);
      await expectSpeech(heard, `Moved z to ${place}.`);
      expect([outline(), focused() === handle('z')]).to.eql([result, true]);
    });
  }

  it('passes the focus from a deleted row to its sibling, or else to its parent', async () => {
    const extra = '<cs-drop-zone accept="t">Bin</cs-drop-zone>';
    await redrawnTree('a(b,c),d', { attributes: 'type="t"', extra });
    for (const [key, next] of ['bc', 'ca']) {
      await moveByKeys(key, 'Tab');
      expect(focused() === handle(next), key).to.be.true;
    }
  });

  it('keeps the place when the row beside it is replaced', async () => {
    await tree('a(b,c),z');
    await holdByKeys('z', 'ArrowUp');
    row('a').replaceWith(row('a').cloneNode(true));
    await still();
    await keyboard.press('ArrowUp', 'Space');
    await ended();
    expect($('#in-a').keys).to.eql([...'zbc']);
  });
});

describe('a tree by keys', () => {
  it('passes the focus from a deleted only child to its parent', async () => {
    await tree('a(b),c', {
      attributes: 'type="t"',
      extra: '<cs-drop-zone accept="t">Bin</cs-drop-zone>',
    });
    await moveByKeys('b', 'Tab');
    await still();
    expect(focused() === handle('a')).to.be.true;
  });

  it('keeps the row in hand in view at the end of a scroller', async () => {
    await tree('a,b,c,d,e,f,g,h', { styles: 'cs-tree { height: 150px; overflow: auto }' });
    await holdByKeys('a', 'End');
    await until(line);
    await still();
    expect(rect(lifted()[0]).bottom).to.be.closeTo(rect($('#tree')).bottom, 1);
  });

  it('is one stop for Tab, among the other targets', async () => {
    const { outline } = await tree('a(b(),c),d()', {
      attributes: 'type="t"',
      extra: '<cs-drop-zone accept="t">Bin</cs-drop-zone>',
    });
    await moveByKeys('c', 'Tab');
    expect([outline(), focused() === handle('b')]).to.eql(['a(b()),d()', true]);
  });

  it('moves the focus through the visible rows, and folds them, while nothing is held', async () => {
    await tree('a(b,c),d', { template: inDetails });
    handle('a').focus();
    const visited = [];
    for (const key of [
      'ArrowDown',
      'Home',
      'ArrowRight',
      'ArrowRight',
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
      'ArrowLeft',
      'ArrowLeft',
      'ArrowDown',
    ]) {
      await keyboard.press(key);
      visited.push(focused().parentElement.dataset.key);
    }
    expect([visited.join(''), events()]).to.eql(['daabcdcaad', []]);
  });

  it('speaks the language of the page, or its own messages', async () => {
    const heard = listenToSpeech();
    await tree('a(),z', { attributes: 'lang="de"' });
    await holdByKeys('z', 'ArrowRight');
    await expectSpeech(heard, 'z: a, Ebene 2, Position 1 von 1.');
    $('#tree').messages = { treePlace: '{level} in {list}' };
    await keyboard.press('ArrowLeft');
    await expectSpeech(heard, 'z: 1 in Book.');
  });

  it('passes axe, at rest and with a row in hand', async () => {
    const { root } = await tree('a(b(),c),d()');
    await expect(root).to.be.accessible();
    await holdByKeys('c', 'ArrowRight');
    await still();
    // The rows that stay behind are dimmed on purpose.
    await expect(root).to.be.accessible({ ignoredRules: ['color-contrast'] });
  });
});
