// Chrome before 135, Firefox before 136 and simulated DOMs cannot refer to an element across a shadow
// root. There a control gets a copy of the text that names or describes it. This can go when our oldest
// browsers and those DOMs have `ariaLabelledByElements`.
import { renderedChildren } from '../../dom/flat-tree.js';
import { setAttribute } from '../../dom/reflect.js';
import { hiddenPart } from '../../dom/slots.js';
import { setText } from './plain-text.js';

type Watchers = WeakMap<Element, MutationObserver>;

const COPY_ID = 'copied-description';

const nameWatchers: Watchers = new WeakMap();
const descriptionWatchers: Watchers = new WeakMap();

/** The text that a screen reader finds in a label, without that of a control inside it. */
function spokenText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType !== Node.ELEMENT_NODE || 'validity' in node) return '';
  const element = node as Element;
  const isSilent = (child: Node): unknown =>
    (child as Partial<Element>).matches?.('style,script,[hidden],[aria-hidden=true]');
  const text =
    element.getAttribute('aria-label') ??
    element.getAttribute('alt') ??
    renderedChildren(element)
      .map((child) => (isSilent(child) ? '' : spokenText(child)))
      .join('');
  return /^(div|p|li|br|img)$/.test(element.localName) ? ` ${text} ` : text;
}

/** Gives `write` the text of the elements, now and whenever it changes. */
function follow(
  watchers: Watchers,
  control: Element,
  elements: readonly Element[],
  write: (text: string) => void,
): void {
  const copy = (): void => write(elements.map(spokenText).join(' ').replace(/\s+/g, ' ').trim());
  copy();
  watchers.get(control)?.disconnect();
  if (!elements.length || !control.isConnected) return;
  const watcher = new MutationObserver(copy);
  watchers.set(control, watcher);
  for (const element of elements)
    watcher.observe(element, { subtree: true, childList: true, characterData: true });
}

/** `otherwise` is the name while the elements have no text. */
export function copyName(
  control: Element,
  elements: readonly Element[],
  otherwise: string | null,
): void {
  follow(nameWatchers, control, elements, (text) =>
    setAttribute(control, 'aria-label', text || otherwise),
  );
}

/** Elements beside the control are referred to by id, and a hidden one holds the text of the rest. */
export function copyDescription(control: Element, elements: readonly Element[]): void {
  const root = control.getRootNode() as ShadowRoot;
  const isBeside = (element: Element): boolean => element.getRootNode() === root;
  const others = elements.filter((element) => !isBeside(element));
  const ids = elements.filter(isBeside).map(({ id }) => id);
  follow(descriptionWatchers, control, others, (text) => {
    if (text || root.getElementById(COPY_ID)) setText(hiddenPart(root, 'span', COPY_ID), text);
    setAttribute(control, 'aria-describedby', (text ? [COPY_ID, ...ids] : ids).join(' ') || null);
  });
}
