// The baseline for a pointer drag: its cost with no library and no animation.
import { listenForBareDrag } from './bare-drag.js';
import { offer } from './lists.js';

offer(() => listenForBareDrag({ slides: false }));
