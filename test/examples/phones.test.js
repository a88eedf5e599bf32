import { expect } from '@open-wc/testing';
import '../../stories/examples/address-book/address-book.ts';
import '../../stories/examples/board/board.ts';
import '../../stories/examples/checklist/builder.ts';
import '../../stories/examples/outliner/outliner.ts';
import { itWith } from '../helpers/browser.js';
import { deepQueryAll } from '../helpers/drag.js';
import { touchScreen } from '../helpers/phone.js';
import { until } from '../helpers/wait.js';
import { open } from './helpers.js';

describe('on a touch screen', () => {
  for (const tag of ['address-book', 'task-board', 'checklist-builder', 'card-outliner']) {
    itWith('devtools', `<${tag}> has no field so small that iOS would zoom in on it`, async () => {
      await touchScreen();
      const app = await open(tag, {}, '390px');
      // An editable has no field until it is opened.
      app.shadowRoot.querySelector('cs-editable')?.edit();
      const findFields = () =>
        deepQueryAll(
          'cs-editable, textarea, select, input:not([type=checkbox], [type=file])',
          app.shadowRoot,
        );
      await until(() => findFields().length);
      const sizes = findFields().map((field) => parseFloat(getComputedStyle(field).fontSize));
      expect(Math.min(...sizes)).to.be.at.least(16);
    });
  }
});
