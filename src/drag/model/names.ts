// What announcements call items, targets and positions.
import { isElement, isText } from '../dom/nodes.js';
import { isHandle } from './handles.js';
import type { Position } from './item-list.js';
import { say } from './messages.js';
import { participants, type Host, type Participant } from './participants.js';

const NAME_LENGTH = 60;

function textOf(node: Node): string {
  if (isText(node)) return node.data;
  if (isElement(node)) {
    const isSilent = node.matches(
      'style,script,button:not([data-drag]),select,[hidden],[aria-hidden=true]',
    );
    if (isSilent || participants.of(node)?.list || isHandle(node)) return '';
    // Our fields and the browser's keep their text in a property.
    const { value, alt } = node as Element as HTMLInputElement;
    const isWordless = (node as Element).matches(
      '[type=checkbox],[type=radio],[type=password],[type=hidden]',
    );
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

/** An item's label, or else the start of its text. */
export function nameOf(item: HTMLElement): string {
  const label = item.dataset.label || item.ariaLabel || participants.of(item)?.host.label;
  if (label) return label;
  const text = textWithin(item).replace(/\s+/g, ' ');
  return text.length > NAME_LENGTH ? text.slice(0, NAME_LENGTH).replace(/ \S*$/, '…') : text;
}

/** The same, or a plain word for an item that has no name. It is in the language of `speaker`. */
export const spokenNameOf = (item: HTMLElement | undefined, speaker: Host): string =>
  (item && nameOf(item)) || say(speaker, 'item');

export function labelOf(target: Participant): string {
  const { host, list, outline, tree } = target;
  const label = host.label || host.ariaLabel || tree?.outline!.labelOf(target);
  return label || say(host, list || outline ? 'list' : 'zone');
}

/** Names a zone, or a position in a list. */
export function describePlace(target: Participant, position?: Position): string {
  if (target.tree && position) return target.tree.outline!.describePlace(target, position);
  const list = labelOf(target);
  return position ? say(target.host, 'place', { list, ...position }) : list;
}
