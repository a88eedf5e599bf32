import type { Position } from '../../drag/list/item-list.js';
import { bisect } from '../../drag/geometry/search.js';
import { isFree, type ListPlace } from '../../drag/model/place.js';
import { indicesAround } from '../../drag/placement/gap-index.js';
import type { PlacementOptions } from '../../drag/placement/placement.js';
import { depthRuleFor } from '../model/structure.js';
import { TreeLayout } from './layout.js';
import { beside, isSameSpot, placeOf, spotsAt, type Spot } from './spots.js';

/** What the spots of a tree mean for one drag, and which of them it may go to, until the page changes. */
export class SpotRules {
  readonly layout: TreeLayout;
  /** The spot where the grabbed item is, if it is being moved within this tree. */
  readonly home?: Spot;
  /** Whether other rows lie between those that are moved, so that a drop at `home` would gather them. */
  readonly isScattered: boolean = false;
  /** Whether `max-depth` lets the items go to a level. */
  readonly fits: (level: number) => boolean;
  readonly #options: PlacementOptions;
  readonly #moving: HTMLElement[];

  constructor(options: PlacementOptions) {
    const { target, dragged, isOwn } = (this.#options = options);
    this.#moving = isOwn ? dragged!.items : [];
    const layout = (this.layout = new TreeLayout(target, this.#moving));
    this.fits = depthRuleFor(target, dragged?.items ?? [], dragged?.source);
    const own = isOwn ? layout.rowOf(dragged!.item) : undefined;
    if (!own) return;
    const index = layout.indexAbove(own);
    this.home = spotsAt(layout.boundaries[index]!).find(({ list }) => list === own.list);
    this.isScattered = this.#moving.some((item) => {
      const row = layout.rowOf(item);
      return row?.list !== own.list || layout.indexAbove(row) !== index;
    });
  }

  isHome(spot: Spot | undefined): boolean {
    return !!spot && isSameSpot(spot, this.home);
  }

  placeOf(spot: Spot): ListPlace {
    // Hidden rows may lie between the item and the row that its spot is named after.
    return this.isHome(spot)
      ? { target: spot.list, insertIndex: spot.list.list.indexOf(this.#options.dragged!.item!) }
      : placeOf(spot);
  }

  /** What can be known without asking the page. */
  isPossible(spot: Spot): boolean {
    const { row, level } = spot;
    if (!this.fits(level)) return false;
    // The page may have removed the row since it was measured.
    return (!row || (row.item.isConnected && row.list.list.holds(row.item))) && this.#isFree(spot);
  }

  /** The page hears `cs-dragover`. */
  isAllowed(spot: Spot): boolean {
    return this.isPossible(spot) && this.#options.allows(this.placeOf(spot));
  }

  /** The spot, or the nearest in its list if a pinned row keeps that one. */
  avoidPinned(spot: Spot): Spot {
    if (this.#isFree(spot)) return spot;
    const { layout } = this;
    const rows = layout.rowsOf(spot.list).filter((row) => !layout.isMoving(row));
    if (!rows.length) return spot;
    const spots = [...rows.map((row) => beside(row, 'before')), beside(rows.at(-1)!, 'after')];
    const wanted = spots.findIndex((each) => layout.indexOf(each) >= layout.indexOf(spot));
    for (const index of indicesAround(wanted, spots.length, 0))
      if (this.#isFree(spots[index]!)) return spots[index]!;
    return spot;
  }

  /** In a closed branch every item counts, and elsewhere those that can be seen. */
  positionOf({ target, insertIndex }: ListPlace): Position {
    const { list } = target;
    const rows = this.layout.rowsOf(target);
    const comesBefore = (item: HTMLElement): boolean => list.indexOf(item) < insertIndex;
    const leaving = this.#moving.filter(
      (item) => list.holds(item) && (!rows.length || this.layout.rowOf(item)),
    );
    const passed = rows.length
      ? bisect(rows.length, (index) => comesBefore(rows[index]!.item))
      : insertIndex;
    return {
      position: passed - leaving.filter(comesBefore).length + 1,
      count: (rows.length || list.count) - leaving.length + 1,
    };
  }

  #isFree(spot: Spot): boolean {
    const { dragged, isOwn } = this.#options;
    return isFree(this.placeOf(spot), isOwn && spot.list === dragged!.source ? dragged : undefined);
  }
}
