// Which item an event is in, and whether something inside the item has its own use for it.
import { isField } from '../dom/elements.js';
import { pathOf } from '../dom/listen.js';
import { styleOf } from '../dom/measure.js';
import { hasFlag } from '../list/items.js';
import { isHandle } from '../model/handles.js';
import type { Participant } from '../model/participants.js';

const WIDGET_ROLES =
  'slider spinbutton scrollbar textbox searchbox combobox listbox menu menubar dialog alertdialog application';

/** What keeps its own presses and keys inside an item. */
const CONTROLS = [
  'button,input,select,textarea,label,summary,dialog,[popover],[controls],[draggable=true]',
  '[contenteditable]:not([contenteditable=false]),[role=separator][tabindex],[data-no-drag]',
  ...WIDGET_ROLES.split(' ').map((role) => `[role=${role}]`),
].join();

/** A link keeps its clicks and keys, and a press on it still drags the item. */
const LINKS = 'a[href]';

/** So does a custom field, such as a closed editable or the words of a checkbox. */
const isCustomField = (element: Element): boolean => 'formAssociated' in element.constructor;

export const INTERACTIVE = `${CONTROLS},${LINKS}`;

/** How large the corner is by which a browser lets the user resize an element. */
const RESIZER_SIZE = 16;

export interface Grip {
  item: HTMLElement;
  /** `shared` is a control with `data-drag`. Like a link, it keeps its clicks and keys. */
  on: 'handle' | 'control' | 'link' | 'shared' | 'body';
  /** The elements from the event's target up to the item, without the item. */
  inside: HTMLElement[];
}

/** Whether an element inside a control with `data-drag` keeps a press. The control's own buttons do not. */
const keepsPress = (part: HTMLElement, control: Element): boolean =>
  control.contains(part)
    ? part.matches(CONTROLS)
    : isField(part) && !part.matches('[type=checkbox]');

/** Events bubble from the inside out, so the deepest source that has an item there gets them. */
const owners = new WeakMap<Event, Participant>();

/** Finds the item that an event is in, and keeps the event from the sources further out. */
export function claimGrip(event: Event, source: Participant): Grip | undefined {
  if ((owners.get(event) ?? source) !== source) return undefined;
  const grip = findGrip(event, source);
  if (grip) owners.set(event, source);
  return grip;
}

export function findGrip(event: Event, source: Participant): Grip | undefined {
  const path = pathOf(event);
  const item = source.list ? source.list.itemAmong(path) : source.host;
  if (!item) return undefined;
  const inside = path.slice(0, path.indexOf(item));
  const has = (selector: string): boolean => inside.some((element) => element.matches(selector));
  if (inside.some(isHandle)) return { item, inside, on: 'handle' };
  const shared = inside.findIndex((element) => hasFlag(element, 'data-drag'));
  if (shared >= 0 && !inside.slice(0, shared).some((part) => keepsPress(part, inside[shared]!)))
    return { item, inside, on: 'shared' };
  if (isField(item) || has(CONTROLS)) return { item, inside, on: 'control' };
  return { item, inside, on: has(LINKS) || inside.some(isCustomField) ? 'link' : 'body' };
}

/** Whether a key is meant for the item as a whole: it is on the handle, or on the item itself. */
export const receivesKeyboard = ({ on, inside }: Grip): boolean =>
  on === 'handle' || (on === 'body' && !inside.length);

/** Whether a press is on a scrollbar, a resize corner, or an overlay that the item has opened. */
export function isOnOwnFeature(event: PointerEvent, { inside }: Grip): boolean {
  if (inside.some((element) => styleOf(element).position === 'fixed')) return true;
  const target = pathOf(event)[0]!;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target;
  const { offsetX: x, offsetY: y } = event;
  // An inline element has no scrollbars. This check can go when Firefox (153) gives it no scroll size.
  if (!clientWidth) return false;
  const { resize, direction, overflow } = styleOf(target);
  if (overflow === 'visible') return false;
  const fromSide = direction === 'rtl' ? x : clientWidth - x;
  return (
    (resize !== 'none' && Math.max(fromSide, clientHeight - y) < RESIZER_SIZE) ||
    (scrollHeight > clientHeight && (x < 0 || x > clientWidth)) ||
    (scrollWidth > clientWidth && y > clientHeight)
  );
}
