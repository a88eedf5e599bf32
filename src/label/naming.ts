/** Puts a label into a control's `aria-labelledby`, or takes it out, and keeps the other ids. */
export function setNames(label: Element, control: Element, names: boolean): void {
  label.id ||= `cs-label-${Math.random().toString(36).slice(2)}`;
  const ids = new Set(control.getAttribute('aria-labelledby')?.match(/\S+/g));
  if (names) ids.add(label.id);
  else ids.delete(label.id);
  if (ids.size) control.setAttribute('aria-labelledby', [...ids].join(' '));
  else control.removeAttribute('aria-labelledby');
}
