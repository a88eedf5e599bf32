import { isRendered } from '../dom/elements.js';
import { rectOf } from '../dom/measure.js';
import {
  clamp,
  distance,
  isSameRect,
  nearestIn,
  type Point,
  type Rect,
} from '../geometry/rects.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { DragEffect } from '../model/host.js';
import { dropStyleOf, type ListParticipant, type Participant } from '../model/participants.js';
import { restingRectOf } from '../motion/slide.js';
import { boxRulesOf } from '../room/box-rules.js';
import { HomeRoom } from '../room/home-room.js';
import { inspectList, type ListTraits } from '../room/list-traits.js';
import { holdStyles, undoAll } from '../styles/hold-styles.js';
import { override } from '../styles/override.js';
import { Badge } from './badge.js';
import { Preview } from './preview.js';

export interface LiftRequest {
  effect: DragEffect;
  target?: Participant;
  /** Whether to ask the source's `preview` function. */
  mayBeCustom: boolean;
}

export const DIMMED = 0.35;

/** What a drag does to the items that it takes: the preview, and the place that they leave. */
export class SourceView {
  readonly preview: Preview;
  readonly badge: Badge;
  readonly #dragged: DraggedItems;
  readonly #dimmed: Animation[] = [];
  #itemRect: Rect;
  #home?: HomeRoom;
  #inspected?: { traits: ListTraits; version: number };

  constructor(dragged: DraggedItems) {
    this.#dragged = dragged;
    this.#itemRect = rectOf(dragged.item!);
    this.preview = new Preview(dragged.source);
    this.preview.noteSize(dragged.item!);
    const { host, group } = dragged.source;
    // A closed branch counts as one row, and its rows are not visited.
    const countInside = (items: HTMLElement[]): number =>
      items
        .map((item) => group?.branchOf(item)?.list)
        .map((list) => (list && isRendered(list.container) ? list.items.filter(isRendered) : []))
        .reduce((count, inner) => count + inner.length + countInside(inner), 0);
    this.badge = new Badge(host, dragged.keys.length + countInside(dragged.items));
  }

  /** The grabbed item's box when it was last lifted. */
  get itemRect(): Rect {
    return this.#itemRect;
  }

  /** The room of an item that is being moved, in its own list. */
  get home(): HomeRoom | undefined {
    return this.#home;
  }

  /** Inspects the list ahead of the first `lift`. */
  inspect(source: ListParticipant): void {
    this.#inspected = { traits: inspectList(source), version: source.list.anyChangeCount };
  }

  /** Lifts what is not lifted yet. */
  lift(request: LiftRequest): void {
    const { item, source } = this.#dragged;
    const isNew = item && !this.preview.shows(item);
    const branch = isNew && source.group?.branchOf(item);
    // A branch travels as one row, so it is hidden while that is measured and cloned.
    const isOpen = branch && [branch.host, ...branch.list.items.slice(0, 1)].some(isRendered);
    const unhide = isOpen && override([branch.host, { display: 'none' }]);
    this.#liftItems(request);
    if (unhide) unhide();
  }

  /** Puts the items back as they were. */
  putBack(): void {
    this.#home?.moveBack();
    this.#home = undefined;
    this.preview.remove();
    undoAll(this.#dimmed);
  }

  /** Puts the items back, and dims those that are going to leave. */
  waitInPlace(effect: DragEffect): void {
    this.putBack();
    if (effect === 'move') this.#dim(this.#dragged.items);
  }

  /**
   * After the source has closed up: keeps its size if its shrinking took the target away from the
   * pointer. `before` is where the target was. Returns how far the target has moved up instead.
   */
  keepTargetInReach(target: Participant, before: Rect, pointer: Point): number {
    const home = this.#home!;
    const after = rectOf(target.host);
    const distanceTo = (rect: Rect): number => distance(nearestIn(rect, pointer), pointer);
    // A list grows by as much as the source shrinks. A zone does not, so it must not move at all.
    const isOutOfReach = target.list
      ? distanceTo(after) > distanceTo(before) + 0.5
      : !isSameRect(before, after);
    // An empty source could not be pointed at again.
    if (!isOutOfReach && this.#dragged.source.list?.count !== 1)
      return clamp(before.y - after.y, 0, home.shrinkage.height);
    home.keepSize(true);
    return 0;
  }

  #liftItems({ effect, target, mayBeCustom }: LiftRequest): void {
    const dragged = this.#dragged;
    const { item, source } = dragged;
    const { host, list } = source;
    const { preview } = this;
    const isMoving = effect === 'move';
    const leaves = isMoving && dropStyleOf(source).liftsItem;
    if (!preview.shows(item)) {
      this.#home?.moveBack();
      this.#home = undefined;
      if (item && isRendered(item)) this.#itemRect = restingRectOf(item);
      if (list && item && leaves) {
        const findResting = (): Preview['placeholder'] => preview.placeholder;
        const known = this.#inspected;
        const traits = known?.version === list.anyChangeCount ? known.traits : inspectList(source);
        const rules = boxRulesOf(source, item);
        this.#home = new HomeRoom({ host, list, item, rules, traits, findResting });
      }
    }
    this.#inspected = undefined;
    const makeCustom = mayBeCustom
      ? () => host.preview?.(dragged.details(effect, target))
      : undefined;
    undoAll(this.#dimmed);
    preview.show(item, leaves, makeCustom);
    this.badge.raise();
    if (isMoving) this.#dim(dragged.items.filter((each) => !leaves || each !== item));
  }

  #dim(items: readonly HTMLElement[]): void {
    this.#dimmed.push(...items.map((each) => holdStyles(each, { opacity: DIMMED })));
  }
}
