import { isServer } from './is-server.js';

/**
 * Whether the DOM draws nothing, as in a unit test. It then has no CSS transitions either, though a
 * test's set-up may have put an empty class in their place.
 */
export const isSimulated =
  !isServer && !('transitionProperty' in (globalThis.CSSTransition?.prototype ?? {}));
