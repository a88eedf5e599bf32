import { composedAncestors } from '../../dom/flat-tree.js';
import { rectOf } from '../dom/measure.js';
import type { Direction, Flow } from '../geometry/directions.js';
import { centreOf, clamp, minus, movedBy, type Point, type Rect } from '../geometry/rects.js';
import type { ItemList } from '../list/item-list.js';
import { keyOf } from '../list/items.js';
import type { ListParticipant } from '../model/participants.js';
import { isFree, type ListPlace, type Place } from '../model/place.js';
import { pageElementAt } from '../styles/out-of-flow.js';
import { gapIndexTowards, indicesAround, type Aim, type Layout } from './gap-index.js';
import { ListMeasurement } from './list-measurement.js';
import type { Chooser, PlacementOptions, PointerAim } from './placement.js';

/** How a pointer chooses a place. */
export interface PlaceRule {
  /** Whether a place is on an item, and is the only one that the pointer can mean. If not, it is between two. */
  isOnItem?: boolean;
  /** It gives no index where the pointer means no place. */
  indexAt(layout: Layout, aim: Aim): number | undefined;
}

/** How many places around the pointer's are tried when the page forbids that. */
const REACH = 16;

/** Chooses a place in one list. Its indicator calls `measure`, once the list is ready for that. */
export class ListChooser implements Chooser {
  readonly target: ListParticipant;
  readonly list: ItemList;
  readonly isOwn: boolean;
  readonly #options: PlacementOptions;
  readonly #rule: PlaceRule;
  #boxes: HTMLElement[] = [];
  #measurement?: ListMeasurement;
  #hasHome = false;
  // These count the visible boxes. In a virtual list, they count all the rows of the data.
  #index = 0;
  #homeIndex = 0;
  #firstBoxIndex = 0;
  /** The index that the pointer last asked for, which may have been forbidden. */
  #aimedIndex?: number;
  /** The layout that it asked in. It keeps each box that has been measured. */
  #aimedLayout?: Layout;
  #pointer?: Point;
  #isRefused = false;

  constructor(target: ListParticipant, options: PlacementOptions, rule: PlaceRule) {
    this.target = target;
    this.list = target.list;
    this.isOwn = options.isOwn;
    this.#options = options;
    this.#rule = rule;
  }

  get place(): ListPlace {
    return this.#placeAt(this.#index);
  }

  get isRefused(): boolean {
    return this.#isRefused;
  }

  get index(): number {
    return this.#index;
  }

  get homeIndex(): number {
    return this.#homeIndex;
  }

  /** The index among the boxes that are rendered. */
  get boxIndex(): number {
    return this.#index - this.#firstBoxIndex;
  }

  get count(): number {
    const addsPlace = !this.isOwn && !this.#hasHome && !this.#rule.isOnItem;
    return Math.max((this.list.virtualKeys ?? this.#boxes).length + Number(addsPlace), 1);
  }

  get isHome(): boolean {
    return this.isOwn && this.#index === this.#homeIndex;
  }

  get boxes(): HTMLElement[] {
    return this.#boxes;
  }

  get boxAfter(): HTMLElement | undefined {
    return this.#boxAfter(this.#index);
  }

  /** Where the pointer is, if that chose the place. */
  get pointer(): Point | undefined {
    return this.#pointer;
  }

  get flow(): Flow {
    return this.#measurement!.flow;
  }

  get scale(): number {
    return this.#measurement!.scale;
  }

  get layout(): Layout {
    const { dragged, findItemRect } = this.#options;
    const homeIndex = this.#homeIndex - this.#firstBoxIndex;
    return this.#measurement!.layout(homeIndex, findItemRect(), !!dragged?.source.list);
  }

  /** Measures the list, with the box that holds the item's room. The place stays before the same box. */
  measure(home?: HTMLElement, willReflow?: boolean): void {
    const { container, virtualKeys } = this.list;
    const [next, isAtHome] = [this.boxAfter, this.isHome || !this.#measurement];
    const boxes = (this.#boxes = this.list.boxes);
    this.#measurement = new ListMeasurement(container, boxes, willReflow);
    this.#hasHome = !!home;
    this.#aimedIndex = undefined;
    if (virtualKeys) {
      this.#firstBoxIndex = boxes[0] ? virtualKeys.indexOf(keyOf(boxes[0])) : 0;
      this.#homeIndex = this.isOwn
        ? virtualKeys.indexOf(this.#options.dragged!.key)
        : virtualKeys.length;
    } else this.#homeIndex = home ? boxes.indexOf(home) : boxes.length;
    const found = virtualKeys ? -1 : boxes.indexOf(next!);
    const kept = found < 0 ? this.#index : this.#closeUp(found);
    this.#index = this.#clamp(isAtHome ? this.#homeIndex : kept);
  }

  enter(last?: Chooser): void {
    const { place } = last ?? {};
    // The same list has another chooser when the effect has changed.
    if (last !== this && place?.target.list === this.list)
      return this.moveTo(this.#indexBefore(place.insertIndex));
    // When it comes back to its own list, the item starts from its own place.
    this.moveTo(this.isOwn ? this.#index : (last?.index ?? 0));
  }

  aimAt(aim: PointerAim): void {
    const { layout } = this;
    const { rectAt } = layout;
    const rects: Record<number, Rect> = {};
    layout.rectAt = (index) => (rects[index] ??= rectAt(index));
    const index = this.#indexAt(layout, aim);
    if (index === undefined) this.#refuse(this.#index);
    else if (index !== this.#aimedIndex)
      this.#moveNear(index, aim.isClick || this.#rule.isOnItem ? 0 : REACH);
    this.#aimedIndex = index;
    this.#aimedLayout = layout;
    this.#pointer = aim.pointer;
  }

  isSameAim(aim: PointerAim): boolean {
    // Where a list wraps, a line may be on either side of one place.
    if (this.#aimedIndex === undefined || this.flow.wraps) return false;
    return this.#indexAt(this.#aimedLayout!, aim) === this.#aimedIndex;
  }

  step(arrow: Direction): boolean {
    const { layout, count } = this;
    const first = this.#firstBoxIndex;
    const after = (index: number): number =>
      first + (gapIndexTowards(layout, index - first, arrow) ?? NaN);
    const start = after(this.#index);
    for (let index = start; index >= 0 && index < count; index = after(index)) {
      if (this.#isFree(index) && this.#tryIndex(index)) return true;
    }
    // The last place that the page hears of, and allows, is always the one that is shown.
    this.#tryIndex(this.#index);
    return !Number.isNaN(start);
  }

  moveTo(index: number): void {
    this.#moveNear(this.#clamp(index), Infinity);
  }

  moveOnto(item: HTMLElement): void {
    const index = this.#boxes.indexOf(item);
    this.#moveNear(index < 0 ? this.#homeIndex : this.#firstBoxIndex + index, 0);
  }

  choose({ insertIndex, isOnItem }: Place): void {
    if (isOnItem) this.moveOnto(this.list.at(insertIndex)!);
    else this.#moveNear(this.#indexBefore(insertIndex), 0);
  }

  #indexAt(layout: Layout, { pointer, item, nestedIn }: PointerAim): number | undefined {
    const pivotOf = (index: number): Point | undefined => {
      const box = this.#boxes[index]!;
      const target = nestedIn?.(box);
      return target && centreOf(movedBy(rectOf(target), minus(layout.rectAt(index), rectOf(box))));
    };
    const findHit = (): number | undefined => {
      const { container, parent } = this.list;
      const path = composedAncestors(pageElementAt(pointer, container));
      const box = this.#boxes.findIndex((each) => path.includes(each));
      const isBehind = composedAncestors(container).includes(path[0]!) || path[0] === parent;
      return box >= 0 || isBehind ? box : undefined;
    };
    const held = this.isOwn ? item : undefined;
    const aim = { pointer, item: held, lastIndex: this.boxIndex, pivotOf, findHit };
    const index = layout.count ? this.#rule.indexAt(layout, aim) : 0;
    return index === undefined ? index : this.#clamp(this.#firstBoxIndex + index);
  }

  /** Goes to the free place nearest `wanted`. If the page forbids that, it tries `reach` more. */
  #moveNear(wanted: number, reach: number): void {
    const staysOnItem = this.#rule.isOnItem && !reach;
    for (const index of staysOnItem ? [wanted] : indicesAround(wanted, this.count, this.#index)) {
      if (!this.#isFree(index)) continue;
      if (this.#tryIndex(index)) return;
      if (!reach--) break;
    }
    this.#refuse(wanted);
  }

  #refuse(wanted: number): void {
    this.#isRefused = true;
    this.#index = this.isOwn ? this.#homeIndex : wanted;
  }

  #tryIndex(index: number): boolean {
    if (!this.#options.allows(this.#placeAt(index))) return false;
    this.#index = index;
    this.#isRefused = false;
    this.#aimedIndex = this.#pointer = undefined;
    return true;
  }

  #isFree(index: number): boolean {
    return isFree(this.#placeAt(index), this.isOwn ? this.#options.dragged : undefined);
  }

  #placeAt(index: number): ListPlace {
    const { list, target } = this;
    const { dragged } = this.#options;
    const isHome = this.isOwn && index === this.#homeIndex;
    const isOnItem = this.#rule.isOnItem && !isHome && !!(list.virtualKeys ?? this.#boxes).length;
    const findInsertIndex = (): number => {
      if (list.virtualKeys) return index + Number(!isOnItem && index > this.#homeIndex);
      if (isOnItem) return list.indexOf(this.#boxes[index]!);
      return isHome ? list.indexOf(dragged!.item!) : list.indexFrom(this.#boxAfter(index));
    };
    const position = { position: index + 1, count: this.count };
    return { target, insertIndex: findInsertIndex(), isOnItem, position };
  }

  /** The index of the place before an item, which may be hidden. */
  #indexBefore(insertIndex: number): number {
    const { list } = this;
    if (list.virtualKeys) return this.#closeUp(insertIndex);
    const following = new Set(list.items.slice(insertIndex));
    // The item may be lifted, and is then no box.
    if (this.isOwn && list.items[insertIndex] === this.#options.dragged!.item)
      return this.#homeIndex;
    const index = this.#boxes.findIndex((box) => following.has(box));
    return this.#clamp(index < 0 ? Infinity : this.#closeUp(index));
  }

  #boxAfter(index: number): HTMLElement | undefined {
    return this.#boxes[index + Number(index >= this.#homeIndex)];
  }

  /** The index of the place before a box, as the item's own room does not count. */
  #closeUp(boxIndex: number): number {
    return boxIndex - Number(boxIndex > this.#homeIndex);
  }

  #clamp(index: number): number {
    return clamp(index, 0, this.count - 1);
  }
}
