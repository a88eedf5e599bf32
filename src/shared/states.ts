/** Turns a custom state on or off. CSS matches the state with, for example, `:state(over)`. */
export function setState(internals: ElementInternals, state: string, on: boolean): void {
  // `states` is missing during server rendering.
  if (on) internals.states?.add(state);
  else internals.states?.delete(state);
}
