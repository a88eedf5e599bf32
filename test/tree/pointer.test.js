import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import '../../src/card/index.ts';
import { captureWarnings, itWith, readPixels } from '../helpers/browser.js';
import {
  $,
  cursor,
  deepQueryAll,
  drag,
  ended,
  events,
  expectAtRest,
  expectNear,
  expectSpeech,
  focused,
  frame,
  grab,
  handle,
  hover,
  lifted,
  line,
  listenToSpeech,
  moveByClicks,
  moveByKeys,
  moveByTouch,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  still,
  trackPlaces,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';
import { inBothModes, onLine, tree } from './helpers.js';

const boxes = () => [...document.querySelectorAll('[data-key]')].map((each) => rect(each).toJSON());

const FOLDS = {
  details: (id, branch) =>
    html`<details data-key=${id}>
      <summary class="row"><cs-handle></cs-handle>${id}</summary>
      ${branch}
    </details>`,
  card: (id, branch) =>
    html`<cs-card data-key=${id} collapsible collapsed
      ><div slot="header" class="row"><cs-handle></cs-handle>${id}</div>
      ${branch}</cs-card
    >`,
};

inBothModes('a tree under a pointer', (open) => {
  for (const [name, key, y, result, fields] of [
    [
      'the top of a row is before it',
      'b',
      0.1,
      'a(z,b,c()),d(),e',
      { parentKey: 'a', to: 0, before: 'b' },
    ],
    [
      'the middle of an open row is the end of its list',
      'a',
      0.5,
      'a(b,c(),z),d(),e',
      { parentKey: 'a', to: 2, before: null },
    ],
    [
      'the bottom of an open row is above its first child',
      'a',
      0.9,
      'a(z,b,c()),d(),e',
      { parentKey: 'a', to: 0 },
    ],
    [
      'the middle of a row with an empty list is that list',
      'c',
      0.5,
      'a(b,c(z)),d(),e',
      { parentKey: 'c', to: 0 },
    ],
    [
      'the bottom of that row is after it',
      'd',
      0.9,
      'a(b,c()),d(),z,e',
      { parentKey: null, to: 2, before: 'e' },
    ],
    [
      'the top of a row below a branch is before that row',
      'd',
      0.1,
      'a(b,c()),z,d(),e',
      { parentKey: null, to: 1 },
    ],
    ['a leaf has no middle', 'b', 0.55, 'a(b,z,c()),d(),e', { parentKey: 'a', to: 1 }],
  ]) {
    it(name, async () => {
      const { outline } = await open('a(b,c()),d(),e,z');
      const atRest = boxes();
      await grab(handle('z'));
      await hover(onLine(key, y));
      await still();
      expect(boxes(), 'nothing slides').to.eql(atRest);
      const isInside = y === 0.5;
      expect(deepQueryAll('[data-cs-over]').map(({ dataset }) => dataset.key)).to.eql(
        isInside ? [key] : [],
      );
      if (isInside) expectNear(rect(frame()), rect(row(key).firstElementChild));
      else expect(at(line()).y).to.be.closeTo(onLine(key, Math.round(y)).y, 1);
      await release();
      expect(outline()).to.equal(result);
      expect(events('cs-drop')[0]).to.include({
        ...fields,
        on: fields.parentKey ? `in-${fields.parentKey}` : 'top',
      });
      expectAtRest();
    });
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`picks the level sideways where branches end together (${dir})`, async () => {
      const { outline } = await open('z,a(b(c)),d', { attributes: `dir="${dir}"` });
      const [sign, edge] = dir === 'ltr' ? [1, 'left'] : [-1, 'right'];
      const { x } = await grab(handle('z'));
      for (const [level, key] of [
        [2, 'c'],
        [0, 'a'],
        [1, 'b'],
      ]) {
        await hover({ x: x + sign * level * 30, y: onLine('c', 0.9).y });
        expect(rect(line())[edge]).to.be.closeTo(rect(row(key))[edge], 1);
      }
      await release();
      expect(outline()).to.equal('a(b(c),z),d');
    });
  }

  it('indents and outdents a row that is moved sideways, and leaves it if it is not', async () => {
    const { outline } = await open('a(),b,c');
    await drag(handle('b'), plus(at(handle('b')), 6, 4));
    expect(events('cs-drop')).to.eql([]);
    await drag(handle('b'), plus(at(handle('b')), 35, 0));
    expect(outline()).to.equal('a(b),c');
    await drag(handle('b'), plus(at(handle('b')), -30, 0));
    expect(outline()).to.equal('a(),b,c');
  });

  it('carries a branch as one row with a count, and never into itself', async () => {
    const { outline } = await open('a(b(c()),d),e()');
    await grab(handle('a'));
    await hover(onLine('c', 0.5, 0.05));
    const [preview] = lifted();
    expect([
      rect(preview).height,
      preview.textContent.trim(),
      $('[part=count]').textContent,
    ]).to.eql([40, 'a', '4']);
    expect([line(), frame()]).to.eql([undefined, undefined]);
    await hover(onLine('e'));
    await release();
    expect(outline()).to.equal('e(a(b(c()),d))');
  });

  it('counts the depth of what is carried against max-depth', async () => {
    const { outline } = await open('a(b()),c(d),e', { attributes: 'max-depth="3"' });
    await grab(handle('c'));
    await hover(onLine('b', 0.4));
    expect([frame(), at(line()).y]).to.eql([undefined, onLine('b', 0).y]);
    await release();
    await drag(handle('e'), onLine('b'));
    expect(outline()).to.equal('a(c(d),b(e))');
  });

  it('moves several rows, and keeps off pinned ones', async () => {
    const { outline } = await open('a(H,x,F),b,c,d');
    Object.assign($('#top'), { multiple: true, selectedKeys: ['b', 'd'] });
    await drag(handle('d'), onLine('a'));
    expect(outline()).to.equal('a(H,x,b,d,F),c');
  });

  it('moves by clicks: onto a row that can hold it, or to the place of a leaf', async () => {
    const { outline } = await open('a(),b,c,d');
    await moveByClicks('d', onLine('a'));
    await moveByClicks('b', handle('c'));
    await moveByClicks('c', onLine('a', 0.1));
    expect(outline()).to.equal('c,a(d),b');
  });

  itWith('touch', 'moves by a finger', async () => {
    const { outline } = await open('a(),b');
    await moveByTouch('b', onLine('a'));
    expect(outline()).to.equal('a(b)');
  });

  for (const [name, template] of Object.entries(FOLDS)) {
    it(`drops at the end of a closed ${name}, and the focus stays on the page`, async () => {
      const { outline, root } = await open('a(b),c,d', { template });
      // A drag that is slow here would open the row.
      root.addEventListener('cs-drop', () =>
        Object.assign(row('a'), { open: false, collapsed: true }),
      );
      handle('d').focus();
      await drag(handle('d'), onLine('a'));
      expect([outline(), focused() === handle('a')]).to.eql(['a(b,d),c', true]);
    });

    it(`opens a closed ${name} that the drag rests on, and closes it after a cancel`, async () => {
      const { outline } = await open('a(b,c),d', { template });
      const toggles = [];
      for (const type of ['toggle', 'cs-toggle'])
        row('a').addEventListener(type, () => toggles.push(type));
      const isOpen = () => row('b').checkVisibility();
      await grab(handle('d'));
      await hover(onLine('a'));
      await until(() => isOpen() && toggles.length);
      await keyboard.press('Escape');
      await release();
      await until(() => !isOpen());
      await grab(handle('d'));
      await hover(onLine('a'));
      await until(isOpen);
      await hover(onLine('c', 0.05));
      await until(line);
      await release();
      expect([outline(), isOpen()]).to.eql(['a(b,d,c)', true]);
    });
  }
});

describe('a tree', () => {
  it('indents its levels, also under a reset, and an empty list takes no room', async () => {
    await tree('a(b(c())),d', {
      styles:
        '* { margin: 0; padding: 0 } cs-sortable { display: grid; padding-block: 0 } #in-c { padding: 9px }',
    });
    expect([...'abcd'].map((key) => rect(row(key)).x - rect($('#tree')).x)).to.eql([0, 30, 60, 0]);
    expect(rect($('#tree')).height).to.equal(160);
  });

  it('gives a card with an empty list its final height at once, and room for a child later', async () => {
    const root = await page('');
    const card = (
      key,
    ) => `<cs-card data-key="${key}"><div slot="header" class="row"><cs-handle></cs-handle>${key}</div>
      <cs-sortable></cs-sortable></cs-card>`;
    root.insertAdjacentHTML(
      'beforeend',
      `<cs-tree><cs-sortable>${card('a')}${card('b')}</cs-sortable></cs-tree>`,
    );
    await Promise.all(deepQueryAll('cs-card, cs-sortable').map((each) => each.updateComplete));
    const { height } = rect(row('a'));
    await settled();
    expect(rect(row('a')).height).to.equal(height);
    await moveByKeys('b', 'ArrowRight');
    await until(() => rect(row('a')).height > 2 * height);
    expect(focused() === handle('b')).to.be.true;
  });

  it('paints the count above the line', async () => {
    await tree('a(b),c,d', {
      styles:
        '::part(line) { background: #f00; height: 60px } ::part(count) { background: #00f; color: #00f }',
    });
    await grab(handle('a'));
    await hover(onLine('d', 0.1));
    expect((await readPixels())(at($('[part=count]')))).to.eql([0, 0, 255]);
  });

  it('lets the page load the children of a row that the drag is on', async () => {
    const app = await tree('a(),z', { isControlled: true });
    app.root.addEventListener('cs-dragover', ({ parentKey }) => {
      if (parentKey !== 'a' || app.data[0].children.length) return;
      app.data = [{ id: 'a', children: [{ id: 'b' }, { id: 'c' }] }, app.data[1]];
      app.draw();
    });
    await grab(handle('z'));
    await hover(onLine('a'));
    await hover(onLine('c', 0.1));
    await release();
    expect(app.outline()).to.equal('a(b,z,c)');
  });

  it('asks each list: canDrop, disabled, accept and cs-dragover', async () => {
    const { root, outline } = await tree('a(),b(),c(),d(),z');
    $('#in-a').canDrop = () => false;
    $('#in-b').disabled = true;
    $('#in-c').accept = 'pictures';
    trackPlaces(root, ({ parentKey }) => parentKey === 'd');
    await grab(handle('z'));
    for (const key of 'abcd') {
      await hover(onLine(key, 0.4));
      expect([frame(), at(line()).y], key).to.eql([undefined, onLine(key, 0).y]);
    }
    await release();
    expect(outline()).to.equal('a(),b(),c(),z,d()');
  });

  it('goes just below a pinned header from above it', async () => {
    const { outline } = await tree('a(H,b),y,z');
    await drag(handle('z'), onLine('a', 0.9));
    await drag(handle('y'), onLine('H', 0.1));
    expect(outline()).to.equal('a(H,y,z,b)');
  });

  it('refuses a click on a forbidden row, and names that row', async () => {
    const heard = listenToSpeech();
    const { root, outline } = await tree('a(),b,z');
    trackPlaces(root, ({ parentKey }) => parentKey === 'a');
    await moveByClicks('z', onLine('a'));
    await expectSpeech(heard, 'z cannot go to a.');
    expect(outline()).to.equal('a(),b,z');
  });

  it('refuses where nothing is allowed', async () => {
    const { root, outline } = await tree('a(b),z');
    trackPlaces(root, () => true);
    await grab(handle('z'));
    await hover(onLine('b', 0.1));
    expect([line(), cursor($('#top')), $('#tree').matches(':state(refusing)')]).to.eql([
      undefined,
      'no-drop',
      true,
    ]);
    await release();
    expect(outline()).to.equal('a(b),z');
    expectAtRest();
  });

  it('tells each list that the drag enters and leaves', async () => {
    const seen = trackPlaces((await tree('a(b),z')).root);
    await grab(handle('z'));
    await hover(onLine('b', 0.1));
    await hover(onLine('a', 0.1));
    await release();
    expect(seen).to.eql([
      'over top 1',
      'leave top',
      'over in-a 0',
      'leave in-a',
      'over top 0',
      'drop top 0',
    ]);
  });

  it('trades with the outside only by its type, also while it is empty', async () => {
    await page(
      `<div class="board"><cs-sortable id="tray" type="t">${rows('x')}<div data-key="y"><div class="row">y</div><cs-sortable></cs-sortable></div></cs-sortable>
      <cs-tree><cs-sortable id="top"></cs-sortable></cs-tree><cs-drop-zone id="bin" accept="t">Bin</cs-drop-zone></div>`,
      'cs-sortable cs-sortable { width: auto }',
    );
    await drag(row('x'), $('#top'));
    expect(events('cs-drop')).to.eql([]);
    $('cs-tree').type = 't';
    await drag(onLine('y'), $('#top'));
    await drag(row('x'), onLine('y'));
    expect([
      order($('#top')),
      order($('[data-key=y] cs-sortable')),
      rect(row('x')).x > rect(row('y')).x,
    ]).to.eql(['y', 'x', true]);
    await drag(row('x'), $('#bin'));
    expect(row('x')).to.be.undefined;
    expectAtRest();
  });

  it('copies a branch', async () => {
    const { outline } = await tree('a(b),c()');
    $('#top').effect = 'move copy';
    await grab(handle('a'));
    await keyboard.down('Control');
    await hover(onLine('c'));
    await release();
    expect(outline()).to.equal('a(b),c(a-2(b-2))');
  });

  for (const scroller of ['#tree', '#top']) {
    it(`scrolls ${scroller} at its edge`, async () => {
      const keys = Array.from({ length: 20 }, (_, index) => `r${index}(c${index})`);
      const app = await tree(`z,${keys}`, {
        styles: `${scroller} { height: 200px; overflow: auto }`,
      });
      $('#top').scrollSpeed = 8000;
      const { x } = await grab(handle('z'));
      await hover({ x, y: rect($(scroller)).bottom - 3 });
      await until(() => $(scroller).scrollTop >= 1439);
      await release();
      expect(app.outline()).to.match(/r19\(c19\),z$/);
    });
  }

  it('works when its rows are components with their lists in shadow roots', async () => {
    customElements.define(
      'tree-row',
      class extends LitElement {
        render() {
          const { key, kids = '' } = this.dataset;
          return html`<div style="height: 40px"><cs-handle></cs-handle>${key}</div>
            <cs-sortable
              >${[...kids].map((kid) => html`<tree-row style="display: block" data-key=${kid}></tree-row>`)}</cs-sortable
            >`;
        }
      },
    );
    await page(
      '<cs-tree><cs-sortable><tree-row data-key="a" data-kids="bc"></tree-row><tree-row data-key="z"></tree-row></cs-sortable></cs-tree>',
      'tree-row { display: block }',
    );
    const gripOf = (key) => row(key).shadowRoot.querySelector('cs-handle');
    expect(rect(row('b')).x).to.be.above(rect(row('a')).x);
    await grab(gripOf('a'));
    expect(rect(lifted()[0]).height).to.equal(40);
    await hover(row('z'));
    await release();
    await drag(gripOf('c'), row('b'));
    expect(events('cs-drop').map(({ parentKey }) => parentKey)).to.eql(['z', 'b']);
  });

  it('keeps the look while a drop waits, and goes back on cancel()', async () => {
    const { root } = await tree('a(),z');
    root.addEventListener('cs-drop', (event) => event.waitUntil(new Promise(() => {})));
    await grab(handle('z'));
    await hover(onLine('a'));
    await mouse.up();
    await until(() => events('cs-drop').length && !lifted().length && frame());
    $('#tree').cancel();
    expect([(await ended()).effect, order($('#top'))]).to.eql(['none', 'az']);
    expectAtRest();
  });

  it('warns once of an option that a tree cannot have', async () => {
    const warnings = captureWarnings();
    const { outline } = await tree('a,b,c');
    $('#top').swap = true;
    await moveByKeys('a', 'End');
    expect([outline(), warnings]).to.eql([
      'b,c,a',
      ['<cs-sortable>: swap and constrain have no effect in a <cs-tree>.'],
    ]);
  });
});
