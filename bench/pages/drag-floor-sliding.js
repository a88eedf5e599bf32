// The least that it can cost with rows that slide.
import { listenForBareDrag } from './bare-drag.js';
import { offer } from './lists.js';

offer(() => listenForBareDrag({ slides: true }));
