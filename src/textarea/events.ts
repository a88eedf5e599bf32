export { CsFadeEndEvent } from '../core/fade.js';
