import { styleOf } from '../../drag/dom/measure.js';
import type { Direction, Flow } from '../../drag/geometry/directions.js';
import { clamp } from '../../drag/geometry/rects.js';
import type { Position } from '../../drag/list/item-list.js';
import type { Participant } from '../../drag/model/participants.js';
import { isFree, type ListPlace } from '../../drag/model/place.js';
import { indicesAround } from '../../drag/placement/gap-index.js';
import type { Chooser, PlacementOptions, PointerAim } from '../../drag/placement/placement.js';
import { spotsAtPointer } from './aim.js';
import { TreeLayout } from './layout.js';
import type { Row } from '../model/rows.js';
import {
  beside,
  boundaryIndexOf,
  inside,
  isSameSpot,
  placeOf,
  spotsAt,
  type Spot,
} from './spots.js';
import { depthRuleFor } from '../model/structure.js';

/** Chooses a place in any of a tree's lists. Call `measure` first. */
export class TreeChooser implements Chooser {
  readonly flow: Flow = { axis: 'y', sign: 1, wraps: false };
  readonly dividesRows = true;
  readonly #options: PlacementOptions;
  #layout!: TreeLayout;
  #spot!: Spot;
  /** The spot where the item is, if it comes from this tree. */
  #home?: Spot;
  /** The spots that the pointer last asked for, which may have been forbidden. */
  #aimed: Spot[] = [];
  #fits!: (level: number) => boolean;
  #isRefused = false;
  #refuser?: Participant;

  constructor(options: PlacementOptions) {
    this.#options = options;
  }

  get layout(): TreeLayout {
    return this.#layout;
  }

  get spot(): Spot {
    return this.#spot;
  }

  get isHome(): boolean {
    return isSameSpot(this.#spot, this.#home);
  }

  get place(): ListPlace {
    const place = this.#placeOf(this.#spot);
    return { ...place, position: this.#positionOf(place) };
  }

  get isRefused(): boolean {
    return this.#isRefused;
  }

  get refuser(): Participant | undefined {
    return this.#isRefused ? this.#refuser : undefined;
  }

  get index(): number {
    return boundaryIndexOf(this.#layout.boundaries, this.#spot);
  }

  get count(): number {
    return this.#layout.boundaries.length;
  }

  get #sign(): number {
    return styleOf(this.#options.target.host).direction === 'rtl' ? -1 : 1;
  }

  /** Reads the rows. The place stays beside the same row, if that is still there. */
  measure(): void {
    const { target, dragged, isOwn } = this.#options;
    const [last, wasHome] = [this.#spot as Spot | undefined, this.isHome];
    const layout = (this.#layout = new TreeLayout(target, isOwn ? dragged!.items : []));
    this.#fits = depthRuleFor(target, dragged?.items ?? [], dragged?.source);
    const own = isOwn ? layout.rowOf(dragged!.item) : undefined;
    this.#home = own && spotsAt(layout.boundaryAbove(own)).find(({ list }) => list === own.list);
    const row = wasHome ? undefined : layout.rowOf(last?.row?.item);
    const kept =
      row && (last!.side === 'inside' ? row.branch && inside(row) : beside(row, last!.side));
    this.#spot = kept ?? this.#home ?? spotsAt(layout.boundaries[0]!)[0]!;
    this.#aimed = [];
  }

  enter(last?: Chooser): void {
    if (last !== this && !this.#home) this.moveTo(last?.index ?? 0);
    else if (!this.#tryAny([this.#spot])) this.moveTo(this.index);
  }

  aimAt({ pointer, item, isClick }: PointerAim): void {
    // A row keeps its own start as it is moved. Anything else has only the pointer.
    const held = (this.#options.dragged?.source.list && item) || {
      ...pointer,
      width: 0,
      height: 0,
    };
    const spots = spotsAtPointer(this.#layout, pointer, held, this.#sign);
    const last = this.#aimed;
    if (last.length === spots.length && spots.every((spot, at) => isSameSpot(spot, last[at])))
      return;
    const free = spots.map((spot) => this.#avoidPinned(spot));
    this.#choose(isClick ? free.slice(0, 1) : free);
    this.#aimed = spots;
  }

  step({ axis, sign }: Direction): boolean {
    const hasMoved = axis === 'y' ? this.#walk(sign) : this.#indent(sign * this.#sign);
    // The last place that the page hears of, and allows, is always the one that is shown.
    if (!hasMoved) this.#tryAny([this.#spot]);
    return true;
  }

  moveTo(index: number): void {
    const { count } = this;
    for (const each of indicesAround(clamp(index, 0, count - 1), count, 0))
      if (this.#tryBoundary(each, 1)) return;
    this.#isRefused = true;
  }

  moveOnto(item: HTMLElement): void {
    const row = this.#layout.rowOf(item);
    const spot = row && !this.#layout.isMoving(row) ? beside(row, 'before') : this.#home;
    this.#choose(spot ? [this.#avoidPinned(spot)] : []);
  }

  choose({ target, insertIndex }: ListPlace): void {
    const { rows } = this.#layout;
    const parent = rows.find(({ branch }) => branch === target);
    const next = rows.find(
      ({ list, item }) => list === target && target.list.indexOf(item) >= insertIndex,
    );
    const atEnd: Spot = parent ? inside(parent) : { side: 'inside', list: target, level: 1 };
    this.#choose([next ? beside(next, 'before') : atEnd]);
  }

  #choose(spots: Spot[]): void {
    this.#isRefused = !this.#tryAny(spots);
    this.#refuser = spots[0]?.list;
  }

  /** The spot, or the nearest in its list if a pinned row keeps that one. */
  #avoidPinned(spot: Spot): Spot {
    if (this.#isFree(spot)) return spot;
    const spots = this.#layout.boundaries.flatMap(spotsAt).filter(({ list }) => list === spot.list);
    const wanted = spots.findIndex((each) => isSameSpot(each, spot));
    const nearFirst = [...indicesAround(wanted, spots.length, 0)].map((index) => spots[index]!);
    return nearFirst.find((each) => this.#isFree(each)) ?? spot;
  }

  #isFree(spot: Spot): boolean {
    const { dragged, isOwn } = this.#options;
    return isFree(
      this.#placeOf(spot),
      isOwn && spot.list === dragged!.source ? dragged : undefined,
    );
  }

  #walk(sign: number): boolean {
    const { level } = this.#spot;
    for (let index = this.index + sign; index >= 0 && index < this.count; index += sign)
      if (this.#tryBoundary(index, level)) return true;
    return false;
  }

  #indent(sign: number): boolean {
    const { level, side, row } = this.#spot;
    const spots = spotsAt(this.#layout.boundaries[this.index]!);
    if (sign > 0) return this.#tryAny(spots.filter((spot) => spot.level > level));
    const outer = spots.filter((spot) => spot.level < level).reverse();
    // From among its siblings, an item goes after their parent.
    const parent: Row | undefined = side === 'inside' ? row : row?.parent;
    return this.#tryAny(outer.length || !parent ? outer : [this.#after(parent)]);
  }

  /** The spot after a row and its children, as its boundary names it. */
  #after(row: Row): Spot {
    const { boundaries } = this.#layout;
    const boundary = boundaries[boundaryIndexOf(boundaries, beside(row, 'after'))]!;
    return spotsAt(boundary).find(({ list }) => list === row.list)!;
  }

  /** Tries a boundary's spots, those near `level` first. A row is entered only if nothing else is allowed. */
  #tryBoundary(index: number, level: number): boolean {
    const rankOf = (spot: Spot): number =>
      spot.side === 'inside' && !spot.row?.isOpen ? Infinity : Math.abs(spot.level - level);
    return this.#tryAny(
      spotsAt(this.#layout.boundaries[index]!).sort((a, b) => rankOf(a) - rankOf(b)),
    );
  }

  #tryAny(spots: Spot[]): boolean {
    const spot = spots.find((each) => this.#isAllowed(each));
    if (!spot) return false;
    this.#spot = spot;
    this.#isRefused = false;
    return true;
  }

  #isAllowed(spot: Spot): boolean {
    // The page may have removed the row since it was measured.
    if (spot.row && !(spot.row.item.isConnected && spot.row.list.list.holds(spot.row.item)))
      return false;
    return (
      this.#fits(spot.level) && this.#isFree(spot) && this.#options.allows(this.#placeOf(spot))
    );
  }

  #placeOf(spot: Spot): ListPlace {
    const { dragged } = this.#options;
    // Hidden rows may lie between the item and the row that its spot is named after.
    return isSameSpot(spot, this.#home)
      ? { target: spot.list, insertIndex: dragged!.from[dragged!.grabbedIndex]! }
      : placeOf(spot);
  }

  /** In a closed branch every item counts, and elsewhere those that can be seen. */
  #positionOf({ target, insertIndex }: ListPlace): Position {
    const { dragged, isOwn } = this.#options;
    const { items } = target.list;
    const seen = new Set(
      this.#layout.rows.flatMap(({ list, item }) => (list === target ? item : [])),
    );
    const counts = (item: HTMLElement): boolean =>
      (!seen.size || seen.has(item)) && !(isOwn && dragged!.items.includes(item));
    return {
      position: items.slice(0, insertIndex).filter(counts).length + 1,
      count: items.filter(counts).length + 1,
    };
  }
}
