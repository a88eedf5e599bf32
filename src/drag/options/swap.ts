// `swap`: the dragged item trades places with the one that it is dropped on.
import { warnOnce } from '../../runtime/warn.js';
import { isRendered } from '../dom/elements.js';
import { rectOf, scaleOf } from '../dom/measure.js';
import { along, endOf } from '../geometry/directions.js';
import { distance, minus, nearestIn, ORIGIN } from '../geometry/rects.js';
import { bisect, nearest } from '../geometry/search.js';
import type { ItemList } from '../list/item-list.js';
import { isDragged, isLocked } from '../list/items.js';
import { openMarkedList } from '../marker/list-marks.js';
import { reportChange } from '../model/commit.js';
import { keyAt, leavingIn } from '../model/describe-drop.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { DropDescription } from '../model/events.js';
import type { Commit } from '../model/hooks.js';
import { acceptedTypes, type DragEffect } from '../model/host.js';
import { messageText } from '../model/messages.js';
import { spokenNameOf } from '../model/names.js';
import { isControlled, typeOf, type DragOption, type Participant } from '../model/participants.js';
import type { Place } from '../model/place.js';
import { restingRectOf, slide } from '../motion/slide.js';
import { rectsOf, type Aim, type Layout } from '../placement/gap-index.js';

/** A pointer that crosses the space between two boxes is not taken to have left them both. */
const NEAR_BOX = 8;

/** The box that the pointer is on, or just beside. */
function boxIndexAt(layout: Layout, aim: Aim): number | undefined {
  const hit = aim.findHit?.();
  if (hit !== -1) return hit;
  const index = nearestBoxIndex(layout, aim);
  const isNear = distance(nearestIn(layout.rectAt(index), aim.pointer), aim.pointer) <= NEAR_BOX;
  return isNear ? index : undefined;
}

function nearestBoxIndex(layout: Layout, { pointer, lastIndex }: Aim): number {
  const { flow, count, spacing, rectAt } = layout;
  if (flow.wraps) return nearest(rectsOf(layout), pointer, flow.axis);
  const hasPassed = (index: number): boolean =>
    along(pointer, flow) > endOf(rectAt(index), flow) + spacing / 2;
  return Math.min(bisect(count, hasPassed, lastIndex), count - 1);
}

/** Whether the item that the drop displaces could go where the dragged one comes from. */
function canSwap({ source, keys }: DraggedItems, target: Participant, effect: DragEffect): boolean {
  const canGoBack =
    target === source ||
    (source.list &&
      !source.group &&
      isControlled(source) === isControlled(target) &&
      acceptedTypes(source.host).includes(typeOf(target)));
  if (canGoBack && keys.length === 1 && effect === 'move') return true;
  warnOnce(
    target.host,
    'swap needs one item that is moved from a list. That list must accept this type, and be controlled if and only if this one is.',
  );
  return false;
}

function prepareCommit(
  dragged: DraggedItems,
  place: Place,
  drop: DropDescription,
): Commit | undefined {
  const { source } = dragged;
  const { target, insertIndex, isOnItem } = place;
  if (!isOnItem || !source.list || !target.list) return undefined;
  const element = target.list.at(insertIndex);
  const other = spokenNameOf(element, target.host);
  const start = element && target !== source && rectOf(element);
  const findIn = (list: ItemList): HTMLElement | undefined =>
    list.holds(element) ? element : list.find(drop.swapKey!);
  return {
    isPossible: () => !!findIn(target.list),
    describe: (values) => messageText(source.host, 'swapped', { ...values, other }),
    run() {
      if (isControlled(target)) return [];
      const [item, displaced] = [dragged.item!, findIn(target.list)!];
      const next = item.nextElementSibling;
      source.list.willEdit();
      target.list.insert(item, displaced);
      source.list.insert(displaced, next === displaced ? item : next);
      reportChange([...new Set([source, target])]);
      return [item];
    },
    slideOthers() {
      const box = findIn(source.list);
      if (!start || !box || !isRendered(box)) return [];
      return slide([{ box, from: minus(start, restingRectOf(box)), to: ORIGIN }], scaleOf(box));
    },
  };
}

export const SWAP: DragOption = {
  style: { liftsItem: true, makesRoom: false },
  prepareCommit,
  openPlacement: (options) =>
    openMarkedList(
      options,
      { isOnItem: true, indexAt: boxIndexAt },
      ({ layout, boxIndex, boxes }) => ({
        shape: 'outline',
        rect: layout.rectAt(boxIndex),
        row: boxes[boxIndex],
      }),
    ),
  judge(verdict, dragged, target, effect) {
    const isAsked = verdict === 'accepts' && target.options.includes(SWAP);
    return isAsked && !canSwap(dragged, target, effect) ? 'refuses' : verdict;
  },
  isFree({ target: { list }, insertIndex, isOnItem }) {
    if (!isOnItem) return true;
    const other = list.at(insertIndex);
    return other ? !isLocked(other) && !isDragged(other) : !!list.virtualKeys;
  },
  describe(drop, { target: { list }, insertIndex, isOnItem }) {
    if (!isOnItem || !list) return {};
    const swapKey = keyAt(list, insertIndex);
    const before = leavingIn(drop)[0] === insertIndex + 1 ? swapKey : keyAt(list, insertIndex + 1);
    return { swapKey, to: insertIndex, before };
  },
  placesAt: ({ item, list }) => [
    { kind: 'swapWith', target: list, insertIndex: list.list.indexOf(item), isOnItem: true },
  ],
  reword(name, values, { textOwner, place }) {
    if (name !== 'over' || !place?.isOnItem) return undefined;
    const other = spokenNameOf(place.target.list?.at(place.insertIndex), textOwner);
    return messageText(textOwner, 'overSwap', { ...values, other });
  },
};

/** The same for `applyDrop`. If either item is gone, nothing changes. */
export function swapEntries<Item>(
  source: readonly Item[],
  target: readonly Item[],
  from = -1,
  to: number,
): Item[][] {
  const first = [...source];
  const second = source === target ? first : [...target];
  if (from >= 0 && to >= 0) [first[from], second[to]] = [target[to]!, source[from]!];
  return [first, second];
}
