// What a field needs to know about its form. A control's name can hide any property of a form, so
// these are taken from the prototype.
import type { Field } from './form-control.js';

/** Who asked for a validity check: a script that only wants to know, or one control's report. */
type Check = 'silent' | 'control';

let currentCheck: Check | undefined;
const watchedForms = new WeakSet<HTMLFormElement>();

export const controlsOf = (form: HTMLFormElement): HTMLInputElement[] => [
  ...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<HTMLInputElement>),
];

export const attributeOf = (form: HTMLFormElement | null, name: string): string | null =>
  form && Element.prototype.getAttribute.call(form, name);

/** The button that Enter presses. An image button counts, though `form.elements` leaves it out. */
export function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  const root = Node.prototype.getRootNode.call(form) as ParentNode;
  return [...root.querySelectorAll<HTMLInputElement>('button, input')].find(
    (each) => each.form === form && (each.type === 'submit' || each.type === 'image'),
  );
}

/** The types of control that, by HTML's rules, keep Enter from submitting a form with no button. */
const ONE_LINE_TYPE = /^(text|search|tel|url|email|password|date.*|month|week|time|number)$/;

/** Does what Enter does in an `<input>`: presses the default button, or submits a lone field. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = defaultButtonOf(form);
  if (button) return button.click();
  const fields = controlsOf(form).filter(({ type }) => ONE_LINE_TYPE.test(type));
  if (fields.length < 2) HTMLFormElement.prototype.requestSubmit.call(form);
}

/** Repeats on a field an event of its control that does not leave a shadow root by itself. */
export function relay(event: Event, field: Element): void {
  field.dispatchEvent(new Event(event.type, event));
}

/** What the browser is to bring back when the user returns to the page. */
export function stateForBack(field: Field): string | undefined {
  const state = field.enteredState;
  if (state === undefined) return undefined;
  const settings = [field.getAttribute('autocomplete'), attributeOf(field.form, 'autocomplete')];
  return settings.some((setting) => setting?.toLowerCase() === 'off') ? undefined : state;
}

/** Why `invalid` is being fired. `form` stands for a submit, or the form's `reportValidity()`. */
export const causeOfInvalid = (): Check | 'form' => currentCheck ?? 'form';

export function runCheck(check: Check, run: () => boolean): boolean {
  const outer = currentCheck;
  currentCheck = check;
  try {
    return run();
  } finally {
    currentCheck = outer;
  }
}

/**
 * A failed submit must mark a field, and `form.checkValidity()` must not. Both fire the same
 * `invalid` event, so the only way to tell them apart is to wrap that method on the form.
 */
export function watchSilentChecks(form: HTMLFormElement): void {
  if (watchedForms.has(form)) return;
  watchedForms.add(form);
  // The page, or another copy of the library, may have wrapped it too.
  const wrapped = Object.getOwnPropertyDescriptor(form, 'checkValidity')?.value;
  Reflect.defineProperty(form, 'checkValidity', {
    configurable: true,
    writable: true,
    value: () =>
      runCheck('silent', () => (wrapped ?? HTMLFormElement.prototype.checkValidity).call(form)),
  });
}
