import { expect } from '@open-wc/testing';
import '../../src/tree/index.ts';
import { captureWarnings } from '../helpers/browser.js';
import { $, drag, order, page, row, rows } from '../helpers/drag.js';
import { until } from '../helpers/wait.js';

it('external names its import, drags as usual without it, and works once that comes', async () => {
  const warnings = captureWarnings();
  await page(`<cs-sortable external>${rows('abc')}</cs-sortable><cs-draggable external>d</cs-draggable>
    <cs-drop-zone external></cs-drop-zone><cs-tree external></cs-tree>
    <cs-sortable id="empty" type="t"></cs-sortable>`);
  await until(() => warnings.length === 4);
  for (const warning of warnings)
    expect(warning).to.include("import 'cardstock-elements/external'");
  await drag(row('a'), row('c'));
  expect(order()).to.equal('bca');

  $('#empty').external = true;
  await $('#empty').updateComplete;
  expect($('#empty').tabIndex).to.equal(-1);
  await import('../../src/external/index.ts');
  expect($('#empty').tabIndex).to.equal(0);
});
