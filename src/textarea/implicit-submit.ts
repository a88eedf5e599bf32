import { controlsOf, defaultButtonOf } from '../field/forms.js';

/** The types of control that, by HTML's rules, keep Enter from submitting a form with no button. */
const ONE_LINE_TYPE = /^(text|search|tel|url|email|password|date.*|month|week|time|number)$/;

/** Does what Enter does in an `<input>`: presses the default button, or submits a lone field. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = defaultButtonOf(form);
  if (button) return button.click();
  const fields = controlsOf(form).filter(({ type }) => ONE_LINE_TYPE.test(type));
  if (fields.length < 2) HTMLFormElement.prototype.requestSubmit.call(form);
}
