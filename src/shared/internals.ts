// Gives an element its `ElementInternals`. The simulated DOMs of unit tests lack them, or have only
// the ARIA properties.
import { SimulatedInternals } from './simulated-internals.js';

/** The element's own internals, or a stand-in for them where the DOM has no working ones. */
export function attachInternals(element: HTMLElement): ElementInternals {
  const internals = (element as Partial<HTMLElement>).attachInternals?.();
  if (internals && 'setFormValue' in internals) return internals;
  return new SimulatedInternals(element) as unknown as ElementInternals;
}
