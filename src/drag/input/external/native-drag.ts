// A mouse drag that the browser runs. Its events stand in for those of the pointer.
import { afterDispatch } from '../../../dom/after-dispatch.js';
import { isHtml } from '../../../dom/node-types.js';
import { announce } from '../../dom/announcer.js';
import { listenAround, pathOf } from '../../dom/listen.js';
import { setManagedAttribute } from '../../dom/managed-attributes.js';
import { messageText } from '../../model/messages.js';
import type { Participant } from '../../model/participants.js';
import { dropEffectFor } from '../../options/files/delivery.js';
import type { Point } from '../../geometry/rects.js';
import type { Drag } from '../../session/drag.js';
import type { MousePress } from '../hooks.js';
import { watchDragEnd, watchDragPosition } from './drag-events.js';
import { setDragPicture, type Picture } from './picture.js';
import { isExternal, loadTransfer } from './send.js';

const draggingFrom = new WeakSet<Document>();

/** Whether the browser's current drag has an item of this document. */
export const isDraggingFrom = (page: Document): boolean => draggingFrom.has(page);

/** The effect for the browser's cursor. A key that is held down may leave only one. */
function effectFor({ hasPlace, view }: Drag, transfer: DataTransfer): DataTransfer['dropEffect'] {
  if (!hasPlace) return 'none';
  const effect = view.effect!;
  const isAllowed = new RegExp(`all|${effect}`, 'i').test(transfer.effectAllowed);
  return isAllowed ? effect : dropEffectFor(transfer, ['move']);
}

/** One drag, from `dragstart` to `dragend`. A page cannot stop it, so it may outlast its `Drag`. */
class NativeInput {
  #pointer: Point;
  /** It starts so, because Chromium gives up a drag whose item is lifted during `dragstart`. */
  #isAway = true;
  /** Whether it was we who last told the browser what a drop would do. */
  #hasAnswered = false;
  #refuser?: Participant;
  #drag!: Drag;
  #picture?: Picture;

  constructor(start: Point) {
    this.#pointer = start;
  }

  start(event: DragEvent, { source, grip, start, begin }: MousePress): void {
    const transfer = event.dataTransfer!;
    const drag = begin({
      getPointer: () => this.#pointer,
      isAway: () => this.#isAway,
      hasPicture: () => !this.#picture?.isBlank,
      load(dragged) {
        // A press on selected text has the browser fill the transfer with that.
        if (pathOf(event)[0] !== grip.item) transfer.items.clear();
        transfer.effectAllowed = dragged.offered.includes('link') ? 'all' : 'copyMove';
        return loadTransfer(transfer, dragged);
      },
    });
    if (!drag?.isHeld) return event.preventDefault();
    this.#drag = drag;
    const { host } = source;
    const page = host.ownerDocument;
    const running = new AbortController();
    const { signal } = running;
    draggingFrom.add(page);
    signal.addEventListener('abort', () => draggingFrom.delete(page));
    page.getSelection()?.removeAllRanges();
    this.#picture = setDragPicture(transfer, drag.dragged, start);

    watchDragPosition(host, signal, {
      over: (over) => this.#onOver(over),
      leave: () => this.#onLeave(),
      drop: (drop) => this.#onDrop(drop),
    });
    watchDragEnd(host, event, signal, (isTaken) => {
      running.abort();
      this.#onEnd(isTaken);
    });
    listenAround(host, signal)('pagehide', () => {
      running.abort();
      drag.abandon();
    });
  }

  #onOver(event: DragEvent): void {
    const drag = this.#drag;
    this.#picture?.remove();
    this.#refuser = undefined;
    const path = pathOf(event);
    const pointedAt = drag.targets.among(path);
    const isOnField = !!path[0]?.matches(':read-write');
    const isOnItem = drag.dragged.items.some((item) => path.includes(item));
    // A field in a row of a list that takes the item is part of that row.
    this.#isAway = isOnField && !pointedAt && !isOnItem;
    this.#pointer = { x: event.clientX, y: event.clientY };
    if (drag.isHeld) drag.noteModifiers(event);
    // The answer decides who gets a release, so one that may have changed cannot wait for the frame.
    const isEntering = !!pointedAt && pointedAt !== drag.over && drag.view.isSlowToEnter(pointedAt);
    if (!isEntering && (!drag.hasPlace || pointedAt !== drag.over)) drag.update();
    // Where the drag is over no target, a field or the page's own listeners may take it.
    this.#hasAnswered = !drag.isHeld || (!this.#isAway && (isEntering || isOnField || !!drag.over));
    if (!this.#hasAnswered) return;
    event.preventDefault();
    const transfer = event.dataTransfer!;
    if (!drag.isHeld) transfer.dropEffect = 'none';
    else transfer.dropEffect = isEntering ? 'move' : effectFor(drag, transfer);
  }

  /** A release on a target that refuses is also reported in this way. */
  #onLeave(): void {
    const { hasPlace, view, over } = this.#drag;
    this.#refuser ??= hasPlace ? undefined : (view.chooser?.refuser ?? over);
    this.#isAway = true;
    this.#hasAnswered = false;
  }

  #onDrop(event: DragEvent): void {
    const drag = this.#drag;
    this.#pointer = { x: event.clientX, y: event.clientY };
    this.#isAway ||= !this.#hasAnswered;
    if (drag.isHeld && this.#isAway) return;
    event.preventDefault();
    drag.drop();
  }

  #onEnd(isTaken: boolean): void {
    const drag = this.#drag;
    if (!drag.isHeld) return;
    if (!isTaken || this.#hasAnswered) return drag.cancel(this.#refuser);
    const { source, name } = drag.dragged;
    announce(source.host, messageText(source.host, 'draggedOut', { item: name }));
    drag.endAsCopy();
  }
}

/** The item is `draggable` only during the press, as fields in such an element lose their text selection. */
export function dragNatively(press: MousePress): ((event: DragEvent) => void) | undefined {
  const { item, inside } = press.grip;
  // An SVG element has no `draggable`.
  if (!isExternal(press.source) || !isHtml(item)) return undefined;
  // A link or an image would be dragged in place of its item.
  const rivals = inside.filter((element) => element.draggable);
  setManagedAttribute(item, 'draggable', 'true');
  for (const rival of rivals) setManagedAttribute(rival, 'draggable', 'false');
  press.signal.addEventListener('abort', () => {
    for (const element of [item, ...rivals]) setManagedAttribute(element, 'draggable', null);
  });
  // If the page forbids the browser's drags, the pointer goes on to start an ordinary one.
  return (event) =>
    afterDispatch(event, () => {
      if (!event.defaultPrevented) new NativeInput(press.start).start(event, press);
    });
}
