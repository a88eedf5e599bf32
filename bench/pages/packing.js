import { packDown } from '../../dist/columns/pack.js';

window.bench = { packDown };
