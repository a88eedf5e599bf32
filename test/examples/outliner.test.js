import { expect } from '@open-wc/testing';
import { item, outlineFormat } from '../../stories/examples/outliner/model.ts';
import '../../stories/examples/outliner/outliner.ts';
import { LocalStore } from '../../stories/examples/shared/store.ts';
import { $, drag, ended, handle, release, row, still } from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import {
  button,
  carry,
  click,
  dragByKeys,
  expectAccessible,
  expectSoon,
  fixtureText,
  open,
  toast,
  words,
} from './helpers.js';

const VERSION_1 = await fixtureText('outline-v1.json');
const START = 'Paper(Fibres(✓Cotton), Weights), Ink[Black], Glue';

let app;
/** Opens the app afresh, on `saved` or on what the last visit left. */
async function visit(saved, width) {
  if (saved) localStorage.outline = saved;
  app?.remove();
  app = await open('card-outliner', { store: new LocalStore('outline', outlineFormat) }, width);
}

/** What the page shows. The children of a folded row are in square brackets. */
function outline(list = app.shadowRoot.querySelector('cs-sortable')) {
  const describe = (card) => {
    const tick = card.querySelector('cs-checkbox').checked ? '✓' : '';
    const inside = outline(card.querySelector('cs-sortable'));
    const children = inside && (card.collapsed ? `[${inside}]` : `(${inside})`);
    return tick + card.querySelector('cs-editable').value + children;
  };
  return [...list.querySelectorAll(':scope > cs-card')].map(describe).join(', ');
}

const header = (key) => row(key).querySelector('[slot=header]');
const toggle = (key) => row(key).shadowRoot.querySelector('[part=toggle]');
const focusedKey = () => app.shadowRoot.activeElement?.closest('cs-card')?.dataset.key;
const canUndo = () => button('Undo').getAttribute('aria-disabled') === 'false';

async function write(text) {
  await until(() => app.shadowRoot.activeElement?.editing);
  await keyboard.type(text);
  await keyboard.press('Enter');
}

describe('the outliner', () => {
  beforeEach(() => visit(VERSION_1));

  it('reads version 1, and passes axe', async () => {
    expect(outline()).to.equal(START);
    expect(words($('.heading p'))).to.equal('1 of 7 done');
    await expectAccessible(app);
  });

  it('saves each kind of change, undoes them by keys, and redoes them by the button', async () => {
    const steps = [
      [
        () => drag(handle('fibres'), at(header('glue'))),
        'Paper(Weights), Ink[Black], Glue(Fibres(✓Cotton))',
      ],
      [
        () => click(row('weights').querySelector('cs-checkbox')),
        'Paper(✓Weights), Ink[Black], Glue(Fibres(✓Cotton))',
      ],
      [
        () => click(row('glue').querySelector('cs-editable')).then(() => write('s')),
        'Paper(✓Weights), Ink[Black], Glues(Fibres(✓Cotton))',
      ],
      [() => click(toggle('glue')), 'Paper(✓Weights), Ink[Black], Glues[Fibres(✓Cotton)]'],
      [() => click(button('Delete Paper')), 'Ink[Black], Glues[Fibres(✓Cotton)]'],
      [() => click(button('Add a row to Ink')), 'Ink(Black, ), Glues[Fibres(✓Cotton)]'],
      [() => write('<b>'), 'Ink(Black, <b>), Glues[Fibres(✓Cotton)]'],
    ];
    const results = steps.map(([, result]) => result);
    for (const [act, result] of steps) {
      await act();
      await expectSoon(outline, result);
    }
    for (const result of [START, ...results.slice(0, -1)].reverse()) {
      await keyboard.press('Control+z');
      await expectSoon(outline, result);
    }
    expect([canUndo(), toast()]).to.eql([false, 'Undone: move “Fibres”.']);
    for (const result of results) {
      await click(button('Redo'));
      await expectSoon(outline, result);
    }
    await visit();
    expect(outline()).to.equal(results.at(-1));
  });

  it('keeps the focus on a row through a move by keys, its undo and its redo', async () => {
    const moved = 'Paper(Fibres(✓Cotton, Weights)), Ink[Black], Glue';
    await dragByKeys(handle('weights'), 'ArrowRight');
    expect(outline()).to.equal(moved);
    for (const [keys, result] of [
      ['Control+z', START],
      ['Control+Shift+z', moved],
      ['Control+z', START],
      ['Control+y', moved],
    ]) {
      await keyboard.press(keys);
      await expectSoon(() => [outline(), focusedKey()], [result, 'weights']);
    }
  });

  it('leaves Ctrl+Z to a text that is being edited', async () => {
    await click(row('cotton').querySelector('cs-checkbox'));
    const text = row('glue').querySelector('cs-editable');
    await click(text);
    await keyboard.type('s');
    expect(text.draft).to.equal('Glues');
    await keyboard.press('Control+z');
    expect(outline()).to.equal(START.replace('✓', ''));
    expect(text.editing).to.equal(true);
  });

  it('forgets what was undone after a new change, and hears Ctrl+Z after a click on nothing', async () => {
    await click(toggle('paper'));
    await click(button('Undo'));
    await click(toggle('ink'));
    await click(button('Redo'));
    expect(outline()).to.equal(START.replace('[Black]', '(Black)'));
    await mouse.click(at($('.heading')));
    await keyboard.press('Control+z');
    await expectSoon(outline, START);
  });

  it('opens a folded row under a drag, which is no step to undo', async () => {
    await carry(handle('weights'), header('ink'));
    await until(() => !row('ink').collapsed);
    await keyboard.press('Escape');
    await mouse.up();
    await ended();
    await still();
    expect([outline(), canUndo()]).to.eql([START, false]);

    await carry(handle('weights'), header('ink'));
    await until(() => !row('ink').collapsed);
    await release();
    expect(outline()).to.equal('Paper(Fibres(✓Cotton)), Ink(Black, Weights), Glue');
    await click(button('Undo'));
    expect([outline(), canUndo()]).to.eql([START.replace('[Black]', '(Black)'), false]);
  });

  it('moves the focus to the row above a deleted one, and to “Add row” after the last', async () => {
    await click(button('Delete Glue'));
    await expectSoon(focusedKey, 'ink');
    await click(button('Delete Paper'));
    await click(button('Delete Ink'));
    await until(() => app.shadowRoot.activeElement === button('Add row'));
    await keyboard.press('Enter');
    await write('Thread');
    await expectSoon(outline, 'Thread');
  });

  it('has five levels at most, which fit in 320 px', async () => {
    const chain = [...'abcde'].reduceRight((inner, id) => [{ ...item(id, ...inner), id }], []);
    await visit(
      JSON.stringify({ version: 1, data: [...chain, { ...item('f'), id: 'f' }] }),
      '320px',
    );
    expect(button('Add a row to e').disabled).to.equal(true);
    await dragByKeys(handle('f'), ...Array(6).fill('ArrowRight'));
    expect(outline()).to.equal('a(b(c(d(e, f))))');
    expect($('.scroller').scrollWidth).to.equal($('.scroller').clientWidth);
  });

  it('does not undo into the version that another tab saved', async () => {
    localStorage.outline = VERSION_1.replace('"Glue"', '"Paste"');
    await click(toggle('paper'));
    await click(await until(() => button('Load that version')));
    await expectSoon(() => [outline(), canUndo()], [START.replace('Glue', 'Paste'), false]);
  });

  for (const [name, text] of Object.entries({
    'is cut short': VERSION_1.slice(0, 200),
    'has an id twice': VERSION_1.replace('"glue"', '"cotton"'),
    'has a row without children': VERSION_1.replace('"children"', '"rows"'),
    'is from a newer version': VERSION_1.replace('"version": 1', '"version": 2'),
  })) {
    it(`says so if the saved outline ${name}, and does not replace it`, async () => {
      await visit(text);
      await click(button('Delete Tell people'));
      await until(toast);
      expect(words($('.problem p'))).to.contain('The saved data cannot be read');
      expect(localStorage.outline).to.equal(text);
    });
  }
});
