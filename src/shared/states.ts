/** Turns a custom state, as in `:state(over)`, on or off. */
export function setState(internals: ElementInternals, state: string, on: boolean): void {
  // On a server, the internals have no states.
  if (on) internals.states?.add(state);
  else internals.states?.delete(state);
}
