type Label = Element & { for: string; control: Element | null };

/** The connected labels that have a `for`, and the control that each names at present. */
const named = new Map<Label, Element | null>();
let arrivals: MutationObserver | undefined;

/** Puts a label into a control's `aria-labelledby`, or takes it out, and keeps the other ids. */
function setNames(label: Label, control: Element, names: boolean): void {
  label.id ||= `cs-label-${Math.random().toString(36).slice(2)}`;
  const ids = new Set(control.getAttribute('aria-labelledby')?.match(/\S+/g));
  if (names) ids.add(label.id);
  else ids.delete(label.id);
  if (ids.size) control.setAttribute('aria-labelledby', [...ids].join(' '));
  else control.removeAttribute('aria-labelledby');
}

function relink(last: Element | null | undefined, label: Label): void {
  const { control } = label;
  if (last && last !== control) setNames(label, last, false);
  if (control && control !== last) setNames(label, control, true);
  named.set(label, control);
}

/** Keeps a label naming its control, which may come later than the label, or be replaced. */
export function nameControl(label: Label): void {
  relink(named.get(label), label);
  arrivals ??= new MutationObserver(() => named.forEach(relink));
  if (label.for && label.isConnected) {
    arrivals.observe(label.getRootNode(), { subtree: true, childList: true });
  } else {
    named.delete(label);
    if (!named.size) arrivals.disconnect();
  }
}
