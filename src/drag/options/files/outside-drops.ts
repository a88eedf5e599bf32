// Files and text from outside the page, by the browser's own drag and drop, a paste or the file picker.
import { watchForLostDrag } from '../../../compat/browsers/lost-drags.js';
import { setState } from '../../../core/states.js';
import { composedAncestors } from '../../../dom/flat-tree.js';
import { focusedElement } from '../../../dom/focus.js';
import { windowOf } from '../../../dom/windows.js';
import { guarded } from '../../../runtime/warn.js';
import { announce } from '../../dom/announcer.js';
import { isField } from '../../dom/elements.js';
import { pathOf } from '../../dom/listen.js';
import type { Point } from '../../geometry/rects.js';
import { trackInsertionPoint } from '../../list/insertion-point.js';
import { describeArrival, placeAgain } from '../../model/describe-drop.js';
import { DragOver } from '../../model/drag-over.js';
import { askToDrop, type Answer, type DropDescription } from '../../model/events.js';
import { handoverFor, type CurrentDrop } from '../../model/hooks.js';
import { acceptedTypes, effectsOf, type DragDetails, type DragEffect } from '../../model/host.js';
import { messageText } from '../../model/messages.js';
import { describePlace, labelOf } from '../../model/names.js';
import {
  askOptions,
  isDisabled,
  type Participant,
  type ZoneParticipant,
} from '../../model/participants.js';
import type { Allows, Place } from '../../model/place.js';
import { deliveryOf, dropEffectFor, type Delivery } from './delivery.js';

/** One stay of a drag over a target. */
export interface Hover {
  /** Shows the place at the pointer, and returns it if it is allowed. */
  aimAt(pointer: Point): Place | undefined;
  close?(): void;
}

/** What differs between a zone and a target with rows. */
export interface Receiver {
  /** Which of `files` and `text` it takes, and the effects that it asks for. */
  types(): string[];
  effects(): DragEffect[];
  /** Whether the target's other options leave a place for a new item. */
  hasPlaces?(): boolean;
  startHover(allows: Allows): Hover;
  /** Where a paste goes, with the focus on the first of these elements. */
  placeForPaste(path: Element[]): Place | undefined;
}

export function zoneReceiver(target: ZoneParticipant): Receiver {
  const place = { target, insertIndex: -1 };
  return {
    types: () => acceptedTypes(target.host),
    effects: () => effectsOf(target.host),
    startHover: (allows) => ({ aimAt: () => (allows(place) ? place : undefined) }),
    placeForPaste: () => place,
  };
}

/** Has a zone, a list or a tree take what comes from outside the page. */
export class OutsideDrops {
  readonly #target: Participant;
  readonly #receiver: Receiver;
  readonly #dragOver = new DragOver((place) => this.#describe(place));
  #delivery?: Delivery;
  #hover?: Hover;
  #stopWatching?: () => void;
  #state?: 'over' | 'refusing';
  /** The element that the drag last entered. Leaving any other is not leaving the target. */
  #entered?: HTMLElement;

  constructor(target: Participant, receiver: Receiver) {
    this.#receiver = receiver;
    const { host } = (this.#target = target);
    host.addEventListener('dragenter', (event) => {
      [this.#entered] = pathOf(event);
      this.#onDragOver(event);
    });
    host.addEventListener('dragover', (event) => this.#onDragOver(event));
    host.addEventListener(
      'dragleave',
      (event) => pathOf(event)[0] === this.#entered && this.leave(),
    );
    host.addEventListener('drop', (event) => {
      const delivery = this.#claim(event, event.dataTransfer);
      if (!delivery) return this.leave();
      // The place is chosen first, so that the contents cannot move it from where it was shown.
      const place = this.#aim(delivery, event);
      this.#delivery = (place && delivery.open?.()) ?? delivery;
      void this.#deliver(this.#delivery, place);
    });
    this.#listenForPastes();
  }

  /** Delivers what the user chose without a drag. */
  deliver(delivery: Delivery, place: Place = { target: this.#target, insertIndex: -1 }): void {
    this.#delivery = delivery.open?.() ?? delivery;
    void this.#deliver(this.#delivery, this.#allows(place) ? place : undefined);
  }

  /** Ends what a drag shows. Call it also when the element is disconnected. */
  leave(): void {
    this.#stopWatching?.();
    this.#hover?.close?.();
    this.#hover = undefined;
    this.#showState();
    this.#dragOver.leave();
    if (!this.#target.host.isConnected) this.#stopPastes();
  }

  /** What the transfer brings for this target, unless a target inside it has taken that. */
  #claim(event: Event, transfer: DataTransfer | null): Delivery | undefined {
    if (!transfer || event.defaultPrevented || this.#receiver.hasPlaces?.() === false)
      return undefined;
    const delivery =
      askOptions(this.#target, (option) => option.findDelivery?.(transfer, this.#target)) ??
      deliveryOf(transfer, this.#receiver.types());
    if (!delivery) return undefined;
    // This is needed also when refusing, or the browser would leave the page to open the file.
    event.preventDefault();
    return delivery;
  }

  #onDragOver(event: DragEvent): void {
    const transfer = event.dataTransfer!;
    const delivery = this.#claim(event, transfer);
    if (!delivery) return this.leave();
    const effect = dropEffectFor(transfer, this.#receiver.effects());
    const place = effect === 'none' ? undefined : this.#aim(delivery, event);
    transfer.dropEffect = place ? effect : 'none';
    this.#showState(place ? 'over' : 'refusing');
    this.#stopWatching?.();
    this.#stopWatching = watchForLostDrag(event, this.#target.host, () => this.leave());
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    const focused = focusedElement(this.#target.host);
    const place = !isField(focused) && this.#receiver.placeForPaste(composedAncestors(focused));
    const delivery = place && this.#claim(event, event.clipboardData);
    if (delivery) this.deliver(delivery, place);
  };

  /** Firefox 153 sends a paste to the body unless a field has the focus. Once it does not, listen on the host. */
  #listenForPastes(): void {
    const { host } = this.#target;
    host.addEventListener('focusin', () => windowOf(host).addEventListener('paste', this.#onPaste));
    host.addEventListener('focusout', () => this.#stopPastes());
  }

  #stopPastes(): void {
    windowOf(this.#target.host).removeEventListener('paste', this.#onPaste);
  }

  #aim(delivery: Delivery, { clientX: x, clientY: y }: DragEvent): Place | undefined {
    this.#delivery = delivery;
    this.#hover ??= this.#receiver.startHover((place) => this.#allows(place));
    return this.#hover.aimAt({ x, y });
  }

  #showState(state?: 'over' | 'refusing'): void {
    // The same states may show a drag from within the page.
    if (state === this.#state) return;
    this.#state = state;
    for (const each of ['over', 'refusing']) setState(this.#target.internals, each, each === state);
  }

  #detailsFor({ host }: Participant): DragDetails {
    const { dragType, data, entries } = this.#delivery!;
    // Another document keeps its items, whatever the target would like.
    const effect = (entries ? undefined : this.#receiver.effects()[0]) ?? 'copy';
    return { items: [], keys: [], source: null, destination: host, dragType, data, effect };
  }

  #describe(place: Place): DropDescription {
    const { files, entries = [] } = this.#delivery!;
    return describeArrival({ ...this.#detailsFor(place.target), from: [], files, entries }, place);
  }

  #takes(target: Participant): boolean {
    const { host } = target;
    if (isDisabled(target) || this.#delivery!.fits?.(target) === false) return false;
    return !host.canDrop || !!guarded(() => host.canDrop!(this.#detailsFor(target)));
  }

  #allows(place: Place): boolean {
    return this.#takes(place.target) && this.#dragOver.allows(place);
  }

  #offer(drop: DropDescription, place: Place): Answer {
    const { target, insertIndex } = place;
    const findNext = target.list && trackInsertionPoint(target.list, insertIndex, []);
    const answer = askToDrop(drop);
    const findDrop = (): CurrentDrop | boolean => {
      const now = placeAgain(place, drop, findNext?.() ?? null);
      return target.host.isConnected && { drop: describeArrival(drop, now), place: now };
    };
    return handoverFor(target, undefined, drop)?.(answer, findDrop) ?? answer;
  }

  async #deliver({ files, entries, name }: Delivery, place: Place | undefined): Promise<void> {
    const { host } = this.#target;
    const drop = place && this.#takes(place.target) ? this.#describe(place) : undefined;
    const position = drop &&
      place!.target.list && {
        position: drop.to + 1,
        count: place!.target.list.count + (entries ?? files).length,
      };
    const list = drop ? describePlace(place!.target, position) : labelOf(this.#target);
    if (drop) this.#dragOver.forget();
    this.leave();
    const isTaken = drop && (await this.#offer(drop, place!));
    const item =
      files.length > 1
        ? messageText(host, 'files', { count: files.length, list })
        : (name ?? files[0]?.name ?? messageText(host, 'text', { list }));
    announce(host, messageText(host, isTaken ? 'received' : 'refused', { item, list }));
  }
}
