import { rectOf, styleOf } from '../dom/measure.js';
import { pin } from '../dom/pin.js';
import { gapIndexAt, gapIndexTowards, gapRect, type Layout } from '../math/gap-index.js';
import {
  centreOf,
  clamp,
  minus,
  movedBy,
  type Direction,
  type Point,
  type Rect,
} from '../math/geometry.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { ItemList, Position } from '../model/item-list.js';
import { keyOf } from '../model/items.js';
import { ListMeasurement } from './list-measurement.js';
import type { Room } from './room.js';
import { rememberLayout, restingRectOf, type Replay } from './slide.js';
import { SlidingBoxes } from './sliding-boxes.js';

export interface GapOptions {
  list: ItemList;
  dragged: DraggedItems;
  /** Whether the item moves within its own list, and so has a place there already. */
  isOwn: boolean;
  /** The item's box as it was picked up. */
  findItemRect(): Rect;
  /** A list whose rows are placed by a script may have no room. Its boxes slide all the same. */
  openRoom(): Room | undefined;
}

/**
 * Where in one list the item would land. Where we can predict the layout, the boxes slide to open
 * the gap. Where we cannot, the room itself is moved, and the browser lays the list out.
 */
export class Gap {
  readonly isOwn: boolean;
  readonly #list: ItemList;
  readonly #options: GapOptions;
  readonly #slides = new SlidingBoxes();
  readonly #minHeight: Animation;
  #room?: Room;
  #boxes: HTMLElement[] = [];
  #measurement!: ListMeasurement;
  // These count the visible boxes. In a virtual list, they count all the rows of the data.
  #index = 0;
  #homeIndex = 0;
  #firstBoxIndex = 0;
  /** Where the room is in the DOM. */
  #roomIndex = 0;
  #drawnIndex?: number;
  #isHighlighted = false;

  constructor(options: GapOptions) {
    const { container, count } = (this.#list = options.list);
    this.#options = options;
    this.isOwn = options.isOwn;
    // An empty list hides its message for the gap, and must not shrink away from the pointer.
    this.#minHeight = pin(container, count ? {} : { minHeight: styleOf(container).height });
    this.#measure();
    this.#index = this.#homeIndex;
  }

  get index(): number {
    return this.#index;
  }

  /** How many places there are. */
  get count(): number {
    return (this.#list.virtualKeys ?? this.#boxes).length + Number(!this.isOwn && !this.#room);
  }

  get position(): Position {
    return { position: this.#index + 1, count: this.count };
  }

  get isHome(): boolean {
    return this.isOwn && this.#index === this.#homeIndex;
  }

  /** Whether the list is a single column. */
  get isVertical(): boolean {
    const { axis, wraps } = this.#measurement.flow;
    return axis === 'y' && !wraps;
  }

  /** Where the item would land. After a move, call `reflow` or `draw` first. */
  get rect(): Rect {
    const placeholder = this.#room?.placeholder?.element;
    return placeholder?.isConnected && this.#roomIndex === this.#index
      ? restingRectOf(placeholder)
      : gapRect(this.#layout, this.#index - this.#firstBoxIndex);
  }

  /** The index, among the list's items as they are now, before which the drop would go. */
  get insertIndex(): number {
    const list = this.#list;
    if (list.virtualKeys) return this.#visibleInsertIndex;
    if (this.isHome) return list.indexOf(this.#options.dragged.item!);
    return list.indexFrom(this.#boxAfter);
  }

  /** What follows the room, if that is at the gap. It may be the room of another drop that waits. */
  get nextElement(): Element | null | undefined {
    const placeholder = this.#room?.placeholder?.element;
    const isAtGap = placeholder?.isConnected && this.#roomIndex === this.#index;
    return isAtGap ? placeholder.nextElementSibling : undefined;
  }

  get #visibleInsertIndex(): number {
    return this.#index + Number(this.#index > this.#homeIndex);
  }

  get #boxAfter(): HTMLElement | undefined {
    return this.#boxes[this.#index + Number(this.#index >= this.#homeIndex)];
  }

  get #layout(): Layout {
    const { dragged, findItemRect } = this.#options;
    const homeIndex = this.#homeIndex - this.#firstBoxIndex;
    return this.#measurement.layout(homeIndex, findItemRect(), !!dragged.source.list);
  }

  get #reflows(): boolean {
    return !!this.#room && !this.#room.traits.canSlide;
  }

  moveTo(index: number): void {
    this.#index = clamp(index, 0, this.count - 1);
  }

  /** Puts the gap where `item` is. */
  moveOnto(item: HTMLElement): void {
    const index = this.#boxes.indexOf(item);
    this.moveTo(index < 0 ? this.#homeIndex : this.#firstBoxIndex + index);
  }

  /** Puts the gap before the same box as an earlier gap in this list, which was for another effect. */
  takeOverFrom(earlier: Gap): void {
    const index = earlier.#visibleInsertIndex;
    this.moveTo(index - Number(this.isOwn && index > this.#homeIndex));
  }

  /** Returns whether the arrow runs along the list. */
  step(arrow: Direction): boolean {
    const index = gapIndexTowards(this.#layout, this.#index - this.#firstBoxIndex, arrow);
    if (index !== undefined) this.moveTo(this.#firstBoxIndex + index);
    return index !== undefined;
  }

  /** `nestedIn` gives the target inside a box, if it has one. */
  aimAt(pointer: Point, item?: Rect, nestedIn?: (box: Element) => Element | undefined): void {
    const layout = this.#layout;
    const pivotOf = (index: number): Point | undefined => {
      const box = this.#boxes[index]!;
      const target = nestedIn?.(box);
      return target && centreOf(movedBy(rectOf(target), minus(layout.rectAt(index), rectOf(box))));
    };
    const lastIndex = this.#index - this.#firstBoxIndex;
    const aim = { pointer, item: this.isOwn ? item : undefined, lastIndex, pivotOf };
    this.moveTo(this.#firstBoxIndex + gapIndexAt(layout, aim));
  }

  highlight(isOn: boolean): void {
    this.#isHighlighted = isOn;
    this.#room?.placeholder?.highlight(isOn);
  }

  /** Shows the gap at its index. `hasScrolled` says that other boxes may be in view. */
  draw(hasScrolled?: boolean): void {
    const isNewIndex = this.#index !== this.#drawnIndex;
    if (!isNewIndex && !hasScrolled) return;
    this.#drawnIndex = this.#index;
    if (this.#reflows) return this.reflow();
    if (this.#slides.isEmpty && this.#index === this.#homeIndex) return;
    const index = this.#index - this.#firstBoxIndex;
    this.#slides.draw(this.#boxes, this.#layout, index, this.#measurement.scale, isNewIndex);
  }

  /** Lays the list out for the gap's index, if it is one that cannot slide. */
  reflow(): void {
    if (!this.#reflows || this.#roomIndex === this.#index) return;
    const replay = rememberLayout(this.#list);
    this.#moveRoom();
    replay();
  }

  /** Makes the gap part of the layout, so that it lasts through scrolls and other drags. */
  settle(): void {
    if (!this.#room?.traits.canReflow) return;
    this.#slides.stop();
    this.#moveRoom();
  }

  /** Puts a settled gap back, if a render has removed its placeholder or replaced the item. */
  resettle(next: Element | null, hasNewItem: boolean): void {
    if (!this.#room?.traits.canReflow) return;
    if (hasNewItem && this.isOwn) this.#room = this.#options.openRoom();
    else if (this.#room.placeholder?.element.isConnected) return;
    this.#room?.moveBefore(next);
    this.highlight(this.#isHighlighted);
  }

  /** Takes the room away, so that the list can be measured at rest. Call `refresh` next. */
  suspend(): void {
    this.#room?.placeholder?.highlight(false);
    this.#room?.close();
  }

  /** Measures again after the page has changed the list. The gap stays before the same box. */
  refresh(): void {
    const [next, wasHome] = [this.#boxAfter, this.isHome];
    this.#measure();
    const index = this.#list.virtualKeys ? -1 : this.#boxes.indexOf(next!);
    if (wasHome) this.moveTo(this.#homeIndex);
    else this.moveTo(index < 0 ? this.#index : index - Number(index > this.#homeIndex));
    if (this.#reflows) this.settle();
    this.highlight(this.#isHighlighted);
  }

  /** Notes where the boxes are, to slide them on from there once the DOM has changed. */
  remember(): Replay {
    const isAsMeasured = this.#roomIndex === this.#homeIndex;
    return rememberLayout(this.#list, { boxes: isAsMeasured ? this.#boxes : undefined });
  }

  close(): void {
    this.#slides.stop();
    this.#minHeight.cancel();
    this.suspend();
  }

  #measure(): void {
    const { container, virtualKeys } = this.#list;
    const room = (this.#room = this.#options.openRoom());
    const boxes = (this.#boxes = this.#list.boxes);
    this.#measurement = new ListMeasurement(container, boxes, this.#reflows);
    this.#drawnIndex = undefined;
    if (virtualKeys) {
      this.#firstBoxIndex = boxes[0] ? virtualKeys.indexOf(keyOf(boxes[0])) : 0;
      const { key } = this.#options.dragged;
      this.#homeIndex = this.isOwn ? virtualKeys.indexOf(key) : virtualKeys.length;
    } else this.#homeIndex = room ? boxes.indexOf(room.placeholder!.element) : boxes.length;
    this.#roomIndex = this.#homeIndex;
  }

  #moveRoom(): void {
    const room = this.#room!;
    room.placeholder?.highlight(false);
    if (this.isHome) room.moveBack();
    else room.moveBefore(this.#boxAfter ?? null);
    this.#roomIndex = this.#index;
    this.highlight(this.#isHighlighted);
  }
}
