import { announce } from './announcer.js';
import { Cargo } from './cargo.js';
import { consume, isField, lineage, listen, pathOf, rectOf } from './dom.js';
import { describeDrop } from './drop.js';
import { CsDragEndEvent, CsDragStartEvent } from './events.js';
import { held, isLocked } from './items.js';
import { finishGlides } from './landing.js';
import { describePlace, say } from './messages.js';
import type { DragEffect, DragInput, Party } from './parties.js';
import { sendHome, Settlement, type Ending } from './settle.js';
import { Stage } from './stage.js';
import { Targets } from './targets.js';

/** Every drag that has not ended. One at most is `held`; the others wait for the page or glide. */
const drags = new Set<Drag>();

export const heldDrag = (): Drag | undefined => [...drags].find((drag) => drag.phase === 'held');

export function cancelDrags(isMeant: (drag: Drag) => boolean): void {
  for (const drag of drags) if (isMeant(drag)) drag.cancel();
}

export const cancelDragsOf = (party: Party): void =>
  cancelDrags(({ cargo, over }) => cargo.source === party || over === party);

/** An input's work for one frame. `isStale` says that the lists or the effect have changed. */
export type Steer = (isStale: boolean, time?: number) => void;

/** Begins a drag, unless the item cannot be picked up or the page says no. */
export function startDrag(source: Party, item: HTMLElement, input: DragInput): Drag | undefined {
  heldDrag()?.cancel();
  finishGlides();
  if (source.host.disabled || isLocked(item) || held.has(item) || !item.isConnected)
    return undefined;
  const cargo = new Cargo(source, item);
  const event = new CsDragStartEvent({ items: cargo.items, keys: cargo.keys, input });
  if (!source.host.dispatchEvent(event)) return undefined;
  // Pages fold their cards up as a drag starts.
  if (item.isConnected) cargo.rect = rectOf(item);
  return new Drag(cargo, input);
}

/**
 * One drag, from pick-up to `cs-dragend`: held → settling → ended. An input steers it while it is
 * held, by `aimAt`, and lets go by `drop` or `cancel`.
 */
export class Drag {
  phase: 'held' | 'settling' | 'ended' = 'held';
  readonly cargo: Cargo;
  readonly stage: Stage;
  readonly targets: Targets;
  /** What the drag is over, whether or not that accepts it. */
  over?: Party;
  readonly #holding = new AbortController();
  readonly #waiting = new AbortController();
  readonly #lineage: Element[];
  #steer?: Steer;
  #isStale = true;

  constructor(cargo: Cargo, input: DragInput) {
    const { host, list } = cargo.source;
    this.cargo = cargo;
    this.stage = new Stage(cargo);
    this.targets = new Targets(cargo);
    this.#lineage = lineage(host);
    drags.add(this);

    const hasHelp = input === 'keyboard' || input === 'click';
    cargo.hasFocus ||= hasHelp;
    // Whoever points can see the place, and counting it means asking every row whether it is hidden.
    const place =
      hasHelp && list ? describePlace(cargo.source, list.placeOf(cargo.from[0]!)) : undefined;
    const pickedUp = say(host, place ? 'pickedUpFrom' : 'pickedUp', { item: cargo.name, place });
    announce(host, hasHelp ? `${pickedUp} ${say(host, 'help')}` : pickedUp);
    this.targets.survey();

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
  get target(): Party | undefined {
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
    const { cargo, stage } = this;
    if (this.phase !== 'held') return false;
    const isStale = this.#isStale || stage.isStale;
    this.#isStale = false;
    if (cargo.source.host.disabled || (isStale && !this.#mend())) {
      this.cancel();
      return false;
    }
    this.#steer?.(isStale, time);
    stage.noteChanges();
    return this.phase === 'held';
  }

  /** Shows what a drop on `party` would do. */
  aimAt(party: Party | undefined, byPointer: boolean): void {
    const { stage, targets } = this;
    this.over = party;
    const { target } = this;
    const effect = targets.effectOn(target);
    stage.show(target, effect, byPointer);
    targets.pointAt(party);
    stage.badge.showOutcome(target ? effect : 'none');
  }

  drop(): void {
    if (!this.update()) return;
    const { target, over, cargo, stage } = this;
    if (!target || !this.targets.stillAccepts(target)) return void sendHome(this.#letGo(), over);
    const slot = stage.gap?.slot ?? -1;
    const drop = describeDrop(cargo, target, stage.effect!, slot);
    if (!drop) return this.cancel();
    const ending = this.#letGo();
    // Escape, if nothing else wants it, is the way out of an answer that never comes.
    const giveUp = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && !event.defaultPrevented && !isField(pathOf(event)[0]))
        this.cancel();
    };
    addEventListener('keydown', giveUp, { signal: ending.signal });
    void new Settlement(ending, target, drop, slot).run();
  }

  cancel(): void {
    if (this.phase === 'held') void sendHome(this.#letGo());
    else this.#waiting.abort();
  }

  #letGo(): Ending {
    this.phase = 'settling';
    this.#holding.abort();
    this.targets.withdraw();
    const { cargo, stage } = this;
    return { cargo, stage, signal: this.#waiting.signal, done: (effect) => this.#end(effect) };
  }

  #end(effect: DragEffect | 'none'): void {
    const { cargo } = this;
    this.phase = 'ended';
    this.#waiting.abort();
    this.targets.clear();
    this.stage.release();
    cargo.mark(false);
    drags.delete(this);
    // The states that were just cleared may be another drag's too.
    const other = heldDrag();
    if (other) other.#resurvey();

    const { items, keys } = cargo;
    // A source that has left the page cannot bubble to those who listen further out.
    const nearestOnPage = this.#lineage.find((element) => element.isConnected);
    for (const element of new Set([cargo.source.host, nearestOnPage])) {
      element?.dispatchEvent(new CsDragEndEvent({ items, keys, effect }));
    }
  }

  /** Puts the look right after the page has changed. Says whether the item is still there to drag. */
  #mend(): boolean {
    const { cargo } = this;
    if (!cargo.follow()) return false;
    cargo.mark(true);
    this.stage.refresh();
    cargo.keepFocusOn(cargo.item);
    return cargo.item?.checkVisibility() ?? true;
  }

  #resurvey(): void {
    this.targets.survey();
    this.#isStale = true;
  }
}
