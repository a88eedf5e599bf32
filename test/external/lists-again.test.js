import { runAgain } from './again.js';

const BROWSERS = 'the browser decides what ends its drag';

await runAgain(['sortable/mouse', 'sortable/between', 'sortable/line', 'sortable/multiple'], {
  'leaves nothing behind after window blur': 'the drag goes on in the other window',
  'leaves nothing behind after pointercancel': BROWSERS,
  'leaves nothing behind after the context menu': BROWSERS,
  'leaves nothing behind after a right click': BROWSERS,
  'cancels over blank page, and looks so beforehand': 'the browser sets the cursor',
});
