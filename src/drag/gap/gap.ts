import type { Rect } from '../geometry/rects.js';
import type { DragOption } from '../model/participants.js';
import { rememberLayout, restingRectOf, type Replay } from '../motion/slide.js';
import { gapIndexAt, gapRect } from '../placement/gap-index.js';
import { slideRuleOf } from '../placement/hooks.js';
import { ListChooser } from '../placement/list-chooser.js';
import type { Indicator } from '../placement/placement.js';
import type { Room } from '../room/room.js';
import { SlidingBoxes } from './sliding-boxes.js';

/**
 * Shows the place as a gap. Where we can predict the layout, the boxes slide to open it. Where we
 * cannot, the room itself is moved, and the browser lays the list out.
 */
class Gap implements Indicator {
  readonly #chooser: ListChooser;
  readonly #openRoom: () => Room | undefined;
  readonly #slides: SlidingBoxes;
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
    this.#slides = new SlidingBoxes(chooser.target);
    this.#measure();
  }

  /** A rule for sliding needs a list that can slide, and has a box for each item. */
  get canShowOutcome(): boolean {
    const { list, boxes, isOwn } = this.#chooser;
    const hasHidden = boxes.length - Number(!isOwn && !!this.#room) !== list.count;
    return !this.#mustSlide || !(this.#reflows || hasHidden);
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

  get #mustSlide(): boolean {
    return !!slideRuleOf(this.#chooser.target);
  }

  get #canSettle(): boolean {
    return !!this.#room?.traits.canReflow && !this.#mustSlide;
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
    if (isHome) room.moveBack?.();
    else room.moveBefore(boxAfter ?? null);
    this.#roomIndex = index;
    this.highlight(this.#isHighlighted);
  }
}

/** The default. In the item's own list, its leading edge chooses the place. */
export const GAP: DragOption = {
  style: { liftsItem: true, makesRoom: true },
  openPlacement(options) {
    const { target, openRoom } = options;
    if (!target.list || !openRoom) return undefined;
    const chooser = new ListChooser(target, options, { indexAt: gapIndexAt });
    const indicator = new Gap(chooser, () => openRoom(target));
    if (indicator.canShowOutcome) return { chooser, indicator };
    indicator.close();
    return undefined;
  },
};
