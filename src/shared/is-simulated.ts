import { isServer } from './is-server.js';

/** Whether the DOM draws nothing, as in a unit test. It then has no CSS transitions either. */
export const isSimulated = !isServer && !globalThis.CSSTransition;
