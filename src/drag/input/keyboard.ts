// Keys and plain clicks. They hold an item in the same way, so a user can mix them.
import type { Withdraw } from '../../shared/live-region.js';
import { announce } from '../dom/announcer.js';
import { consume, inviteClicks, listenAround, pathOf } from '../dom/listen.js';
import { rectOf } from '../dom/measure.js';
import { isField } from '../dom/tree.js';
import type { Drag } from '../drag.js';
import { nextTowards, type Direction } from '../math/geometry.js';
import { focusItem, isHandle } from '../model/handles.js';
import { say } from '../model/messages.js';
import { describePlace } from '../model/names.js';
import type { Participant } from '../model/participants.js';
import type { Gap } from '../view/gap.js';
import { PlaceButtons } from './place-buttons.js';
import type { Place } from './places.js';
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
function dropOn(drag: Drag, target: Participant, aim: (gap: Gap, shift: number) => void): void {
  const { dragged, view } = drag;
  const start = view.preview.rect ?? (dragged.item && rectOf(dragged.item));
  const top = rectOf(target.host).y;
  focusItem(dragged.item, true);
  drag.aimAt(target);
  if (start) view.preview.park(start);
  // The source closing up may have moved the target since the user aimed at it.
  if (view.gap) aim(view.gap, rectOf(target.host).y - top);
  view.noteChanges();
  drag.drop();
}

/** Drops the item where a click says, or cancels if the click is on no target. */
function placeByClick(drag: Drag, event: MouseEvent, place?: Place): void {
  const { dragged, targets } = drag;
  const path = pathOf(event);
  const isOnItem = path.includes(dragged.item!);
  const target = isOnItem ? (drag.over ?? dragged.source) : targets.among(path);
  if (!target) return drag.cancel();
  consume(event);
  if (isOnItem && !targets.accepts(target)) return drag.cancel();
  const clickedItem = target.list?.itemAmong(path);
  dropOn(drag, target, (gap, shift) => {
    if (isOnItem) return;
    const pointer = { x: event.clientX, y: event.clientY + shift };
    if (place) place.aim(gap);
    else if (clickedItem) gap.moveOnto(clickedItem);
    // Assistive software clicks with no position.
    else if (!event.detail) gap.moveTo(Infinity);
    else gap.aimAt(pointer, { ...pointer, width: 0, height: 0 });
  });
}

/** Steers a drag that has no pointer. Nothing is lifted before the first key, so clicks aim at a still page. */
export function steerByKeys(drag: Drag, liftsAtOnce?: boolean): void {
  const { dragged, view, targets, signal } = drag;
  const { source } = dragged;
  const listen = listenAround(source.host, signal);
  const places = new PlaceButtons(drag);
  /** A virtual list renders the rows at the gap only after a scroll, which may correct their place. */
  let followsGap = false;
  let isDrawn = false;
  let isPlacing = false;
  const cursor = new ReadingCursor(source.host);
  let withdrawPosition: Withdraw | undefined;

  const reveal = (): void => {
    const { list, host } = drag.target ?? source;
    view.gap?.reflow();
    view.scrollers.reveal(list?.container ?? host, view.restingRect);
  };
  const draw = (glides?: boolean): void => {
    view.gap?.draw(view.scrollers.takeScroll());
    view.park({ glides });
  };
  /** Enters a target, near the position that the item had in the last one. */
  const enter = (target: Participant | undefined): void => {
    const last = view.gap;
    const isSameList = target === drag.over;
    drag.aimAt(target && targets.accepts(target) ? target : undefined);
    const { gap } = view;
    if (!gap || gap === last) return;
    if (isSameList && last) gap.takeOverFrom(last);
    // When it comes back to its own list, the item starts from its own place.
    else if (!gap.isOwn) gap.moveTo(last?.index ?? 0);
  };
  const show = (): void => {
    const { target } = drag;
    reveal();
    draw(true);
    isDrawn = true;
    followsGap = !!target?.list?.virtualKeys;
    if (!target) return;
    const place = describePlace(target, view.gap?.position);
    // While a key is held down, only the last position is worth hearing.
    withdrawPosition?.();
    withdrawPosition = announce(
      target.host,
      say(source.host, 'over', { item: dragged.name, place }),
    );
  };
  const tabTo = (step: number): void => {
    const current = drag.over ?? source;
    const stops = targets.inOrder().filter((each) => targets.accepts(each) || each === current);
    enter(stops.at((stops.indexOf(current) + step) % stops.length));
  };
  const stepTowards = (arrow: Direction): void => {
    if (view.gap?.step(arrow)) return;
    const others = targets.inOrder().filter((each) => targets.accepts(each) && each !== drag.over);
    const rects = others.map(({ host }) => rectOf(host));
    const next = others[nextTowards(rects, rectOf((drag.over ?? source).host), arrow)];
    if (next) enter(next);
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
    if (isField(pathOf(event)[0])) return drag.cancel();
    const isMove = arrow || isTab || key === 'Home' || key === 'End';
    // If the drag turns out to be over, as when its dialog has closed, the key is the page's.
    if (!(isMove || isActivation(event)) || !drag.update()) return;
    // A screen reader may have taken the user to a place, or to a control of the page.
    const path = cursor.findPath();
    const isElsewhere = path.length > 0 && !path.includes(dragged.item!);
    if (!isMove && isElsewhere && dropByKey(event, path)) return;
    consume(event);
    if (!view.effect) enter(source);
    if (!isMove) return event.repeat || drag.drop();
    // The next Space must drop at the gap, not at the place that had the focus.
    if (isElsewhere) focusItem(dragged.item, true);
    cursor.rest();
    drag.noteKeyMove();
    if (arrow) stepTowards(arrow);
    else if (isTab) tabTo(event.shiftKey ? -1 : 1);
    else view.gap?.moveTo(key === 'Home' ? 0 : Infinity);
    show();
    view.noteChanges();
  });
  listen('wheel', () => (followsGap = false));

  inviteClicks(source.host, signal);
  listen('click', (event) => {
    if (!drag.update()) return;
    drag.noteModifiers(event);
    isPlacing = true;
    placeByClick(drag, event, places.at(pathOf(event)));
  });

  drag.steerByKeys((isStale) => {
    places.update(isStale);
    if (!view.effect || isPlacing) return;
    if (isStale) enter(drag.over?.host.isConnected ? drag.over : source);
    if (isStale && followsGap) reveal();
    // A key has drawn its own frame already.
    if (isStale || !isDrawn) draw();
    isDrawn = false;
  });
  if (liftsAtOnce && drag.isHeld) {
    enter(source);
    draw();
    view.noteChanges();
  }
}
