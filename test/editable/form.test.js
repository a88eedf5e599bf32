import '../../src/editable/index.ts';
import { formSuite } from '../forms/suite.js';
import { keyboard } from '../helpers/input.js';

formSuite({
  tag: 'cs-editable',
  role: 'button',
  property: 'value',
  empty: '',
  filled: 'x',
  filledAttribute: 'value="x"',
  emptyData: [['a', '']],
  submitted: 'x',
  fill: () => keyboard.press('F2', 'x', 'Enter'),
});
