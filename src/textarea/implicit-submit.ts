const TEXT_FIELD = /^(text$|search|url|tel|email|password|date|month|week|time|number)/;

/** Does what Enter does in an `<input>`: presses the default button, or submits a lone field. */
export function submitImplicitly(form: HTMLFormElement): void {
  const controls = [...form.elements] as HTMLInputElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) button.click();
  else if (controls.filter(({ type }) => TEXT_FIELD.test(type)).length < 2) form.requestSubmit();
}
