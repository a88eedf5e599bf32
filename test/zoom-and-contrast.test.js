import { expect } from '@open-wc/testing';
import '../src/index.ts';
import { emulate, itWith } from './helpers/browser.js';
import {
  $,
  deepQueryAll,
  grab,
  HANDLE,
  handle,
  hover,
  page,
  rect,
  release,
  row,
  rows,
} from './helpers/drag.js';
import { nextFrame, until } from './helpers/wait.js';

const WORD = 'Letterpress'.repeat(8);

it('every element fits in 320 px, which is a desktop window at 400% zoom', async () => {
  await page(
    `<div id="window" style="width: 320px">
      <cs-columns>
        <cs-card collapsible><b slot="header">${WORD}</b><cs-label>${WORD}</cs-label></cs-card>
        <cs-card><cs-textarea label="${WORD}" hint="${WORD}" value="${WORD}" counter></cs-textarea></cs-card>
      </cs-columns>
      <cs-sortable><cs-card>${HANDLE}<cs-editable label="Title" value="${WORD}"></cs-editable></cs-card></cs-sortable>
      <cs-checkbox>${WORD}</cs-checkbox>
      <cs-draggable type="t">A new line for the order</cs-draggable>
      <cs-drop-zone accept="t files">Drop a workbook of addresses here</cs-drop-zone>
    </div>`,
    'cs-sortable, cs-drop-zone { width: auto; }',
  );
  await nextFrame();
  const { right } = rect($('#window'));
  const tooWide = deepQueryAll('*', $('#window')).filter((each) => rect(each).right > right + 1);
  expect(tooWide.map(({ localName }) => localName)).to.eql([]);
  expect($('#window').scrollWidth).to.equal(320);
});

describe('in forced colours, where backgrounds and shadows are lost', () => {
  const lineOf = (element, kind) => getComputedStyle(element)[`${kind}Style`];
  const setUp = async (markup) => {
    await emulate({ 'forced-colors': 'active' });
    await page(markup);
  };

  itWith('devtools', 'a field has a border, and an edit a ring', async () => {
    await setUp(
      '<cs-textarea label="Notes"></cs-textarea><cs-editable label="Title"></cs-editable>',
    );
    expect(lineOf($('textarea'), 'border')).to.equal('solid');
    const frame = $('cs-editable').shadowRoot.firstElementChild;
    expect(lineOf(frame, 'outline')).to.equal('none');
    $('cs-editable').edit();
    await until(() => lineOf(frame, 'outline') === 'solid');
  });

  itWith(
    'devtools',
    'lines show the held handle, the gap and the zone that is aimed at',
    async () => {
      await setUp(
        `<cs-sortable type="t">${rows('ab', HANDLE)}</cs-sortable><cs-drop-zone accept="t"></cs-drop-zone>`,
      );
      expect(lineOf($('cs-drop-zone'), 'border')).to.equal('dashed');
      await grab(handle('a'));
      expect(lineOf(row('a').nextElementSibling, 'border')).to.equal('dashed');
      await hover($('cs-drop-zone'));
      expect([
        lineOf(handle('a').shadowRoot.querySelector('button'), 'outline'),
        lineOf($('cs-drop-zone'), 'border'),
      ]).to.eql(['solid', 'solid']);
      await release();
    },
  );
});
