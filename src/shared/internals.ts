// Gives an element its `ElementInternals`. The simulated DOMs of unit tests lack them, or have only
// the ARIA properties.
import { isSimulated } from './is-simulated.js';
import { simulateRetargeting } from './simulated-events.js';
import { simulateForms } from './simulated-forms.js';
import { SimulatedInternals } from './simulated-internals.js';

let isPrepared = false;

/** The element's own internals, or a stand-in for them where the DOM has no working ones. */
export function attachInternals(element: HTMLElement): ElementInternals {
  const internals = (element as Partial<HTMLElement>).attachInternals?.();
  if (internals && 'setFormValue' in internals) return internals;
  if (!isPrepared) {
    isPrepared = true;
    simulateForms();
    simulateRetargeting();
  }
  return new SimulatedInternals(element) as unknown as ElementInternals;
}

/** Whether a form-associated element is disabled, by its own attribute or by a fieldset. */
export const isDisabled = (element: Element): boolean =>
  (isSimulated ? SimulatedInternals.of(element)?.isDisabled : undefined) ??
  element.matches(':disabled');
