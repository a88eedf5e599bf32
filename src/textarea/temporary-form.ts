// Only a form can reset a native control, or ask it for its wrapped text. A lasting form around
// each textarea would slow mounting, so one is made when it is needed.

export type NativeControl = HTMLTextAreaElement | HTMLInputElement;

function withForm<Result>(control: NativeControl, use: (form: HTMLFormElement) => Result): Result {
  if (control.form) return use(control.form);
  const form = control.ownerDocument.createElement('form');
  form.id = 'temporary';
  control.before(form);
  // The `form` attribute works only on the page. Elsewhere there is no focus to lose by moving.
  if (control.isConnected) control.setAttribute('form', form.id);
  else form.append(control);
  try {
    return use(form);
  } finally {
    control.removeAttribute('form');
    form.replaceWith(...form.childNodes);
  }
}

/** Has the control follow its default value again. */
export function resetControl(control: NativeControl): void {
  withForm(control, (form) => form.reset());
}

/** The text with a line break wherever it wraps, as `wrap="hard"` submits it. */
export function wrappedText(control: NativeControl): string {
  control.name = 'wrapped';
  const text = withForm(control, (form) => new FormData(form).get(control.name));
  control.removeAttribute('name');
  return typeof text === 'string' ? text : control.value;
}
