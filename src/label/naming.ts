// Makes a label the accessible name of its control, through the control's `aria-labelledby`.
import { setAttribute } from '../shared/reflect.js';

type Label = Element & { for: string; control: Element | null };

/** The control that a label names, and the label's id in that control's attribute. */
interface Link {
  control: Element | null;
  id: string;
}

/** The connected labels that have a `for`. */
const links = new Map<Label, Link>();
let treeObserver: MutationObserver | undefined;

/** Adds or removes the label's id, and keeps the control's other ids. */
function setLinked({ control, id }: Link, isLinked: boolean): void {
  if (!control) return;
  const ids = new Set(control.getAttribute('aria-labelledby')?.match(/\S+/g));
  if (ids.has(id) === isLinked) return;
  if (isLinked) ids.add(id);
  else ids.delete(id);
  setAttribute(control, 'aria-labelledby', [...ids].join(' ') || null);
}

function updateLink(label: Label): void {
  const previous = links.get(label);
  const { control } = label;
  if (control) label.id ||= `cs-label-${Math.random().toString(36).slice(2)}`;
  const link = { control, id: label.id };
  if (previous && (previous.control !== control || previous.id !== link.id))
    setLinked(previous, false);
  setLinked(link, true);
  links.set(label, link);
}

/** Links a label to its control, even if that is added later, replaced, or stripped by a morph. */
export function nameControl(label: Label): void {
  updateLink(label);
  treeObserver ??= new MutationObserver(() => {
    for (const each of links.keys()) updateLink(each);
  });
  if (label.for && label.isConnected) {
    treeObserver.observe(label.getRootNode(), {
      subtree: true,
      childList: true,
      attributeFilter: ['id', 'aria-labelledby'],
    });
  } else {
    links.delete(label);
    if (!links.size) treeObserver.disconnect();
  }
}
