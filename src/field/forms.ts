// What a field needs to know about its form. A control's name can hide any property of a form, so
// these are taken from the prototype.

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
