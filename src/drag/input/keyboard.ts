// Keys and plain clicks. They share one way of holding an item, so a user can mix them.
import { announce } from '../dom/announcer.js';
import { consume, isField, listen, pathOf, rectOf } from '../dom/tree.js';
import { nextTowards, type Direction } from '../math/geometry.js';
import { describePlace, say } from '../model/messages.js';
import type { Participant } from '../model/participants.js';
import type { Drag } from '../drag.js';

export const ARROWS: Record<string, Direction | undefined> = {
  ArrowUp: { axis: 'y', sign: -1 },
  ArrowDown: { axis: 'y', sign: 1 },
  ArrowLeft: { axis: 'x', sign: -1 },
  ArrowRight: { axis: 'x', sign: 1 },
};

export const isActivation = ({ key }: KeyboardEvent): boolean => key === ' ' || key === 'Enter';

/** Steers a drag that has no pointer. Nothing is lifted before the first key, so clicks aim at a still page. */
export function steerByKeys(drag: Drag, liftsAtOnce?: boolean): void {
  const { dragged, stage, targets, signal } = drag;
  const { source } = dragged;
  /** A virtual list renders the gap's surroundings only after a scroll, which may correct their place. */
  let followsGap = false;
  let isDrawn = false;

  const reveal = (): void => {
    const { list, host } = drag.target ?? source;
    stage.scrollers.reveal(list?.container ?? host, stage.restingRect);
  };
  const draw = (glides?: boolean): void => {
    stage.gap?.draw(stage.scrollers.takeScroll());
    stage.park(stage.restingRect, glides);
  };
  /** Enters a target, near the position that the item had in the last. */
  const enter = (participant: Participant | undefined): void => {
    const last = stage.gap;
    const isSameList = participant === drag.over;
    const slot = (isSameList ? last?.visibleSlot : last?.place) ?? 0;
    drag.aimAt(participant && targets.accepts(participant) ? participant : undefined, false);
    const { gap } = stage;
    // Coming back to its own list, the item starts from home.
    if (gap === last || !gap || (gap.isOwn && !isSameList)) return;
    gap.moveTo(slot - Number(gap.isOwn && slot > gap.place));
  };
  const show = (): void => {
    const { target } = drag;
    const { gap } = stage;
    reveal();
    draw(true);
    isDrawn = true;
    followsGap = !!target?.list?.virtualKeys;
    if (target)
      announce(
        target.host,
        say(source.host, 'over', {
          item: dragged.name,
          place: describePlace(target, gap?.position),
        }),
      );
  };
  const tabTo = (step: number): void => {
    const order = targets.inOrder();
    const stops = order.filter(
      (participant) => targets.accepts(participant) || participant === (drag.over ?? source),
    );
    const index = stops.indexOf(drag.over ?? source);
    enter(stops.at((index + step) % stops.length));
  };
  const stepTowards = (arrow: Direction): void => {
    if (stage.gap?.step(arrow)) return;
    const others = targets
      .inOrder()
      .filter((participant) => targets.accepts(participant) && participant !== drag.over);
    const rects = others.map(({ host }) => rectOf(host));
    const next = others[nextTowards(rects, rectOf((drag.over ?? source).host), arrow)];
    if (next) enter(next);
  };

  listen(signal, 'keydown', (event) => {
    const { key } = event;
    const arrow = ARROWS[key];
    const isTab = key === 'Tab' || event.code === 'Tab';
    const [focused] = pathOf(event);
    if (isField(focused)) return drag.cancel();
    // A screen reader may have taken focus to another handle, whose click will say where to drop.
    const isElsewhere = focused?.matches('button') && !pathOf(event).includes(dragged.item!);
    if (isActivation(event) ? isElsewhere : !arrow && !isTab && key !== 'Home' && key !== 'End')
      return;
    consume(event);
    if (!drag.update()) return;
    if (!stage.effect) enter(source);
    if (isActivation(event)) return event.repeat || drag.drop();
    dragged.isByKeys = true;
    if (arrow) stepTowards(arrow);
    else if (isTab) tabTo(event.shiftKey ? -1 : 1);
    else stage.gap?.moveTo(key === 'Home' ? 0 : Infinity);
    show();
    stage.noteChanges();
  });
  listen(signal, 'wheel', () => (followsGap = false));

  listen(signal, 'click', (event) => {
    const path = pathOf(event);
    if (!drag.update()) return;
    drag.noteModifiers(event);
    const isOnItem = path.includes(dragged.item!);
    const participant = isOnItem ? (drag.over ?? source) : targets.among(path);
    if (!participant) return drag.cancel();
    consume(event);
    if (isOnItem && !targets.accepts(participant)) return drag.cancel();
    const item = participant.list?.itemAmong(path);
    const pointer = { x: event.clientX, y: event.clientY };
    drag.steerBy(() => {});
    const start = stage.preview.rect ?? (dragged.item && rectOf(dragged.item));
    drag.aimAt(participant, false);
    if (start) stage.preview.park(start);
    if (item && !isOnItem) stage.gap?.moveOnto(item);
    // Assistive software clicks with no position.
    else if (!isOnItem && !event.detail) stage.gap?.moveTo(Infinity);
    else if (!isOnItem) stage.gap?.aimAt(pointer, { ...pointer, width: 0, height: 0 }, new Map());
    stage.noteChanges();
    drag.drop();
  });

  stage.reset();
  targets.pointAt(undefined);
  drag.over = undefined;
  drag.steerBy((isStale) => {
    if (!stage.effect) return;
    if (isStale) enter(drag.over?.host.isConnected ? drag.over : source);
    if (isStale && followsGap) reveal();
    // A key has drawn its own frame already.
    if (isStale || !isDrawn) draw();
    isDrawn = false;
  });
  if (liftsAtOnce && drag.phase === 'held') {
    enter(source);
    draw();
  }
}
