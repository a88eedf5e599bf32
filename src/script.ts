// What cardstock.min.js holds. A page that loads it cannot import more.
import './external/index.js';

export * from './index.js';
