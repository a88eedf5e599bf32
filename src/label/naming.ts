// Makes a label the accessible name of its control, through the control's `aria-labelledby`.

type Label = Element & { for: string; control: Element | null };

/** The connected labels that have a `for`, each with the control that it names now. */
const linkedControls = new Map<Label, Element | null>();
let treeObserver: MutationObserver | undefined;

/** Adds or removes the label's id, and keeps the control's other ids. */
function setLinked(label: Label, control: Element, isLinked: boolean): void {
  label.id ||= `cs-label-${Math.random().toString(36).slice(2)}`;
  const ids = new Set(control.getAttribute('aria-labelledby')?.match(/\S+/g));
  if (isLinked) ids.add(label.id);
  else ids.delete(label.id);
  if (ids.size) control.setAttribute('aria-labelledby', [...ids].join(' '));
  else control.removeAttribute('aria-labelledby');
}

function updateLink(label: Label): void {
  const previous = linkedControls.get(label);
  const { control } = label;
  if (previous && previous !== control) setLinked(label, previous, false);
  if (control && control !== previous) setLinked(label, control, true);
  linkedControls.set(label, control);
}

/** Links a label to its control, even if the control is added later or replaced. */
export function nameControl(label: Label): void {
  updateLink(label);
  treeObserver ??= new MutationObserver(() => {
    for (const each of linkedControls.keys()) updateLink(each);
  });
  if (label.for && label.isConnected) {
    treeObserver.observe(label.getRootNode(), { subtree: true, childList: true });
  } else {
    linkedControls.delete(label);
    if (!linkedControls.size) treeObserver.disconnect();
  }
}
