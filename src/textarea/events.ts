export { CsFadeEndEvent } from '../shared/fade.js';
