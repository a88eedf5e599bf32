export { CsFadeEndEvent } from '../core/events.js';
