/**
 * Whether there is no DOM to render into. Lit's own `isServer` is true wherever Node loads it, even
 * in a unit test with a simulated DOM. The `document` of Lit's server shim cannot be searched.
 */
export const isServer = !globalThis.document?.querySelector;

/**
 * Whether the DOM draws nothing, as in a unit test. It then has no CSS transitions either, though a
 * test's set-up may have put an empty class in their place.
 */
export const isSimulated =
  !isServer && !('transitionProperty' in (globalThis.CSSTransition?.prototype ?? {}));
