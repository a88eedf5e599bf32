import { gapRect } from '../math/gap-index.js';
import type { Rect } from '../math/geometry.js';
import { passedIndices } from '../math/pinned.js';
import { pinnedIn } from '../model/pinned-items.js';
import type { ListChooser } from './list-chooser.js';
import type { Indicator } from './placement.js';
import type { Room } from './room.js';
import { rememberLayout, restingRectOf, type Replay } from './slide.js';
import { SlidingBoxes } from './sliding-boxes.js';

/**
 * Shows the place as a gap. Where we can predict the layout, the boxes slide to open it. Where we
 * cannot, the room itself is moved, and the browser lays the list out.
 */
export class Gap implements Indicator {
  readonly #chooser: ListChooser;
  readonly #openRoom: () => Room | undefined;
  readonly #slides = new SlidingBoxes();
  #room?: Room;
  /** Where the room is in the DOM. */
  #roomIndex = 0;
  #drawnIndex?: number;
  #isHighlighted = false;
  /** Whether it shows that the list has no place for the item. */
  #showsRefusal = false;

  constructor(chooser: ListChooser, openRoom: () => Room | undefined) {
    this.#chooser = chooser;
    this.#openRoom = openRoom;
    this.#measure();
  }

  /** Only sliding boxes can pass a pinned one, as a reflow would have to move its node. */
  get keepsPinned(): boolean {
    const { list, boxes, isOwn } = this.#chooser;
    const hasHidden = boxes.length - Number(!isOwn && !!this.#room) !== list.count;
    return !this.#passesPinned || !(this.#reflows || hasHidden);
  }

  get isStack(): boolean {
    return !!this.#room?.traits.isStack;
  }

  get rect(): Rect {
    const { layout, boxIndex } = this.#chooser;
    const placeholder = this.#placeholderAtGap;
    return placeholder ? restingRectOf(placeholder) : gapRect(layout, boxIndex);
  }

  /** It may be the room of another drop that waits. */
  get nextElement(): Element | null | undefined {
    return this.#placeholderAtGap?.nextElementSibling;
  }

  get #placeholderAtGap(): HTMLElement | undefined {
    const placeholder = this.#room?.placeholder;
    const isAtGap = placeholder?.isIntact() && this.#roomIndex === this.#chooser.index;
    return isAtGap ? placeholder!.element : undefined;
  }

  get #reflows(): boolean {
    return !!this.#room && !this.#room.traits.canSlide;
  }

  get #passesPinned(): boolean {
    return passedIndices(pinnedIn(this.#chooser.list)).length > 0;
  }

  get #canSettle(): boolean {
    return !!this.#room?.traits.canReflow && !this.#passesPinned;
  }

  highlight(isOn: boolean): void {
    this.#isHighlighted = isOn;
    this.#room?.placeholder?.highlight(isOn && !this.#showsRefusal);
  }

  draw(hasScrolled?: boolean): void {
    const chooser = this.#chooser;
    if (chooser.isRefused !== this.#showsRefusal) this.#toggleRefusal();
    const { index } = chooser;
    const isNewIndex = index !== this.#drawnIndex;
    if ((!isNewIndex && !hasScrolled) || (this.#showsRefusal && !chooser.isOwn)) return;
    this.#drawnIndex = index;
    if (this.#reflows) return this.reflow();
    if (this.#slides.isEmpty && index === chooser.homeIndex) return;
    this.#slides.draw(chooser.boxes, chooser.layout, chooser.boxIndex, chooser.scale, isNewIndex);
  }

  /** Lays the list out for the place, if it is one that cannot slide. */
  reflow(): void {
    if (!this.#reflows || this.#roomIndex === this.#chooser.index) return;
    const replay = rememberLayout(this.#chooser.list);
    this.#moveRoom();
    replay();
  }

  /** Makes the gap part of the layout, so that it lasts through scrolls and other drags. */
  settle(): void {
    if (!this.#canSettle) return;
    this.#slides.stop();
    this.#moveRoom();
  }

  /** Puts a settled gap back, if a render has removed its placeholder or replaced the item. */
  resettle(next: Element | null, hasNewItem: boolean): void {
    if (!this.#canSettle) return;
    if (this.#room!.placeholder?.isIntact() && !(hasNewItem && this.#chooser.isOwn)) return;
    this.#room!.close();
    this.#room = this.#openRoom();
    this.#room?.moveBefore(next);
    this.highlight(this.#isHighlighted);
  }

  /** Takes the room away, so that the list can be measured at rest. Call `refresh` next. */
  suspend(): void {
    this.#room?.placeholder?.highlight(false);
    this.#room?.close();
  }

  refresh(): void {
    this.#measure();
    if (this.#reflows) this.settle();
    this.highlight(this.#isHighlighted);
  }

  remeasure(): void {
    this.#chooser.measure(this.#room?.placeholder!.element, this.#reflows);
    this.#drawnIndex = undefined;
    this.#roomIndex = this.#chooser.homeIndex;
  }

  /** Notes where the boxes are, to slide them on from there once the DOM has changed. */
  remember(): Replay {
    const { list, boxes, homeIndex } = this.#chooser;
    return rememberLayout(list, { boxes: this.#roomIndex === homeIndex ? boxes : undefined });
  }

  close(): void {
    this.#slides.stop();
    this.suspend();
  }

  /** While it refuses, a list has no room for a visitor, and its own item's room is at home. */
  #toggleRefusal(): void {
    this.#showsRefusal = !this.#showsRefusal;
    if (this.#chooser.isOwn) return this.highlight(this.#isHighlighted);
    this.close();
    this.refresh();
  }

  #measure(): void {
    this.#room = this.#showsRefusal && !this.#chooser.isOwn ? undefined : this.#openRoom();
    this.remeasure();
  }

  #moveRoom(): void {
    const room = this.#room!;
    const { isHome, boxAfter, index } = this.#chooser;
    room.placeholder?.highlight(false);
    if (isHome) room.moveBack();
    else room.moveBefore(boxAfter ?? null);
    this.#roomIndex = index;
    this.highlight(this.#isHighlighted);
  }
}
