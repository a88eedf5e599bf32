// Makes a label part of its control's accessible name, through the control's `aria-labelledby`.
//
// It links by id, because testing tools such as Testing Library do not follow
// `ariaLabelledByElements`. What it writes depends on the markup alone. So it is the same on each
// load, and it is known for ours in a clone or a cached copy of the page.
import { LinkWatcher, type Root } from '../dom/link-watcher.js';
import { setAttribute } from '../dom/reflect.js';
import { sharedByCopies } from '../runtime/shared-state.js';

type Label = Element & { for: string; control: Element | null };

const LABELLED_BY = 'aria-labelledby';
/** Repeats our `aria-labelledby` if that has one of the page's ids, and so could be the page's. */
const WRITTEN = 'data-cs-labelledby';
const MAY_BE_WRITTEN = `[id^=cs-label-],[${LABELLED_BY}^=cs-label-],[${WRITTEN}]`;

const isOurId = (id: string): boolean => /^cs-label-\d+-for-/.test(id);

const idFor = (control: Element, index: number): string =>
  `cs-label-${index + 1}-for-${control.id.replace(/\s/g, encodeURIComponent)}`;

function hasOurLink(control: Element): boolean {
  const ids = control.getAttribute(LABELLED_BY);
  return !!ids && (ids === control.getAttribute(WRITTEN) || ids.split(' ').every(isOurId));
}

/** As with a native label, the page's own ARIA comes first. */
function isNamedByPage(control: Element): boolean {
  const hasLink = control.getAttribute(LABELLED_BY) || control.ariaLabelledByElements?.length;
  return !!control.getAttribute('aria-label')?.trim() || (!!hasLink && !hasOurLink(control));
}

const inPageOrder = (one: Element, other: Element): number =>
  one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The labels of each control that we name. `aria-labelledby` would hide the native ones. */
function findLabels(root: Root, ours: ReadonlySet<Label>): Map<Element, Element[]> {
  const labelsByControl = new Map<Element, Element[]>();
  for (const label of ours) {
    const { control } = label;
    if (control && !isNamedByPage(control))
      labelsByControl.set(control, [...(labelsByControl.get(control) ?? []), label]);
  }
  for (const label of root.querySelectorAll('label'))
    labelsByControl.get(label.control!)?.push(label);
  return labelsByControl;
}

function link(control: Element, labels: Element[]): void {
  const ids = labels.map((label, index) => {
    if (!label.id || isOurId(label.id)) setAttribute(label, 'id', idFor(control, index));
    return label.id;
  });
  setAttribute(control, LABELLED_BY, ids.join(' '));
  setAttribute(control, WRITTEN, ids.every(isOurId) ? null : ids.join(' '));
}

function unlink(element: Element): void {
  if (isOurId(element.id)) element.removeAttribute('id');
  if (hasOurLink(element)) element.removeAttribute(LABELLED_BY);
  element.removeAttribute(WRITTEN);
}

/** The controls and labels that are linked in each root. */
const linkedIn = new WeakMap<Node, Set<Element>>();

function update(root: Root, ours: ReadonlySet<Label>): Set<string> {
  const linked = new Set<Element>();
  for (const [control, all] of findLabels(root, ours)) {
    // A label inside another is read with that one.
    const labels = all.filter((label) => !all.some((each) => each.contains(label.parentNode)));
    link(control, labels.sort(inPageOrder));
    for (const element of [control, ...labels]) linked.add(element);
  }
  for (const element of [...(linkedIn.get(root) ?? []), ...root.querySelectorAll(MAY_BE_WRITTEN)])
    if (!linked.has(element)) unlink(element);
  linkedIn.set(root, linked);
  return new Set([...[...ours].map((label) => label.for), ...[...linked].map(({ id }) => id)]);
}

const concerns = (element: Element): boolean =>
  element.matches(MAY_BE_WRITTEN) ||
  (element.localName === 'label' &&
    !!(element as HTMLLabelElement).control?.matches(MAY_BE_WRITTEN));

// Two watchers would each remove what the other has written.
const watcher = sharedByCopies(
  'labelWatcher',
  new LinkWatcher<Label>({ attributes: [LABELLED_BY, 'aria-label'], concerns, update }),
);

/** Links a label to its control, even if that is added later, replaced, or stripped by a morph. */
export function nameControl(label: Label): void {
  if (label.for && label.isConnected) watcher.add(label);
  else watcher.delete(label);
}
