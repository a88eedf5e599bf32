export { CsFadeEndEvent } from '../shared/events.js';
