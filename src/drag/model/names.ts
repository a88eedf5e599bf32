// What announcements call items, targets and positions.
import { isElement, isText } from '../../dom/node-types.js';
import type { MessageValues } from '../../languages/format-message.js';
import type { Position } from '../list/item-list.js';
import { isHandle } from './handles.js';
import type { Host } from './host.js';
import { messageText, type DragMessages } from './messages.js';
import { askOptions, participants, type Participant } from './participants.js';
import type { Place } from './place.js';

/** What a message is about, and the element whose texts it is taken from. */
export interface Subject {
  textOwner: Host;
  target: Participant;
  place?: Place;
}

declare module './participants.js' {
  interface DragOption {
    /** Replaces a message about the target. */
    reword?(
      name: keyof DragMessages,
      values: Partial<MessageValues>,
      about: Subject,
    ): string | undefined;
  }
}

const NAME_LENGTH = 60;

/** The words of an element whose children do not say them. It is `''` for one that is no part of a name. */
export function ownWordsOf(node: Element): string | undefined {
  const isSilent = node.matches(
    'style,script,button:not([data-drag]),select,[hidden],[aria-hidden=true]',
  );
  if (isSilent || participants.of(node)?.list || isHandle(node)) return '';
  // Our fields and the browser's keep their text in a property.
  const { value, alt } = node as HTMLInputElement;
  const isWordless = node.matches('[type=checkbox],[type=radio],[type=password],[type=hidden]');
  if ('placeholder' in node && value && !isWordless) return ` ${value} `;
  return alt ? ` ${alt} ` : undefined;
}

export function textOf(node: Node): string {
  if (isText(node)) return node.data;
  return (isElement(node) ? ownWordsOf(node) : undefined) ?? ` ${textWithin(node)} `;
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

/** The name that the page has given an item. */
export const givenNameOf = (item: HTMLElement): string | undefined =>
  item.dataset.label || item.ariaLabel || participants.of(item)?.host.label;

/** An item's label, or else the start of its text. */
export const nameOf = (item: HTMLElement): string =>
  givenNameOf(item) || shortened(textWithin(item));

/** The start of a text, on one line. */
export function shortened(whole: string): string {
  const text = whole.replace(/\s+/g, ' ');
  return text.length > NAME_LENGTH ? text.slice(0, NAME_LENGTH).replace(/ \S*$/, '…') : text;
}

/** The same, or a plain word for an item that has no name. It is in the language of `textOwner`. */
export const spokenNameOf = (item: HTMLElement | undefined, textOwner: Host): string =>
  (item && nameOf(item)) || messageText(textOwner, 'item');

/** The text of a message about a target, unless one of its options has other words for that. */
export const textAbout = (
  name: keyof DragMessages,
  values: Partial<MessageValues>,
  about: Subject,
): string =>
  askOptions(about.target, (option) => option.reword?.(name, values, about)) ??
  messageText(about.textOwner, name, values);

export function labelOf(target: Participant): string {
  const { host, kind } = target;
  const name = kind === 'zone' ? 'zone' : 'list';
  return host.label || host.ariaLabel || textAbout(name, {}, { textOwner: host, target });
}

/** Names a zone, or a position in a list. */
export function describePlace(target: Participant, position?: Position): string {
  const list = labelOf(target);
  return position
    ? textAbout('place', { list, ...position }, { textOwner: target.host, target })
    : list;
}
