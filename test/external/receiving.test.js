// The events are made here, so that every engine gets them. test/windows/ has real ones.
import { expect } from '@open-wc/testing';
import '../../src/external/index.ts';
import { applyDrop } from '../../src/sortable/index.ts';
import { bind, entries, shown } from '../helpers/bound.js';
import { captureWarnings } from '../helpers/browser.js';
import {
  $,
  events,
  expectAtRest,
  expectSpeech,
  line,
  listenToSpeech,
  order,
  page,
  row,
  rows,
} from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const FORMAT = 'application/x.cardstock.t+json';
const sent = (...all) => ({
  [FORMAT]: JSON.stringify({
    version: 1,
    type: 't',
    items: all.map((data) => ({ name: data.id ?? data, data })),
  }),
});

/** As in a real drag, the contents can be read only at the drop. Returns the cursor's effect. */
function send(type, { x, y }, contents) {
  const dataTransfer = {
    types: Object.keys(contents),
    files: [],
    effectAllowed: 'copyMove',
    dropEffect: 'none',
    getData: (format) => (type === 'drop' ? contents[format] : ''),
  };
  const options = { clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
  document
    .elementFromPoint(x, y)
    .dispatchEvent(Object.assign(new MouseEvent(type, options), { dataTransfer }));
  return dataTransfer.dropEffect;
}

function dropAt(point, contents) {
  send('dragenter', point, contents);
  if (send('dragover', point, contents) === 'none') send('dragleave', point, contents);
  else send('drop', point, contents);
}

const list = (attributes = 'external type="t"') =>
  bind(`<cs-sortable id="one" label="One" ${attributes}></cs-sortable>`, { one: entries('ab') });
const betweenRows = () => at(shown('a'), 0.5, 0.9);

describe('an item from another document', () => {
  it('lands at the line in a bound list, with an unused key', async () => {
    const heard = listenToSpeech();
    const app = await list();
    expect(send('dragenter', betweenRows(), sent('x'))).to.equal('copy');
    expect(line()).to.exist;
    dropAt(betweenRows(), sent({ id: 'x' }, { id: 'a' }));
    expect(events('cs-drop')[0]).to.deep.include({
      source: null,
      dragType: 't',
      data: { id: 'x' },
      entries: entries('xa'),
      to: 1,
      effect: 'copy',
      items: [],
    });
    expect(app.orders()).to.equal('axa-2b');
    await expectSpeech(heard, 'Dropped 2 items on One, position 2 of 4.');
    expectAtRest();
  });

  it('adds no node to a plain list, and works with applyDrop', async () => {
    const heard = listenToSpeech();
    const root = await page(`<cs-sortable external accept="t">${rows('ab')}</cs-sortable>`);
    let data;
    root.addEventListener('cs-drop', (event) => (data = applyDrop(['a', 'b'], event)));
    dropAt(at(row('b'), 0.5, 0.1), sent('<img src=x>', 'y'));
    dropAt(at(row('b'), 0.5, 0.1), sent('<img src=x>'));
    await until(() => heard()?.includes('<img src=x>'));
    expect([data, order(), $('img')]).to.eql([['a', '<img src=x>', 'b'], 'ab', undefined]);
  });

  it('is a copy on a zone, also one that moves', async () => {
    await page('<cs-drop-zone external accept="text t" effect="move">Tray</cs-drop-zone>');
    dropAt(at($('cs-drop-zone')), { ...sent({ id: 'x' }), 'text/plain': 'x' });
    expect(events('cs-drop')[0]).to.deep.include({
      dragType: 't',
      data: { id: 'x' },
      effect: 'copy',
      to: -1,
    });
  });

  it('goes into a branch of a tree with its children, within max-depth', async () => {
    const app = await bind(
      '<cs-tree id="one" external type="t" max-depth="3"><cs-sortable></cs-sortable></cs-tree>',
      { one: [{ id: 'a', children: entries('b') }] },
    );
    const branch = (id, ...children) => ({ id, children });
    dropAt(at(shown('b'), 0.5, 0.1), sent(branch('x', branch('y', { id: 'z' }))));
    expect(app.orders()).to.equal('a(b)');
    dropAt(at(shown('b'), 0.5, 0.1), sent(branch('x', { id: 'y' })));
    expect([app.orders(), events('cs-drop')[0].parentKey]).to.eql(['a(x(y)b)', 'a']);
  });

  it('is pasted after a focused tree item', async () => {
    await page(`<cs-tree external type="t"><cs-sortable><cs-tree-item data-key="a" label="a" expanded>
      <cs-sortable><cs-tree-item data-key="b" label="b"></cs-tree-item></cs-sortable></cs-tree-item></cs-sortable></cs-tree>`);
    row('b').focus();
    const clipboardData = { types: [FORMAT], getData: () => sent('x')[FORMAT] };
    const paste = new Event('paste', { bubbles: true, cancelable: true });
    document.body.dispatchEvent(Object.assign(paste, { clipboardData }));
    expect(events('cs-drop')[0]).to.include({ data: 'x', parentKey: 'a', to: 1 });
  });

  it('may be plain text, if the list accepts that', async () => {
    const app = await list('external accept="text"');
    dropAt(betweenRows(), { 'text/plain': 'x' });
    expect(app.orders()).to.equal('axb');
  });

  for (const attributes of [
    'type="t"',
    'external type="T"',
    'external',
    'external type="t" disabled',
    'external type="t" swap',
  ])
    it(`is not taken by a list with ${attributes}`, async () => {
      const app = await list(attributes);
      expect(send('dragenter', betweenRows(), sent('x'))).to.equal('none');
      send('drop', betweenRows(), sent('x'));
      expect([app.orders(), events()]).to.eql(['ab', []]);
    });

  it('shows its data to canDrop at the drop, and waits for waitUntil', async () => {
    const app = await list();
    $('#one').canDrop = ({ data }) => data !== 'bad';
    dropAt(betweenRows(), sent('bad'));
    let agree;
    $('#one').addEventListener('cs-drop', (event) =>
      event.waitUntil(new Promise((resolve) => (agree = resolve))),
    );
    dropAt(betweenRows(), sent('x'));
    expect([app.orders(), events('cs-drop').length]).to.eql(['ab', 1]);
    agree();
    await until(() => app.orders() === 'axb');
  });

  for (const [cause, contents] of Object.entries({
    'not valid JSON': { [FORMAT]: '{' },
    __proto__: sent(JSON.parse('{"id":"x","__proto__":{"isAdmin":true}}')),
    '1 MB': { 'text/plain': 'x'.repeat(1e6 + 1) },
    '5000 rows': sent(...'x'.repeat(5001)),
  }))
    it(`is refused with a warning: ${cause}`, async () => {
      const [heard, warnings] = [listenToSpeech(), captureWarnings()];
      const app = await list('external accept="t text"');
      dropAt(betweenRows(), contents);
      expect([app.orders(), events(), warnings.length]).to.eql(['ab', [], 1]);
      expect(warnings[0]).to.include(cause);
      await expectSpeech(heard, 'item cannot go to One.');
      expectAtRest();
    });

  it('leaves no line when its drag ends with no dragleave', async () => {
    await list();
    send('dragenter', betweenRows(), sent('x'));
    await mouse.move({ x: 500, y: 400 }, { x: 501, y: 400 });
    await until(() => !line());
    expectAtRest();
  });
});
