// Keys and plain clicks. They hold an item in the same way, so a user can mix them.
import { inviteClicks } from '../../../compat/browsers/clicks.js';
import type { Withdraw } from '../../../core/live-region.js';
import { withWholePath } from '../../../dom/closed-roots.js';
import { focusedElement } from '../../../dom/focus.js';
import { announce } from '../../dom/announcer.js';
import { isField } from '../../dom/elements.js';
import { consume, isOwnClick, listenAround, pathOf } from '../../dom/listen.js';
import { rectOf } from '../../dom/measure.js';
import type { Direction } from '../../geometry/directions.js';
import { allTowards } from '../../geometry/search.js';
import { focusItem, isHandle } from '../../model/handles.js';
import { describePlace, textAbout } from '../../model/names.js';
import { rowAmong, targetAround, type Participant } from '../../model/participants.js';
import type { Place } from '../../model/place.js';
import type { Chooser } from '../../placement/placement.js';
import type { Drag } from '../../session/drag.js';
import { PlaceButtons } from './place-buttons.js';
import type { NamedPlace } from './places.js';
import { ReadingCursor } from './reading-cursor.js';

const ARROWS: Record<string, Direction | undefined> = {
  ArrowUp: { axis: 'y', sign: -1 },
  ArrowDown: { axis: 'y', sign: 1 },
  ArrowLeft: { axis: 'x', sign: -1 },
  ArrowRight: { axis: 'x', sign: 1 },
};

export const arrowOf = ({ key }: KeyboardEvent): Direction | undefined => ARROWS[key];

export const isActivation = ({ key }: KeyboardEvent): boolean => key === ' ' || key === 'Enter';

/** Drops the item on a target. `aim` chooses the place in a list, and is told how far that has moved down. */
function dropOn(
  drag: Drag,
  target: Participant,
  aim: (chooser: Chooser, shift: number) => void,
): void {
  const { dragged, view } = drag;
  const start = view.preview.rect ?? (dragged.item && rectOf(dragged.item));
  const top = rectOf(target.host).y;
  focusItem(dragged.item, true);
  drag.aimAt(target);
  if (start) view.preview.park(start);
  // The source closing up may have moved the target since the user aimed at it.
  if (view.chooser) aim(view.chooser, rectOf(target.host).y - top);
  view.noteChanges();
  drag.drop();
}

/** Drops the item where a click says, or cancels if the click is on no target. */
function placeByClick(drag: Drag, event: MouseEvent, place?: NamedPlace): void {
  const { dragged, targets } = drag;
  const path = pathOf(event);
  const isOnItem = path.includes(dragged.item!);
  const target = isOnItem ? (drag.over ?? targetAround(dragged.source)) : targets.among(path);
  if (!target) return drag.cancel();
  consume(event);
  if (isOnItem && !targets.accepts(target)) return drag.cancel();
  const clickedItem = rowAmong(target, path)?.item;
  dropOn(drag, target, (chooser, shift) => {
    if (isOnItem) return;
    const pointer = { x: event.clientX, y: event.clientY + shift };
    const goesByPosition = chooser.dividesRows && event.detail && !path.some(isHandle);
    if (goesByPosition) chooser.aimAt({ pointer, isClick: true });
    else if (place) place.aim(chooser);
    else if (clickedItem) chooser.moveOnto(clickedItem);
    // Assistive software clicks with no position.
    else if (!event.detail) chooser.moveTo(Infinity);
    else chooser.aimAt({ pointer, isClick: true });
  });
}

/** What is said when a key has taken the item to a place. */
function describeMove({ dragged }: Drag, place: Place): string {
  const { target, position } = place;
  const values = { item: dragged.name, place: describePlace(target, position) };
  return textAbout('over', values, { textOwner: dragged.source.host, target, place });
}

/** Steers a drag that has no pointer. Nothing is lifted before the first key, so clicks aim at a still page. */
export function steerByKeys(drag: Drag, liftsAtOnce?: boolean): void {
  const { dragged, view, targets, signal } = drag;
  const { source } = dragged;
  const home = targetAround(source);
  const listen = listenAround(source.host, signal);
  const places = new PlaceButtons(drag);
  /** A virtual list renders the rows at the gap only after a scroll, which may correct their place. */
  let followsGap = false;
  let isDrawn = false;
  let isPlacing = false;
  const cursor = new ReadingCursor(source.host);
  let withdrawPosition: Withdraw | undefined;

  const reveal = (): void => {
    const { list, host } = drag.place?.target ?? source;
    view.indicator?.reflow?.();
    view.scrollers.reveal(list?.container ?? host, view.restingRect);
  };
  const draw = (glides?: boolean): void => {
    drag.showPlace(view.scrollers.takeScroll());
    if (drag.isHeld) view.park({ glides });
  };
  /** Enters a target, near the position that the item had in the `last` one. */
  const enter = (target: Participant | undefined, last = view.chooser): void => {
    drag.aimAt(target && targets.accepts(target) ? target : undefined);
    view.chooser?.enter(last);
  };
  /** Enters the first of these that has a place for the item. If none has, the item stays. */
  const enterAny = (candidates: Participant[]): void => {
    const [current, last] = [drag.over, view.chooser];
    for (const target of candidates) {
      enter(target, last);
      if (drag.hasPlace || !drag.isHeld) return;
    }
    if (candidates.length) enter(current, last);
  };
  const show = (): void => {
    const { target, place } = drag;
    reveal();
    draw(true);
    isDrawn = true;
    followsGap = !!target?.list?.virtualKeys;
    if (!target || !place) return;
    // While a key is held down, only the last position is worth hearing.
    withdrawPosition?.();
    withdrawPosition = announce(target.host, describeMove(drag, place));
  };
  const tabTo = (isBackwards: boolean): void => {
    const stops = targets.inOrder();
    if (isBackwards) stops.reverse();
    const index = stops.indexOf(drag.over ?? home);
    const following = [...stops.slice(index + 1), ...stops.slice(0, Math.max(index, 0))];
    enterAny(following.filter((each) => targets.accepts(each)));
  };
  const stepTowards = (arrow: Direction): void => {
    if (view.chooser?.step(arrow)) return;
    const others = targets.inOrder().filter((each) => targets.accepts(each) && each !== drag.over);
    const rects = others.map(({ host }) => rectOf(host));
    enterAny(allTowards(rects, rectOf((drag.over ?? home).host), arrow).map((at) => others[at]!));
  };

  /** Handles Space or Enter outside the item. Returns whether it was on a place or a control. */
  const dropByKey = (event: KeyboardEvent, path: Element[]): boolean => {
    const place = places.at(path);
    if (!place) return !!path[0]?.matches('button') && !path.some(isHandle);
    consume(event);
    if (event.repeat) return true;
    isPlacing = true;
    dropOn(drag, place.target, place.aim);
    return true;
  };

  listen('keydown', (event) => {
    const { key } = event;
    const arrow = arrowOf(event);
    const isTab = key === 'Tab' || event.code === 'Tab';
    if (isField(focusedElement(source.host))) return drag.cancel();
    const isMove = arrow || isTab || key === 'Home' || key === 'End';
    // If the drag turns out to be over, as when its dialog has closed, the key is the page's.
    if (!(isMove || isActivation(event)) || !drag.update()) return;
    // A screen reader may have taken the user to a place, or to a control of the page.
    const path = cursor.findPath();
    const isElsewhere = path.length > 0 && !path.includes(dragged.item!);
    if (!isMove && isElsewhere && dropByKey(event, path)) return;
    consume(event);
    if (!view.effect) enter(home);
    if (!isMove) return event.repeat || drag.drop();
    // The next Space must drop at the gap, not at the place that had the focus.
    if (isElsewhere) focusItem(dragged.item, true);
    cursor.rest();
    drag.noteKeyMove();
    if (arrow) stepTowards(arrow);
    else if (isTab) tabTo(event.shiftKey);
    else view.chooser?.moveTo(key === 'Home' ? 0 : Infinity);
    if (!drag.isHeld) return;
    show();
    view.noteChanges();
  });
  listen('wheel', () => (followsGap = false));

  inviteClicks(source.host, signal);
  listen('click', (event) =>
    withWholePath(event, () => {
      if (isOwnClick(event) || !drag.update()) return;
      drag.noteModifiers(event);
      isPlacing = true;
      placeByClick(drag, event, places.at(pathOf(event)));
    }),
  );

  drag.steerByKeys((isStale) => {
    places.update(isStale);
    if (!view.effect || isPlacing) return;
    if (isStale) enter(drag.over?.host.isConnected ? drag.over : home);
    if (isStale && followsGap) reveal();
    // A key has drawn its own frame already.
    if (isStale || !isDrawn) draw();
    isDrawn = false;
  });
  if (liftsAtOnce && drag.isHeld) {
    enter(home);
    draw();
    view.noteChanges();
  }
}
