// Finds the `<label>` elements of fields. Reading `labels` walks the whole document, which is
// quadratic for a page of fields, so they all share one search and one observer.
import { isSimulated } from './is-simulated.js';
import { matches } from './matches.js';

type Receiver = (labels: Element[]) => void;

/** What refers to another element. */
const LINKS =
  'label,[aria-labelledby],[aria-describedby],[aria-controls],[aria-details],[aria-errormessage],[aria-activedescendant]';

/** What a field can be named or described by. */
const TARGETS = 'label,[id]';

const receivers = new WeakMap<Element, Receiver>();
/** The field that each label named at the last search. */
const labelled = new WeakMap<Element, Element>();
const staleRoots = new Set<Node>();
let observedRoots = new WeakSet<Node>();
let observer: MutationObserver | undefined;
let fieldCount = 0;

/**
 * Calls `receive` shortly, if the field has a label or refers to an element by id. Calls it again
 * when such an element comes or changes.
 */
export function watchLabels(field: Element, receive: Receiver): void {
  const root = field.getRootNode();
  if (!receivers.has(field)) fieldCount++;
  receivers.set(field, receive);
  if (!observedRoots.has(root)) {
    observedRoots.add(root);
    observer ??= new MutationObserver(noticeChanges);
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['for', 'id'] });
  }
  searchSoon(root);
}

export function unwatchLabels(field: Element): void {
  if (!receivers.delete(field) || --fieldCount) return;
  observer?.disconnect();
  observedRoots = new WeakSet();
}

function noticeChanges(records: MutationRecord[]): void {
  const mayLink = (node: Node): unknown =>
    matches(node, TARGETS) || (node as Partial<Element>).querySelector?.(TARGETS);
  for (const { type, target, addedNodes } of records) {
    const root = target.getRootNode();
    if (staleRoots.has(root) || !observedRoots.has(root)) continue;
    if (type === 'attributes' || [...addedNodes].some(mayLink)) searchSoon(root);
  }
}

function searchSoon(root: Node): void {
  if (!staleRoots.size) {
    if (document.readyState === 'loading') {
      document.addEventListener('readystatechange', search, { once: true });
    } else {
      queueMicrotask(search);
    }
  }
  staleRoots.add(root);
}

/** In happy-dom, a label's `control` is never a custom element. */
function fieldOf(label: HTMLLabelElement): Element | null | undefined {
  if (label.htmlFor) return (label.getRootNode() as Document).getElementById(label.htmlFor);
  return [...label.querySelectorAll('*')].find((element) => receivers.has(element));
}

function search(): void {
  const labelsByField = new Map<Element, Element[]>();
  const include = (field?: Element | null): Element[] | undefined => {
    if (!field || !receivers.has(field)) return undefined;
    if (!labelsByField.has(field)) labelsByField.set(field, []);
    return labelsByField.get(field);
  };
  for (const root of staleRoots) {
    for (const link of (root as ParentNode).querySelectorAll<HTMLLabelElement>(LINKS)) {
      include(link);
      if (link.localName !== 'label') continue;
      // The field that it named before may have no label now.
      include(labelled.get(link));
      const control = link.control ?? (isSimulated ? fieldOf(link) : null);
      if (include(control)?.push(link)) labelled.set(link, control!);
      else labelled.delete(link);
    }
  }
  staleRoots.clear();
  for (const [field, labels] of labelsByField) receivers.get(field)?.(labels);
}
