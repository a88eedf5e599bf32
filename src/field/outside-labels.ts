// Finds the `<label>` elements of fields. Reading `labels` walks the whole document, which is
// quadratic for a page of fields, so they all share one search.
import { LinkWatcher, type Root } from '../dom/link-watcher.js';
import { isSimulated } from '../runtime/environment.js';
import { ARIA_REFERENCES } from './aria-links.js';

type Receiver = (labels: Element[]) => void;

/** A label, or the answer to an id. An id that finds no element is null. */
type Link = Element | null;

/** The attributes by which a field refers to other elements. */
const REFERENCES = ['aria-labelledby', 'aria-describedby', ...Object.keys(ARIA_REFERENCES)];
const REFERRING = REFERENCES.map((name) => `[${name}]`).join();

const receivers = new WeakMap<Element, Receiver>();
/** What each field was linked to at the last search of its root. */
const lastLinks = new WeakMap<Node, Map<Element, Link[]>>();
/** The labels that have named a field. */
const usedLabels = new WeakSet<Element>();

const watcher = new LinkWatcher<Element>({
  attributes: REFERENCES,
  concerns: (element, fields) =>
    fields.has(element) ||
    usedLabels.has(element) ||
    (element.localName === 'label' && fields.has(controlOf(element as HTMLLabelElement)!)),
  update: search,
});

/**
 * Calls `receive` shortly, if the field has a label or refers to an element by id. Calls it again
 * when such an element comes or goes.
 */
export function watchLabels(field: Element, receive: Receiver): void {
  receivers.set(field, receive);
  // A field that was only moved has forgotten its labels too.
  lastLinks.get(field.getRootNode())?.delete(field);
  watcher.add(field);
}

export function unwatchLabels(field: Element): void {
  watcher.delete(field);
}

function controlOf(label: HTMLLabelElement): Element | null | undefined {
  if (label.control || !isSimulated) return label.control;
  // In happy-dom, a label's `control` is never a custom element.
  if (label.htmlFor) return (label.getRootNode() as Partial<Root>).getElementById?.(label.htmlFor);
  return [...label.querySelectorAll('*')].find((element) => receivers.has(element));
}

const referredIds = (field: Element): string[] =>
  REFERENCES.flatMap((name) => field.getAttribute(name)?.match(/\S+/g) ?? []);

const isSameList = (one: Link[], other: Link[]): boolean =>
  one.length === other.length && one.every((element, index) => element === other[index]);

function search(root: Root, fields: ReadonlySet<Element>): Set<string> {
  const last = lastLinks.get(root);
  // A field that had links at the last search may have none now.
  const labelsByField = new Map<Element, Element[]>();
  for (const field of [...(last?.keys() ?? []), ...root.querySelectorAll(REFERRING)])
    if (fields.has(field)) labelsByField.set(field, []);
  for (const label of root.querySelectorAll('label')) {
    const field = controlOf(label);
    if (!field || !fields.has(field)) continue;
    usedLabels.add(label);
    labelsByField.set(field, [...(labelsByField.get(field) ?? []), label]);
  }

  const ids = new Set<string>();
  const links = new Map<Element, Link[]>();
  lastLinks.set(root, links);
  for (const [field, labels] of labelsByField) {
    const referred = referredIds(field);
    for (const id of field.id ? [field.id, ...referred] : referred) ids.add(id);
    const linked = [...labels, ...referred.map((id) => root.getElementById(id))];
    links.set(field, linked);
    const before = last?.get(field);
    if (!before || !isSameList(linked, before)) receivers.get(field)!(labels);
  }
  return ids;
}
