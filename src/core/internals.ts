// Gives an element its `ElementInternals`. The simulated DOMs of unit tests lack them, or have only
// the ARIA properties.
import { simulateRetargeting } from '../compat/test-dom/simulated-events.js';
import { simulateForms } from '../compat/test-dom/simulated-forms.js';
import { SimulatedInternals } from '../compat/test-dom/simulated-internals.js';
import { isSimulated } from '../runtime/environment.js';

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
