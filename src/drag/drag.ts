import { announce } from './dom/announcer.js';
import { DraggedItems } from './model/dragged-items.js';
import { consume, isField, composedAncestors, listen, pathOf, rectOf } from './dom/tree.js';
import { describeDrop } from './model/drop.js';
import { CsDragEndEvent, CsDragStartEvent } from './model/events.js';
import { held, isLocked } from './model/items.js';
import { finishGlides } from './view/landing.js';
import { describePlace, say } from './model/messages.js';
import type { DragEffect, DragInput, Participant } from './model/participants.js';
import { sendHome, PendingDrop, type Ending } from './pending-drop.js';
import { DragView } from './view/drag-view.js';
import { Targets } from './model/targets.js';

/** Every drag that has not ended. One at most is `held`; the others wait for the page or glide. */
const drags = new Set<Drag>();

export const heldDrag = (): Drag | undefined => [...drags].find((drag) => drag.phase === 'held');

export function cancelDrags(isMeant: (drag: Drag) => boolean): void {
  for (const drag of drags) if (isMeant(drag)) drag.cancel();
}

export const cancelDragsOf = (participant: Participant): void =>
  cancelDrags(({ dragged, over }) => dragged.source === participant || over === participant);

/** An input's work for one frame. `isStale` says that the lists or the effect have changed. */
export type Steer = (isStale: boolean, time?: number) => void;

/** Begins a drag, unless the item cannot be picked up or the page says no. */
export function startDrag(
  source: Participant,
  item: HTMLElement,
  input: DragInput,
): Drag | undefined {
  heldDrag()?.cancel();
  finishGlides();
  if (source.host.disabled || isLocked(item) || held.has(item) || !item.isConnected)
    return undefined;
  const dragged = new DraggedItems(source, item);
  const event = new CsDragStartEvent({ items: dragged.items, keys: dragged.keys, input });
  if (!source.host.dispatchEvent(event)) return undefined;
  // Pages fold their cards up as a drag starts.
  if (item.isConnected) dragged.rect = rectOf(item);
  return new Drag(dragged, input);
}

/**
 * One drag, from pick-up to `cs-dragend`: held → settling → ended. An input steers it while it is
 * held, by `aimAt`, and lets go by `drop` or `cancel`.
 */
export class Drag {
  phase: 'held' | 'settling' | 'ended' = 'held';
  readonly dragged: DraggedItems;
  readonly stage: DragView;
  readonly targets: Targets;
  /** What the drag is over, whether or not that accepts it. */
  over?: Participant;
  readonly #holding = new AbortController();
  readonly #waiting = new AbortController();
  readonly #composedAncestors: Element[];
  #steer?: Steer;
  #isStale = true;

  constructor(dragged: DraggedItems, input: DragInput) {
    const { host, list } = dragged.source;
    this.dragged = dragged;
    this.stage = new DragView(dragged);
    this.targets = new Targets(dragged);
    this.#composedAncestors = composedAncestors(host);
    drags.add(this);

    const hasHelp = input === 'keyboard' || input === 'click';
    dragged.hasFocus ||= hasHelp;
    // Whoever points can see the place, and counting it means asking every row whether it is hidden.
    const place =
      hasHelp && list ? describePlace(dragged.source, list.placeOf(dragged.from[0]!)) : undefined;
    const pickedUp = say(host, place ? 'pickedUpFrom' : 'pickedUp', { item: dragged.name, place });
    announce(host, hasHelp ? `${pickedUp} ${say(host, 'help')}` : pickedUp);
    this.targets.evaluateAll();

    const { signal } = this;
    listen(signal, 'blur', (event) => event.target === window && this.cancel());
    listen(signal, 'resize', () => (this.#isStale = true));
    listen(signal, 'keyup', (event) => this.noteModifiers(event));
    listen(signal, 'keydown', (event) => {
      if (event.key !== 'Escape') return this.noteModifiers(event);
      consume(event);
      this.cancel();
    });
    const onFrame = (time: number): void => {
      if (this.update(time)) requestAnimationFrame(onFrame);
    };
    requestAnimationFrame(onFrame);
  }

  /** Aborts when the item is let go. */
  get signal(): AbortSignal {
    return this.#holding.signal;
  }

  /** What the drag is over, if that accepts it. */
  get target(): Participant | undefined {
    return this.over && this.targets.accepts(this.over) ? this.over : undefined;
  }

  /** Hands the drag to an input. */
  steerBy(steer: Steer): void {
    this.#steer = steer;
    this.update();
  }

  noteModifiers({ ctrlKey, altKey }: MouseEvent | KeyboardEvent): void {
    const { targets } = this;
    if (targets.asksForCopy === (ctrlKey || altKey)) return;
    targets.asksForCopy = !targets.asksForCopy;
    this.#resurvey();
  }

  /** Catches up with the page and the input. Says whether the item is still held. */
  update(time?: number): boolean {
    const { dragged, stage } = this;
    if (this.phase !== 'held') return false;
    const isStale = this.#isStale || stage.isStale;
    this.#isStale = false;
    if (dragged.source.host.disabled || (isStale && !this.#mend())) {
      this.cancel();
      return false;
    }
    this.#steer?.(isStale, time);
    stage.noteChanges();
    return this.phase === 'held';
  }

  /** Shows what a drop on `participant` would do. */
  aimAt(participant: Participant | undefined, byPointer: boolean): void {
    const { stage, targets } = this;
    this.over = participant;
    const { target } = this;
    const effect = targets.effectOn(target);
    stage.show(target, effect, byPointer);
    targets.pointAt(participant);
    stage.badge.showOutcome(target ? effect : 'none');
  }

  drop(): void {
    if (!this.update()) return;
    const { target, over, dragged, stage } = this;
    if (!target || !this.targets.stillAccepts(target)) return void sendHome(this.#letGo(), over);
    const slot = stage.gap?.slot ?? -1;
    const drop = describeDrop(dragged, target, stage.effect!, slot);
    if (!drop) return this.cancel();
    const ending = this.#letGo();
    // Escape, if nothing else wants it, is the way out of an answer that never comes.
    const giveUp = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && !event.defaultPrevented && !isField(pathOf(event)[0]))
        this.cancel();
    };
    addEventListener('keydown', giveUp, { signal: ending.signal });
    void new PendingDrop(ending, target, drop, slot).run();
  }

  cancel(): void {
    if (this.phase === 'held') void sendHome(this.#letGo());
    else this.#waiting.abort();
  }

  #letGo(): Ending {
    this.phase = 'settling';
    this.#holding.abort();
    this.targets.withdraw();
    const { dragged, stage } = this;
    return { dragged, stage, signal: this.#waiting.signal, done: (effect) => this.#end(effect) };
  }

  #end(effect: DragEffect | 'none'): void {
    const { dragged } = this;
    this.phase = 'ended';
    this.#waiting.abort();
    this.targets.clear();
    this.stage.release();
    dragged.mark(false);
    drags.delete(this);
    // The states that were just cleared may be another drag's too.
    const other = heldDrag();
    if (other) other.#resurvey();

    const { items, keys } = dragged;
    // A source that has left the page cannot bubble to those who listen further out.
    const nearestOnPage = this.#composedAncestors.find((element) => element.isConnected);
    for (const element of new Set([dragged.source.host, nearestOnPage])) {
      element?.dispatchEvent(new CsDragEndEvent({ items, keys, effect }));
    }
  }

  /** Puts the look right after the page has changed. Says whether the item is still there to drag. */
  #mend(): boolean {
    const { dragged } = this;
    if (!dragged.relocate()) return false;
    dragged.mark(true);
    this.stage.refresh();
    dragged.keepFocusOn(dragged.item);
    return dragged.item?.checkVisibility() ?? true;
  }

  #resurvey(): void {
    this.targets.evaluateAll();
    this.#isStale = true;
  }
}
