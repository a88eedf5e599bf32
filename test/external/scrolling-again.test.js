import { runAgain } from './again.js';

const SCROLLS_TOO = 'the browser scrolls too, at the very edge';

await runAgain(['sortable/autoscroll', 'sortable/virtual', 'tree/pointer'], {
  'is off at scroll-speed="0", and on at a speed that is no number': SCROLLS_TOO,
  'covers the distance that the clock asks for with smooth scrolling': SCROLLS_TOO,
  'covers the distance that the clock asks for with mandatory snapping': SCROLLS_TOO,
  'covers the distance that the clock asks for with a busy main thread': SCROLLS_TOO,
});
