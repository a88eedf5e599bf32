// What can be said of one item: its key, name and handle.
import { participants } from './participants.js';

/** Spacers and previews: elements that stand among the items during a drag, and are not items. */
export const temporaryNodes = new WeakSet<Node>();

/** The items of every drag that has not ended. */
export const held = new WeakSet<Element>();

export interface Handle extends HTMLElement {
  requestUpdate(): void;
}

export const handles = new WeakSet<Element>();

/** What keeps its own presses and keys inside an item. */
export const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[controls],[contenteditable],[role=slider],[data-no-drag]';

const NAME_LENGTH = 60;

export const keyOf = (item: Element): string => item.getAttribute('data-key') ?? item.id;

export const isLocked = (item: Element): boolean =>
  (item.getAttribute('data-locked') ?? 'false') !== 'false';

/** The item's own handle, in its light or shadow DOM. Those of lists inside it do not count. */
export function handleOf(parent: Element | ShadowRoot): Handle | undefined {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (handles.has(child)) return child as Handle;
    const participant = participants.get(child);
    const handle = participant?.list || participant?.payload ? undefined : handleOf(child);
    if (handle) return handle;
  }
  const { shadowRoot } = parent as Element;
  return shadowRoot ? handleOf(shadowRoot) : undefined;
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof Element) {
    const isSilent = 'style,script,button,select,[hidden],[aria-hidden=true]';
    if (handles.has(node) || participants.get(node)?.list || node.matches(isSilent)) return '';
    // Fields, ours and the browser's, keep their text in a property.
    const { value, alt } = node as HTMLInputElement;
    const isWordless = node.matches('[type=checkbox],[type=radio],[type=password],[type=hidden]');
    if ('placeholder' in node && value && !isWordless) return ` ${value} `;
    if (alt) return ` ${alt} `;
  }
  return ` ${textWithin(node)} `;
}

function textWithin(node: Node): string {
  let text = '';
  for (let child = node.firstChild; child; child = child.nextSibling) {
    text += textOf(child);
    if (text.trim().length > NAME_LENGTH) break;
  }
  const { shadowRoot } = node as Element;
  return text.trim() || (shadowRoot ? textWithin(shadowRoot) : '');
}

/** What announcements and the handle call an item: its label, else the start of its text. */
export function nameOf(item: HTMLElement): string {
  const label = item.dataset.label || item.ariaLabel || participants.get(item)?.host.label;
  if (label) return label;
  const text = textWithin(item).replace(/\s+/g, ' ');
  return text.length > NAME_LENGTH ? text.slice(0, NAME_LENGTH).replace(/ \S*$/, '…') : text;
}

export function focusItem(item: HTMLElement | undefined, preventScroll?: boolean): void {
  if (item) (handleOf(item) ?? item).focus({ preventScroll });
}

/** The attribute of a selected item. */
export const SELECTED = 'data-cs-selected';
