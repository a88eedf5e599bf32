// The least that a pointer drag can cost.
import { listenForBareDrag } from './bare-drag.js';
import { offer } from './lists.js';

offer(() => listenForBareDrag({ slides: false }));
