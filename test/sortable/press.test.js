// A press belongs to what it is on.
import { expect } from '@open-wc/testing';
import { $, drag, events, hover, order, page, plus, row, rows } from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const PICTURE = `<img width="190" height="36" alt="Nib" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`;

const listWith = (inner) =>
  page(
    `<cs-sortable><div class="row" data-key="a">${inner}</div>${rows('bc')}</cs-sortable>`,
    ':where(#part) { display: block; height: 38px; }',
  );

async function sweep(from, to) {
  await mouse.move(from);
  await mouse.down();
  await hover(plus(from, 6, 0));
  await hover(to);
  await mouse.up();
}

describe('a press in a row', () => {
  for (const [name, inner] of Object.entries({
    'a link that fills it': '<a id="part" href="#nib">Nib</a>',
    'a linked picture': `<a id="part" href="#nib">${PICTURE}</a>`,
  })) {
    it(`drags it by ${name}, and a click still follows the link`, async () => {
      const root = await listWith(inner);
      let follows = 0;
      root.addEventListener('click', (event) => {
        if (event.target.closest('a') && !event.defaultPrevented) follows++;
        event.preventDefault();
      });
      await drag(row('a'), row('c'));
      expect([order(), follows]).to.eql(['bca', 0]);
      await mouse.click(row('a'));
      await until(() => follows === 1);
    });
  }

  for (const [name, inner] of Object.entries({
    'text that is not editable': '<div id="part" contenteditable="false">Nib</div>',
    'an SVG icon':
      '<svg id="part" viewBox="0 0 9 9" width="190"><rect width="9" height="9" /></svg>',
  })) {
    it(`drags it by ${name}`, async () => {
      await listWith(inner);
      await drag(row('a'), row('c'));
      expect(order()).to.equal('bca');
    });
  }

  for (const [name, [inner, prepare, findStart = () => at($('#part'))]] of Object.entries({
    'a menu': ['<div id="part" role="menu"></div>'],
    'something that the browser drags': [
      '<div id="part" draggable="true" ondragstart="return false"></div>',
    ],
    'a fixed overlay': ['<div id="part" style="position: fixed; inset: 200px 99px auto"></div>'],
    'an open popover': [
      '<div id="part" popover style="width: 99px"></div>',
      (part) => part.showPopover(),
    ],
    'a widget that captures the pointer': [
      '<div id="part"></div>',
      (part) => (part.onpointerdown = ({ pointerId }) => part.setPointerCapture(pointerId)),
    ],
    'a widget that prevents mousedown': ['<div id="part" onmousedown="return false"></div>'],
    'a widget that stops mousedown': [
      '<p style="margin: 0"><b id="part" onmousedown="event.stopPropagation()"></b></p>',
    ],
    'a resize corner': [
      '<div id="part" style="overflow: hidden; resize: both"></div>',
      undefined,
      () => plus(at($('#part'), 1, 1), -12, -12),
    ],
  })) {
    it(`is left to ${name}`, async () => {
      await listWith(inner);
      prepare?.($('#part'));
      await sweep(findStart(), at(row('c')));
      expect(events()).to.eql([]);
    });
  }

  it('selects text in a dialog that the row has opened', async () => {
    await listWith('<dialog><p>Some text to select in the editor of this card</p></dialog>');
    $('dialog').showModal();
    await sweep(at($('p'), 0.02), at($('p'), 0.98));
    expect(events()).to.eql([]);
    expect(String(getSelection())).to.contain('text to select');
  });
});
