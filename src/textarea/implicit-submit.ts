const isOneLineField = (control: HTMLInputElement): boolean =>
  control.type === 'text' || control.matches('input:read-write');

/** Does what Enter does in an `<input>`: presses the default button, or submits a lone field. */
export function submitImplicitly(form: HTMLFormElement): void {
  const controls = [...form.elements] as HTMLInputElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) button.click();
  else if (controls.filter(isOneLineField).length < 2) form.requestSubmit();
}
