// The baseline for a drag with sliding rows: its cost with no library.
import { listenForBareDrag } from './bare-drag.js';
import { offer } from './lists.js';

offer(() => listenForBareDrag({ slides: true }));
