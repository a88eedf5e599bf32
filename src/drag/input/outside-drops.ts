// Files and text from outside the page, by the browser's own drag and drop, a paste or the file picker.
import { guarded } from '../../shared/guarded.js';
import { setState } from '../../shared/states.js';
import { windowOf } from '../../shared/windows.js';
import { announce } from '../dom/announcer.js';
import { pathOf } from '../dom/listen.js';
import { composedAncestors, focusedElement, isField } from '../dom/tree.js';
import type { Point } from '../math/geometry.js';
import { deliveryOf, dropEffectFor, type Delivery } from '../model/delivery.js';
import { describeArrival } from '../model/describe-drop.js';
import { DragOver } from '../model/drag-over.js';
import { askToDrop, type DropDescription } from '../model/events.js';
import { say } from '../model/messages.js';
import { describePlace, labelOf } from '../model/names.js';
import {
  acceptedTypes,
  effectsOf,
  isZone,
  rowAmong,
  takesFiles,
  type DragDetails,
  type DragEffect,
  type Participant,
} from '../model/participants.js';
import { freePlaceNear, type Allows, type Place } from '../model/place.js';

/** One stay of a drag over a target. */
export interface Hover {
  /** Shows the place at the pointer, and returns it if it is allowed. */
  aimAt(pointer: Point): Place | undefined;
  close?(): void;
}

type StartHover = (target: Participant, allows: Allows) => Hover;

function hoverOverZone(target: Participant, allows: Allows): Hover {
  const place = { target, insertIndex: -1 };
  return { aimAt: () => (allows(place) ? place : undefined) };
}

/** Has a zone, a list or a tree take what comes from outside the page. */
export class OutsideDrops {
  readonly #target: Participant;
  readonly #startHover: StartHover;
  readonly #dragOver = new DragOver((place) => this.#describe(place));
  #delivery?: Delivery;
  #hover?: Hover;
  /** The element that the drag last entered. Leaving any other is not leaving the target. */
  #entered?: HTMLElement;

  /** A list or a tree gives `startHover`, so that a page with only zones does not load that. */
  constructor(target: Participant, startHover: StartHover = hoverOverZone) {
    this.#startHover = startHover;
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
      if (delivery) void this.#deliver(delivery, this.#aim(delivery, event));
      else this.leave();
    });
    // Firefox sends a paste to the body unless a field has focus.
    host.addEventListener('focusin', () => {
      windowOf(host).addEventListener('paste', this.#onPaste);
    });
    host.addEventListener('focusout', () => this.#stopPastes());
  }

  /** Delivers what the user chose without a drag. In a list, it goes before the item at `index`. */
  deliver(delivery: Delivery, index = Infinity, target = this.#target): void {
    this.#delivery = delivery;
    const place = target.list ? freePlaceNear(target, index) : { target, insertIndex: -1 };
    void this.#deliver(delivery, this.#allows(place) ? place : undefined);
  }

  /** Ends what a drag shows. Call it also when the element is disconnected. */
  leave(): void {
    this.#hover?.close?.();
    this.#hover = undefined;
    this.#showState();
    this.#dragOver.leave();
    if (!this.#target.host.isConnected) this.#stopPastes();
  }

  /** A list's `effect` is about its items. It never takes a file away from where that is. */
  get #wantedEffects(): DragEffect[] {
    return isZone(this.#target) ? effectsOf(this.#target.host) : [];
  }

  /** What the transfer brings for this target, unless a target inside it has taken that. */
  #claim(event: Event, transfer: DataTransfer | null): Delivery | undefined {
    const { host } = this.#target;
    const listTypes = takesFiles(host) && !host.swap ? ['files'] : [];
    const delivery = deliveryOf(transfer, isZone(this.#target) ? acceptedTypes(host) : listTypes);
    if (!delivery || event.defaultPrevented) return undefined;
    // This is needed also when refusing, or the browser would leave the page to open the file.
    event.preventDefault();
    return delivery;
  }

  #onDragOver(event: DragEvent): void {
    const transfer = event.dataTransfer!;
    const delivery = this.#claim(event, transfer);
    if (!delivery) return this.leave();
    const effect = dropEffectFor(transfer, this.#wantedEffects);
    const place = effect === 'none' ? undefined : this.#aim(delivery, event);
    transfer.dropEffect = place ? effect : 'none';
    this.#showState(place ? 'over' : 'refusing');
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    const target = this.#target;
    const focused = focusedElement(target.host);
    const row = rowAmong(target, composedAncestors(focused));
    // A tree has no place of its own.
    if (isField(focused) || (target.outline && !row)) return;
    const delivery = this.#claim(event, event.clipboardData);
    if (delivery) this.deliver(delivery, row && row.list.list!.indexOf(row.item) + 1, row?.list);
  };

  #stopPastes(): void {
    windowOf(this.#target.host).removeEventListener('paste', this.#onPaste);
  }

  #aim(delivery: Delivery, { clientX: x, clientY: y }: DragEvent): Place | undefined {
    this.#delivery = delivery;
    this.#hover ??= this.#startHover(this.#target, (place) => this.#allows(place));
    return this.#hover.aimAt({ x, y });
  }

  #showState(state?: 'over' | 'refusing'): void {
    for (const each of ['over', 'refusing']) setState(this.#target.internals, each, each === state);
  }

  #detailsFor({ host }: Participant): DragDetails {
    const { dragType, data } = this.#delivery!;
    const effect = this.#wantedEffects[0] ?? 'copy';
    return { items: [], keys: [], source: null, destination: host, dragType, data, effect };
  }

  #describe(place: Place): DropDescription {
    const { files } = this.#delivery!;
    return { ...describeArrival(this.#detailsFor(place.target), place, files.length || 1), files };
  }

  #takes(target: Participant): boolean {
    const { host } = target;
    return (
      !host.disabled && (!host.canDrop || !!guarded(() => host.canDrop!(this.#detailsFor(target))))
    );
  }

  #allows(place: Place): boolean {
    return this.#takes(place.target) && this.#dragOver.allows(place);
  }

  async #deliver({ files }: Delivery, place: Place | undefined): Promise<void> {
    const { host } = this.#target;
    const drop = place && this.#takes(place.target) ? this.#describe(place) : undefined;
    const position = drop &&
      place!.target.list && {
        position: drop.to + 1,
        count: place!.target.list.count + files.length,
      };
    const list = drop ? describePlace(place!.target, position) : labelOf(this.#target);
    if (drop) this.#dragOver.forget();
    this.leave();
    const isTaken = drop && (await askToDrop(drop));
    const item =
      files.length > 1
        ? say(host, 'files', { count: files.length, list })
        : (files[0]?.name ?? say(host, 'text', { list }));
    announce(host, say(host, isTaken ? 'received' : 'refused', { item, list }));
  }
}
