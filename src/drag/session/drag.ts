import { SNAPSHOT_EVENTS } from '../../compat/morphing/temporary-nodes.js';
import { silence } from '../../core/live-region.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import { windowOf } from '../../dom/windows.js';
import { announce } from '../dom/announcer.js';
import { isVisible, modalAround } from '../dom/elements.js';
import { consume, listenAround } from '../dom/listen.js';
import { styleOf } from '../dom/measure.js';
import type { Point } from '../geometry/rects.js';
import { isDragged, isLocked } from '../list/items.js';
import { changesNothing, describeDrop } from '../model/describe-drop.js';
import { DragOver } from '../model/drag-over.js';
import { DraggedItems } from '../model/dragged-items.js';
import { CsDragEndEvent, CsDragStartEvent } from '../model/events.js';
import type { DragEffect, DragInput } from '../model/host.js';
import { messageText } from '../model/messages.js';
import { describePlace } from '../model/names.js';
import { isDisabled, targetAround, type Participant, type Source } from '../model/participants.js';
import type { Place } from '../model/place.js';
import { Targets } from '../model/targets.js';
import { DragView } from './drag-view.js';
import { listenForGivingUp } from './give-up.js';
import { finishGlides } from './landing.js';
import { PendingDrop } from './pending-drop.js';
import { sendHome, type Ending } from './send-home.js';

/** Every drag that has not ended. At most one is held. The others wait for the page, or glide. */
const drags = new Set<Drag>();

export const heldDrag = (): Drag | undefined => [...drags].find(({ isHeld }) => isHeld);

export function cancelDrags(isMeant: (drag: Drag) => boolean): void {
  for (const drag of drags) if (isMeant(drag)) drag.cancel();
}

export const cancelDragsOf = (participant: Participant): void =>
  cancelDrags(({ dragged: { source }, over, place }) =>
    [source, source.group, over, place?.target].includes(participant),
  );

/** An input's work for one frame. `isStale` says that the lists or the effect have changed. */
export type Steer = (isStale: boolean, time?: number) => void;

const isWithoutPointer = (input: DragInput): boolean => input === 'keyboard' || input === 'click';

/** Writes the items into a transfer of the browser's, and returns that. */
export type LoadTransfer = (dragged: DraggedItems) => DataTransfer;

/** Fires `cs-dragstart`, unless the item cannot be picked up. Returns the items if the page agrees. */
export function askToDrag(
  source: Source,
  item: HTMLElement,
  input: DragInput,
  load?: LoadTransfer,
): DraggedItems | undefined {
  heldDrag()?.cancel();
  finishGlides();
  if (isDisabled(source) || isLocked(item) || isDragged(item) || !item.isConnected)
    return undefined;
  const dragged = new DraggedItems(source, item, { takesFocus: isWithoutPointer(input) });
  const event = new CsDragStartEvent({
    items: [...dragged.items],
    keys: dragged.keys,
    input,
    ...(load && { dataTransfer: load(dragged) }),
  });
  return dragged.source.host.dispatchEvent(event) ? dragged : undefined;
}

/** Begins a drag, if the page agrees. `load` is for a drag that the browser runs. */
export function startDrag(
  source: Source,
  item: HTMLElement,
  input: DragInput,
  load?: LoadTransfer,
): Drag | undefined {
  const dragged = askToDrag(source, item, input, load);
  return dragged && new Drag(dragged, input, !!load);
}

/**
 * One drag, from the pick-up to `cs-dragend`. It is held, then settling, then ended. While it is
 * held, an input steers it with `aimAt`, and lets go with `drop` or `cancel`.
 */
export class Drag {
  readonly dragged: DraggedItems;
  readonly view: DragView;
  readonly targets: Targets;
  readonly #dragOver: DragOver;
  readonly #holding = new AbortController();
  readonly #settling = new AbortController();
  /** These are noted at the start, as the source may leave the page. */
  readonly #sourceAncestors: Element[];
  readonly #modal?: Element;
  #steer?: Steer;
  #usesPointer = false;
  #wasMovedByKeys = false;
  #isStale = true;
  /** Whether the page has forbidden the zone that the drag is over. */
  #isZoneForbidden = false;

  constructor(dragged: DraggedItems, input: DragInput, isNative: boolean) {
    const { host, list } = dragged.source;
    this.dragged = dragged;
    this.view = new DragView(dragged, (place) => this.#allows(place));
    this.targets = new Targets(dragged);
    this.#dragOver = new DragOver((place) =>
      describeDrop(dragged, place, this.targets.effectOn(place.target)),
    );
    this.#sourceAncestors = composedAncestors(host);
    this.#modal = modalAround(host);
    drags.add(this);

    const hasHelp = isWithoutPointer(input);
    // A user who points can see the place, and counting it means asking every row if it is hidden.
    const position = hasHelp ? list?.positionOf(dragged.indicesIn(dragged.source)[0]!) : undefined;
    const place = position && describePlace(dragged.source, position);
    const pickedUp = messageText(host, place ? 'pickedUpFrom' : 'pickedUp', {
      item: dragged.name,
      place,
    });
    announce(host, hasHelp ? `${pickedUp} ${messageText(host, 'help')}` : pickedUp);
    this.targets.evaluateAll();

    const listen = listenAround(host, this.signal);
    const view = windowOf(host);
    // A drag that the browser runs goes on in other windows.
    listen('blur', (event) => event.target === view && !isNative && this.cancel());
    listen('resize', () => (this.#isStale = true));
    listen('keyup', (event) => this.noteModifiers(event));
    listen('keydown', (event) => {
      if (event.key !== 'Escape') return this.noteModifiers(event);
      consume(event);
      this.cancel();
    });
    // A copy of the page that is kept for the Back button must have nothing of a drag in it.
    for (const type of SNAPSHOT_EVENTS)
      view.addEventListener(type, () => this.abandon(), { signal: this.#settling.signal });
    const onFrame = (time: number): void => {
      if (this.update(time)) view.requestAnimationFrame(onFrame);
    };
    view.requestAnimationFrame(onFrame);
  }

  get isHeld(): boolean {
    return !this.signal.aborted;
  }

  /** Aborts when the item is let go. */
  get signal(): AbortSignal {
    return this.#holding.signal;
  }

  get usesPointer(): boolean {
    return this.#usesPointer;
  }

  /** What the drag is over, whether or not that accepts it. */
  get over(): Participant | undefined {
    return this.targets.over;
  }

  /** What the drag is over, if that accepts it. */
  get target(): Participant | undefined {
    const { over } = this;
    return over && this.targets.accepts(over) ? over : undefined;
  }

  /** Where a drop would go now, if anywhere. */
  get place(): Place | undefined {
    if (!this.hasPlace) return undefined;
    return this.view.chooser?.place ?? { target: this.target!, insertIndex: -1 };
  }

  get hasPlace(): boolean {
    return !!this.target && !this.#isRefused;
  }

  get #isRefused(): boolean {
    return this.#isZoneForbidden || !!this.view.chooser?.isRefused;
  }

  /** Has a pointer steer the drag. */
  steerByPointer(steer: Steer): void {
    this.#usesPointer = true;
    this.#steer = steer;
    // A long list is left to the frames, which share the work.
    if (!this.view.isSlowToEnter(this.dragged.source)) this.update();
  }

  /** Has keys and clicks steer the drag. The item goes back to its place until they aim it. */
  steerByKeys(steer: Steer): void {
    this.view.reset();
    this.targets.moveOver(undefined);
    this.#dragOver.leave();
    this.#usesPointer = false;
    this.#steer = steer;
    this.update();
  }

  /** Slides the page back to how it is at rest, until the next `aimAt`. */
  putBack(): void {
    const { view } = this;
    if (!view.effect) return;
    this.aimAt(undefined);
    if (this.isHeld) view.scrollers.keepPositions(() => view.clear());
  }

  /** Keys may scroll far from the item's place, so a cancel has to scroll back. */
  noteKeyMove(): void {
    this.#wasMovedByKeys = true;
  }

  noteModifiers({ ctrlKey, altKey }: MouseEvent | KeyboardEvent): void {
    if (this.targets.askForCopy(ctrlKey || altKey)) this.#isStale = true;
  }

  /** Catches up with the page and the input. Returns whether the item is still held. */
  update(time?: number): boolean {
    if (!this.isHeld) return false;
    const changed = this.view.pollChanges(time);
    const isStale = this.#isStale || changed.length > 0;
    this.#isStale = false;
    if (isDisabled(this.dragged.source) || (isStale && !this.#catchUp(changed))) {
      this.cancel();
      return false;
    }
    this.targets.evaluateNew();
    this.#steer?.(isStale, time);
    this.view.noteChanges();
    return this.isHeld;
  }

  /** Shows what a drop on `participant` would do. `pointer` is given when a pointer chose it. */
  aimAt(participant: Participant | undefined, pointer?: Point): void {
    const { view, targets } = this;
    const target = participant && targets.accepts(participant) ? participant : undefined;
    const { entered } = this.#dragOver;
    if (entered && targetAround(entered) !== target) view.watchDuring(() => this.#dragOver.leave());
    this.#isZoneForbidden = target?.kind === 'zone' && !this.#allows({ target, insertIndex: -1 });
    // A listener may have ended the drag.
    if (!this.isHeld) return;
    const shown = this.#isZoneForbidden ? undefined : target;
    view.show(shown, targets.effectOn(shown), pointer);
    this.#showOutcome(participant);
  }

  /** Draws the place, after the chooser has moved. `hasScrolled` says that other rows may be in view. */
  showPlace(hasScrolled?: boolean): void {
    if (!this.isHeld) return;
    this.view.indicator?.draw(hasScrolled);
    this.#showOutcome(this.over);
  }

  drop(): void {
    if (!this.update()) return;
    const { place, over, dragged, view } = this;
    if (!place || !this.targets.stillAccepts(place.target))
      return this.#sendHome(view.chooser?.refuser ?? over);
    const drop = describeDrop(dragged, place, view.effect!);
    if (changesNothing(drop, place)) return this.cancel();
    const ending = { ...this.#letGo(), isInInputEvent: true };
    listenForGivingUp(ending, () => this.cancel());
    void new PendingDrop(ending, place, drop).run();
  }

  /** `refuser` is the target that is to be named as the reason. */
  cancel(refuser?: Participant): void {
    if (this.isHeld) this.#sendHome(refuser);
    else this.#settling.abort();
  }

  /** Cancels, and leaves nothing on the page even for a frame. */
  abandon(): void {
    this.cancel();
    this.view.clear();
    finishGlides();
    silence();
  }

  /** Ends a drag that something other than a target has taken. The source keeps its items. */
  endAsCopy(): void {
    this.putBack();
    if (this.isHeld) this.#letGo().done('copy');
  }

  #sendHome(refuser?: Participant): void {
    const ending = this.#letGo();
    this.#dragOver.leave();
    void sendHome(ending, refuser);
  }

  #allows(place: Place): boolean {
    const { target } = place;
    // The lists of a group have not been asked yet.
    if (!this.isHeld || (target.group && !this.targets.stillAccepts(target))) return false;
    let isAllowed = false;
    this.view.watchDuring(() => (isAllowed = this.#dragOver.allows(place)));
    return isAllowed && this.isHeld;
  }

  #showOutcome(over: Participant | undefined): void {
    this.targets.moveOver(over, this.#isRefused);
    this.view.badge.showOutcome(this.hasPlace ? this.view.effect! : 'none');
  }

  #letGo(): Ending {
    this.#holding.abort();
    this.targets.withdraw();
    return {
      dragged: this.dragged,
      view: this.view,
      signal: this.#settling.signal,
      scrollsHome: this.#wasMovedByKeys,
      done: (effect) => this.#end(effect),
    };
  }

  #end(effect: DragEffect | 'none'): void {
    const { dragged } = this;
    this.#settling.abort();
    this.targets.clear();
    this.view.release();
    dragged.mark(false);
    drags.delete(this);
    // The states that were just cleared may be another drag's too.
    heldDrag()?.targets.evaluateAll();

    const { items, keys } = dragged;
    // From a source that has left the page, the event cannot bubble to those who listen further out.
    const nearestOnPage = this.#sourceAncestors.find((element) => element.isConnected);
    for (const element of new Set([dragged.source.host, nearestOnPage])) {
      element?.dispatchEvent(new CsDragEndEvent({ items, keys, effect }));
    }
  }

  /** Redraws the drag after the page has changed. Returns whether the item can still be dragged. */
  #catchUp(changed: Participant[]): boolean {
    const { dragged } = this;
    if (!dragged.relocate()) return false;
    dragged.mark(true);
    this.view.refresh(changed);
    const { item } = dragged;
    dragged.keepFocusOn(item);
    if (!item || isVisible(item)) return true;
    // A page may hide the source to show another target, as tabs do that open under a pointer.
    const hasDialogClosed = this.#modal && this.#modal !== modalAround(dragged.source.host);
    return this.#usesPointer && !hasDialogClosed && styleOf(item).display !== 'none';
  }
}
