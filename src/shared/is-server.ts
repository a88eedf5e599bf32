/**
 * Whether there is no DOM to render into. Lit's own `isServer` is true wherever Node loads it, even
 * in a unit test with a simulated DOM. The `document` of Lit's server shim cannot be searched.
 */
export const isServer = !globalThis.document?.querySelector;
