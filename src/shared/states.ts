/** Turns a custom state on or off. CSS matches the state with, for example, `:state(over)`. */
export function setState(internals: ElementInternals, state: string, on: boolean): void {
  try {
    if (on) internals.states.add(state);
    else internals.states.delete(state);
  } catch {
    // A server has no `states`. Older browsers and polyfills refuse a name with no leading dashes.
  }
}
