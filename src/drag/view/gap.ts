import type { InsertionPoint } from '../model/insertion-point.js';
import type { DraggedItems } from '../model/dragged-items.js';
import { pin, rectOf, styleOf, viewport } from '../dom/tree.js';
import {
  centreOf,
  clamp,
  minus,
  movedBy,
  rangeInView,
  sizeOn,
  type Direction,
  type Point,
  type Rect,
} from '../math/geometry.js';
import type { ItemList } from '../model/item-list.js';
import { keyOf } from '../model/items.js';
import { gapRect, offsetAt, gapIndexAt, gapIndexTowards, type Layout } from '../math/gap-index.js';
import { isHeadingFor, ORIGIN, rememberLayout, restingRectOf, slide, stopSlide } from './slide.js';
import { appendVisitorSpacer, highlight } from './placeholder.js';
import { ListMeasurement } from './list-measurement.js';

/** A box that starts or stops sliding lays out its whole list, so boxes do that in batches. */
const BATCH = 8;

/**
 * The room that one list makes for a drag. A spacer holds the hole, and the boxes in view slide to
 * bring it to `place`. A virtual list gets no spacer, which would upset its virtualiser.
 */
export class Gap {
  /** Counted among the visible boxes; in a virtual list, among all the data's rows. */
  place = 0;
  /** Whether the item moves within its own list, and so brings its own hole. */
  readonly isOwn: boolean;
  readonly #list: ItemList;
  readonly #dragged: DraggedItems;
  readonly #spacer?: HTMLElement;
  readonly #steady: Animation;
  #boxes: HTMLElement[] = [];
  #survey!: ListMeasurement;
  #hole = 0;
  /** The data index of the first box. */
  #first = 0;
  /** Where the spacer is in the DOM. */
  #seat = 0;
  /** The place that the boxes were last slid for, and the range of them that was in view. */
  #drawn?: number;
  #inView?: [number, number];
  #slid = new Set<HTMLElement>();

  constructor(list: ItemList, dragged: DraggedItems, isOwn: boolean, home?: HTMLElement) {
    this.#list = list;
    this.#dragged = dragged;
    this.isOwn = isOwn;
    const { container } = list;
    // An empty list hides its message for the spacer, and must not shrink from under the pointer.
    this.#steady = pin(container, list.count ? {} : { minHeight: styleOf(container).height });
    if (!list.virtualKeys) this.#spacer = isOwn ? home : appendVisitorSpacer(list, dragged);
    this.refresh();
    this.place = this.#hole;
  }

  /** How many places there are. */
  get count(): number {
    const keys = this.#list.virtualKeys;
    return keys ? keys.length + Number(!this.isOwn) : this.#boxes.length;
  }

  /** As announcements give it. */
  get position(): { position: number; count: number } {
    return { position: this.place + 1, count: this.count };
  }

  get isHome(): boolean {
    return this.isOwn && this.place === this.#hole;
  }

  get rect(): Rect {
    if (!this.#reflows) return gapRect(this.#layout, this.place - this.#first);
    // Only the browser knows, once the spacer is there.
    this.draw();
    return restingRectOf(this.#spacer!, this.#survey.scale);
  }

  /** The index, among the list's items as they stand, before which the drop would go. */
  get slot(): number {
    const list = this.#list;
    if (list.virtualKeys) return this.visibleSlot;
    if (this.isHome) return list.indexOf(this.#dragged.item!);
    return list.slotBefore(this.#boxAfter);
  }

  /** The same, among the visible boxes. */
  get visibleSlot(): number {
    return this.place + Number(this.place > this.#hole);
  }

  /** What follows the spacer, if that is seated. It may be the spacer of another drop that waits. */
  get afterSeat(): Element | null | undefined {
    const spacer = this.#spacer;
    return this.#seat === this.place && spacer?.isConnected ? spacer.nextElementSibling : undefined;
  }

  get #boxAfter(): HTMLElement | undefined {
    return this.#boxes[this.place + Number(this.place >= this.#hole)];
  }

  get #layout(): Layout {
    const { source, rect } = this.#dragged;
    return this.#survey.layout(this.#hole - this.#first, rect, !!source.list);
  }

  get #reflows(): boolean {
    return !!this.#spacer && this.#survey.isRagged;
  }

  /** Looks again after the page has changed the list. The gap stays before the same box. */
  refresh(): void {
    const list = this.#list;
    const { container, virtualKeys } = list;
    const spacer = this.#spacer;
    const [next, wasHome] = [this.#boxAfter, this.isHome];
    if (spacer && !this.isOwn && container.lastElementChild !== spacer) container.append(spacer);
    const boxes = (this.#boxes = list.boxes);
    this.#survey = new ListMeasurement(container, boxes);
    this.#drawn = undefined;
    if (virtualKeys) {
      this.#first = boxes[0] ? virtualKeys.indexOf(keyOf(boxes[0])) : 0;
      this.#hole = this.isOwn ? virtualKeys.indexOf(this.#dragged.key) : virtualKeys.length;
    } else {
      this.#seat = this.#hole = boxes.indexOf(spacer!);
      const index = boxes.indexOf(next!);
      if (index >= 0) this.place = index - Number(index > this.#hole);
    }
    this.moveTo(wasHome ? this.#hole : this.place);
  }

  moveTo(place: number): void {
    this.place = clamp(place, 0, this.count - 1);
  }

  /** `nested` gives the target inside each box that has one. */
  aimAt(pointer: Point, item: Rect, nested: Map<Element, Element>): void {
    const layout = this.#layout;
    const pivotOf = (index: number): Point | undefined => {
      const box = this.#boxes[index]!;
      const target = nested.get(box);
      return target && centreOf(movedBy(rectOf(target), minus(layout.rectAt(index), rectOf(box))));
    };
    this.moveTo(
      this.#first +
        gapIndexAt(layout, {
          pointer,
          item: this.isOwn ? item : undefined,
          last: this.place - this.#first,
          pivotOf,
        }),
    );
  }

  /** Puts the gap where `item` is. */
  moveOnto(item: HTMLElement): void {
    const index = this.#boxes.indexOf(item);
    this.moveTo(index < 0 ? this.#hole : this.#first + index);
  }

  /** Says whether the arrow runs along the list. */
  step(arrow: Direction): boolean {
    const place = gapIndexTowards(this.#layout, this.place - this.#first, arrow);
    if (place !== undefined) this.moveTo(this.#first + place);
    return place !== undefined;
  }

  highlight(on: boolean): void {
    if (this.#spacer) highlight(this.#spacer, on);
  }

  /** Brings the boxes in view into line with `place`. `hasScrolled` says that the view has changed. */
  draw(hasScrolled?: boolean): void {
    if (this.place === this.#drawn && !hasScrolled) return;
    const isNewPlace = this.place !== this.#drawn;
    this.#drawn = this.place;
    if (!this.#slid.size && this.place === this.#hole && !this.#reflows) return;
    if (this.#reflows) {
      if (this.#seat === this.place) return;
      const replay = rememberLayout(this.#list);
      this.seat();
      replay();
      return;
    }
    const layout = this.#layout;
    const boxes = this.#boxes;
    const margin =
      sizeOn(layout.holeRect, layout.flow.wraps ? 'y' : layout.flow.axis) + layout.spacing;
    const [start, end] = (this.#inView = rangeInView(
      layout.count,
      layout.rectAt,
      viewport(),
      margin,
      this.#inView,
    ));
    const first = start - (start % BATCH);
    const batched = boxes.slice(first, Math.ceil(end / BATCH) * BATCH);
    if (!isNewPlace && batched.every((box) => this.#slid.has(box))) return;
    const indices = new Set(batched.map((_, index) => first + index));
    if (layout.hole in boxes) indices.add(layout.hole);

    const slid = this.#slid;
    const journeys = [...indices].map((index) => {
      const box = boxes[index]!;
      const to = offsetAt(layout, index, this.place - this.#first);
      // A box that has just scrolled into view was never seen at rest.
      return { box, to, from: slid.size && !slid.has(box) ? to : undefined };
    });
    this.#slid = new Set(journeys.map(({ box }) => box));
    slide(
      journeys.filter(({ box, to }) => !isHeadingFor(box, to)),
      this.#survey.scale,
      true,
    );
    for (const box of slid) if (!this.#slid.has(box)) stopSlide(box);
  }

  /** Moves the spacer itself to `place`, so that the look holds with no box displaced. */
  seat(): void {
    const spacer = this.#spacer;
    if (!spacer) return;
    const { container } = this.#list;
    const next = this.#boxAfter;
    this.#stopSlides();
    if (this.isHome) this.#dragged.item!.after(spacer);
    else container.insertBefore(spacer, next?.parentNode === container ? next : null);
    this.#seat = this.place;
  }

  /** Where the seated gap is. It puts back a spacer that a re-render has swept away. */
  seatedRect(findNext: InsertionPoint): Rect {
    if (!this.#spacer) return this.rect;
    if (!this.#spacer.isConnected) this.#list.container.insertBefore(this.#spacer, findNext());
    return restingRectOf(this.#spacer, this.#survey.scale);
  }

  /** Notes where its boxes are, for sliding them on from there once the DOM has changed. */
  remember(): () => Animation[] {
    return rememberLayout(this.#list, this.#reflows ? undefined : this.#boxes);
  }

  /** Lets the boxes slide back, as the drag goes elsewhere. */
  retreat(): Animation[] {
    const replay = this.#reflows && rememberLayout(this.#list);
    const slides = slide(
      [...this.#slid].map((box) => ({ box, to: ORIGIN })),
      this.#survey.scale,
    );
    this.#slid.clear();
    if (this.isOwn && this.#spacer) this.#dragged.item!.after(this.#spacer);
    this.close();
    return replay ? replay() : slides;
  }

  close(): void {
    this.#stopSlides();
    this.#steady.cancel();
    this.highlight(false);
    if (!this.isOwn) this.#spacer?.remove();
  }

  #stopSlides(): void {
    this.#slid.forEach(stopSlide);
    this.#slid.clear();
  }
}
