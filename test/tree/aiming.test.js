// Where a pointer's drop goes, in the cases that a user of a file manager has expectations about.
import { expect } from '@open-wc/testing';
import { itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  events,
  expectAtRest,
  frame,
  grab,
  handle,
  holdByKeys,
  hover,
  line,
  plus,
  rect,
  release,
  row,
  trackPlaces,
} from '../helpers/drag.js';
import { at, mouse, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { inDetails, onLine, tree } from './helpers.js';

const isRefusing = () => $('#tree').matches(':is(:state(refusing), [data-cs-state~=refusing])');
/** On a row's line, straight above or below the handles at the top level. */
const straightTo = (key, y) => ({ x: rect($('#tree')).x + 12, y: onLine(key, y).y });

describe('a drop in a tree', () => {
  it('goes into the folder of the file that it is on', async () => {
    const { outline } = await tree('z,a(b,c),d');
    await drag(handle('z'), straightTo('c', 0.65));
    expect(outline()).to.equal('a(b,c,z),d');
  });

  it('goes to the end of the top level from the space under the rows', async () => {
    const { outline } = await tree('a(b(z)),c(d(e))', { styles: 'cs-tree { height: 400px }' });
    await drag(handle('z'), at($('#tree'), 0.8, 0.9));
    await drag(handle('e'), at($('#tree'), 0.8, 0.9));
    expect(outline()).to.equal('a(b()),c(d()),z,e');
  });

  it('changes nothing on the rows inside the dragged one, or on another selected row', async () => {
    await tree('a(),b(c,d),e,f');
    await drag(handle('b'), onLine('d'));
    Object.assign($('#top'), { multiple: true, selectedKeys: ['b', 'f'] });
    await drag(handle('f'), onLine('b'));
    await drag(handle('f'), plus(at(handle('f')), 8, 2));
    expect(events('cs-drop')).to.eql([]);
    expectAtRest();
  });

  it('shows a line where scattered rows would gather', async () => {
    await tree('a,b,c');
    Object.assign($('#top'), { multiple: true, selectedKeys: ['a', 'c'] });
    await holdByKeys('c');
    expect(at(await until(line)).y).to.be.closeTo(rect(row('c')).y, 1);
  });
});

describe('a forbidden place in a tree', () => {
  it('gives way to the nearest that max-depth allows', async () => {
    const { outline } = await tree('a(b()),c(d(),e(),f()),g()', { attributes: 'max-depth="2"' });
    await grab(handle('a'));
    for (const [key, y, next] of [
      ['d', 0.4, 'c'],
      ['f', 0.1, 'g'],
    ]) {
      await hover(onLine(key, y));
      expect([at(line()).y, rect(line()).x, isRefusing()], key).to.eql([
        rect(row(next)).y,
        rect(row(next)).x,
        false,
      ]);
    }
    await release();
    expect(outline()).to.equal('c(d(),e(),f()),a(b()),g()');
  });

  for (const [name, forbid] of Object.entries({
    'cs-dragover': (root) => trackPlaces(root, ({ parentKey }) => parentKey === 'a'),
    accept: () => ($('#in-a').accept = 'pictures'),
  })) {
    it(`gives way to the nearest that ${name} allows`, async () => {
      const { outline, root } = await tree('a(b,c,d,e),f,y,z');
      forbid(root);
      await drag(handle('z'), onLine('b'));
      await drag(handle('y'), onLine('d', 0.7));
      expect(outline()).to.equal('z,a(b,c,d,e),y,f');
    });
  }

  it('opens under a resting drag, as a folder inside it may take the row', async () => {
    const { outline } = await tree('a(b()),z', { template: inDetails });
    $('#in-a').canDrop = () => false;
    await grab(handle('z'));
    await hover(onLine('a'));
    await until(() => row('a').open);
    await hover(onLine('b'));
    await release();
    expect(outline()).to.equal('a(b(z))');
  });
});

describe('a change of level', () => {
  const NARROW = 'cs-tree { --cs-tree-indent: 16px }';

  it('does not come from putting a row back a little aside', async () => {
    const { outline } = await tree('a(),b(),c(),d()', { styles: NARROW });
    await drag(handle('c'), plus(at(handle('c')), 14, 0));
    const start = await grab(handle('c'));
    await hover(plus(start, 0, 50));
    await hover(plus(start, 60, 0));
    await release();
    expect(events('cs-drop')).to.eql([]);
    await grab(start);
    for (const [dx, dy] of [
      [0, 50],
      [10, 0],
      [40, 0],
    ])
      await hover(plus(start, dx, dy));
    await release();
    expect(outline()).to.equal('a(),b(c()),d()');
  });

  itWith('touch', 'does not come from a finger that drifts', async () => {
    await tree('a(b),c', { styles: NARROW });
    const start = at(handle('b'));
    await touch.swipe(start, plus(start, -8, 3), plus(start, -15, 6));
    await until(() => events('cs-dragstart').length);
    await touch.end();
    await until(() => events('cs-dragend').length);
    expect(events('cs-drop')).to.eql([]);
  });

  const PADDING = `cs-tree { --cs-tree-indent: 0px } #in-a .row { padding-inline-start: 32px } #in-b .row { padding-inline-start: 64px }`;
  for (const [name, dir, styles, step] of [
    ['padding', 'ltr', PADDING, 32],
    ['padding', 'rtl', PADDING, 32],
    ['nothing', 'ltr', 'cs-tree { --cs-tree-indent: 0px }', 24],
  ]) {
    it(`is chosen and shown where ${name} indents the rows (${dir})`, async () => {
      const attributes = `dir="${dir}"`;
      const { outline } = await tree('a(b(c)),d,z', { attributes, styles });
      const [sign, edge] = dir === 'ltr' ? [1, 'left'] : [-1, 'right'];
      const { x } = await grab(handle('z'));
      for (const level of [0, 2, 1]) {
        await hover({ x: x + sign * level * step, y: onLine('c', 0.9).y });
        expect(rect(line())[edge]).to.be.closeTo(rect($('#top'))[edge] + sign * level * step, 1);
      }
      await release();
      expect(outline()).to.equal('a(b(c),z),d');
    });
  }
});

describe('a folder near the edge of a scroller', () => {
  const folders = Array.from({ length: 20 }, (_, index) => `r${index}(c${index})`).join();
  const styles = 'cs-tree { height: 320px; overflow: auto }';

  for (const key of ['r6', 'r7']) {
    it(`holds still and opens: ${key === 'r7' ? 'the last' : 'the second last'} in view`, async () => {
      await tree(folders, { template: inDetails, styles });
      await grab(handle('r1'));
      await hover(onLine(key));
      await until(() => row(key).open);
      expect($('#tree').scrollTop).to.equal(0);
      expect(rect(frame()).y).to.be.closeTo(rect(row(key)).y, 1);
      await hover(at($('#tree'), 0.5, 0.99));
      await until(() => $('#tree').scrollTop > 100);
      await release();
    });
  }

  it('does not open, or ask for its children, when the drag only crosses it', async () => {
    const { root } = await tree('z,a(),b(),c()', { template: inDetails });
    const toggled = [];
    root.addEventListener('toggle', ({ target }) => toggled.push(target.dataset.key), true);
    await grab(handle('z'));
    await mouse.move(onLine('a'), onLine('b'), onLine('c'));
    await until(() => toggled.length);
    await release();
    expect(toggled).to.eql(['c']);
  });
});
