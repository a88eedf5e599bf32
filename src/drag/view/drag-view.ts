import { rectOf } from '../dom/measure.js';
import { pin } from '../dom/pin.js';
import { composedAncestors } from '../dom/tree.js';
import { centreOf, minus, movedBy, type Point, type Rect } from '../math/geometry.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { DragEffect, Participant } from '../model/participants.js';
import type { Badge } from './badge.js';
import { Gap } from './gap.js';
import { PageWatch } from './page-watch.js';
import type { Preview } from './preview.js';
import { Scrollers } from './scrollers.js';
import { isRunning, rememberLayout, type Replay } from './slide.js';
import { SourceView, type LiftRequest } from './source-view.js';
import { openVisitorRoom } from './visitor-room.js';

const depthOf = ({ host }: Participant): number => composedAncestors(host).length;

/** Everything that one drag draws on the page. */
export class DragView {
  readonly preview: Preview;
  readonly badge: Badge;
  readonly scrollers = new Scrollers();
  readonly #dragged: DraggedItems;
  readonly #source: SourceView;
  readonly #watch: PageWatch;
  readonly #gaps = new Map<Participant, Gap>();
  readonly #anchors = new Map<Participant, Animation>();
  /** What is shown. There is nothing until the item is lifted. */
  #shown?: LiftRequest;
  #isSourceClosed = false;
  #targetRise = 0;
  #slides: Animation[] = [];
  #hasUnnotedChanges = true;

  constructor(dragged: DraggedItems) {
    this.#dragged = dragged;
    const { preview, badge } = (this.#source = new SourceView(dragged));
    this.preview = preview;
    this.badge = badge;
    this.#watch = new PageWatch(dragged.source, () => [dragged.item, preview.isClone]);
  }

  get effect(): DragEffect | undefined {
    return this.#shown?.effect;
  }

  /** The gap in the current target, if that is a list. */
  get gap(): Gap | undefined {
    return this.#gaps.get(this.#shown?.target as Participant);
  }

  get itemRect(): Rect {
    return this.#source.itemRect;
  }

  /**
   * How far the target moved up as the source above it closed. The user aims at where its rows
   * were, just as within one list, so the pointer counts as that much higher.
   */
  get targetRise(): number {
    return this.gap?.isVertical ? this.#targetRise : 0;
  }

  /** The slides that began when the drag went from one target to another. */
  get slides(): readonly Animation[] {
    return this.#slides;
  }

  /** The source, and the lists that have a gap. */
  get participants(): Participant[] {
    return [...new Set([this.#dragged.source, ...this.#gaps.keys()])];
  }

  /** Where the item would come to rest: in the gap, on the middle of a zone, or at home. */
  get restingRect(): Rect {
    const { gap, itemRect } = this;
    const { item } = this.#dragged;
    const target = this.#shown?.target;
    if (gap) return gap.rect;
    if (target) return movedBy(itemRect, minus(centreOf(rectOf(target.host)), centreOf(itemRect)));
    return item ? rectOf(this.preview.placeholder?.element ?? item) : itemRect;
  }

  /** Shows what a drop on `target` would do. `pointer` is given when a pointer chose the target. */
  show(target: Participant | undefined, effect: DragEffect, pointer?: Point): void {
    const last = this.#shown;
    if (last && target === last.target && effect === last.effect) return;
    const { source, item } = this.#dragged;
    const isNewEffect = effect !== last?.effect;
    // By keys, a row shows best as itself. A draggable may be nothing like the row that it becomes.
    const mayBeCustom = !!source.host.preview && (!!pointer || !source.list);
    // A list around the target holds still, or the target would slide away from the pointer.
    const around = pointer ? composedAncestors(target?.host) : [];
    const keepsGap = (each: Participant): boolean =>
      !isNewEffect && this.#gaps.has(each) && around.includes(each.host);
    for (const each of [source, target ?? source]) this.#stopScrollAnchoring(each);
    const changing = new Set(last ? [...this.participants, target ?? source] : []);
    const replays = [...changing]
      .filter((each) => each.list && !keepsGap(each))
      .sort((a, b) => depthOf(a) - depthOf(b))
      .map(({ list }) => rememberLayout(list!, { isOnScreen: true }));
    const targetRect = target && rectOf(target.host);

    this.scrollers.keepPositions(() => {
      for (const [each, gap] of this.#gaps) {
        gap.highlight(false);
        if (keepsGap(each)) continue;
        gap.close();
        this.#gaps.delete(each);
      }
      this.#shown = { target, effect, mayBeCustom };
      // A virtual row that has been recycled keeps its stand-in, as no new one can be made.
      if (item && isNewEffect) this.#source.putBack();
      else if (item && mayBeCustom) this.preview.removeStandIn();
      if (isNewEffect || mayBeCustom) this.#source.lift(this.#shown);

      this.#isSourceClosed = !!target && target !== source && !around.includes(source.host);
      if (this.#isSourceClosed) this.#source.home?.vacate();
      else if (!this.#gaps.has(source)) this.#source.home?.moveBack();
      if (target?.list && !this.#gaps.has(target)) this.#gaps.set(target, this.#openGap(target));
    });
    const mayHaveMoved = this.#isSourceClosed && this.#source.home && pointer;
    this.#targetRise = mayHaveMoved
      ? this.#source.keepTargetInReach(target!, targetRect!, pointer)
      : 0;
    this.gap?.highlight(true);
    this.#slides = [...this.#slides.filter(isRunning), ...replays.flatMap((replay) => replay())];
    this.#hasUnnotedChanges = true;
  }

  /** The participants that the page has changed. Give the `time` in a frame, where this can wait. */
  pollChanges(time?: number): Participant[] {
    return this.#watch.poll(time);
  }

  /** Takes the drag's own changes as seen. */
  noteChanges(): void {
    if (this.#hasUnnotedChanges || this.#watch.hasNewStructure) this.#watch.note(this.participants);
    this.#hasUnnotedChanges = false;
  }

  /** Measures and draws everything again, with no animation, after the page has changed. */
  refresh(changed: Participant[]): void {
    const { source } = this.#dragged;
    const shown = this.#shown;
    this.#hasUnnotedChanges = true;
    if (!shown) return;
    this.scrollers.keepPositions(() => {
      for (const gap of this.#gaps.values()) gap.suspend();
      const keepsSize = !!this.#source.home?.keepsSize;
      // A virtual list changes at every scroll, and may no longer have the row to lift again.
      if (changed.includes(source) && !source.list?.virtualKeys) this.#source.putBack();
      this.#source.lift(shown);
      if (this.#isSourceClosed) this.#source.home?.vacate();
      this.#source.home?.keepSize(keepsSize);
      for (const gap of this.#gaps.values()) gap.refresh();
    });
  }

  /** Rests the preview at the gap, or on the zone. With `lowers`, it leaves the top layer. */
  park({ glides, lowers }: { glides?: boolean; lowers?: boolean } = {}): void {
    const { preview, restingRect } = this;
    const { list, host } = this.#shown?.target ?? this.#dragged.source;
    const start = glides && preview.rect;
    preview.park(restingRect, this.scrollers.viewOf(list?.container ?? host));
    if (lowers) preview.lowerOnto(host);
    if (start) preview.glideFrom(start);
    this.badge.moveTo(restingRect);
  }

  /** Makes the dropped look part of the layout, so that it lasts through scrolls and other drags. */
  settle(): void {
    const { gap } = this;
    for (const other of this.#gaps.values()) if (other !== gap) other.close();
    if (gap && !gap.isOwn) this.#source.home?.vacate();
    gap?.settle();
  }

  /** Puts a settled look right after the page has changed. The gap belongs before `next`. */
  resettle(next: Element | null): void {
    const { gap } = this;
    const hasNewItem = !!this.#shown && !this.preview.shows(this.#dragged.item);
    if (hasNewItem) this.#source.lift(this.#shown!);
    if (hasNewItem && gap && !gap.isOwn) this.#source.home?.vacate();
    gap?.resettle(next, hasNewItem);
    this.#hasUnnotedChanges = true;
  }

  /** Notes the layout of a list. While nothing has changed, its gap knows its boxes already. */
  remember(participant: Participant): Replay | undefined {
    const gap = this.#watch.hasNewStructure ? undefined : this.#gaps.get(participant);
    return gap?.remember() ?? (participant.list && rememberLayout(participant.list));
  }

  /** Puts the page back as it was before the first `show`. */
  reset(): void {
    for (const gap of this.#gaps.values()) gap.close();
    this.#gaps.clear();
    this.#source.putBack();
    this.#shown = undefined;
    this.#hasUnnotedChanges = true;
  }

  /** Removes everything from the page, except what keeps the scrollers still. */
  clear(): void {
    this.reset();
    this.badge.remove();
  }

  release(): void {
    this.scrollers.release();
    for (const anchor of this.#anchors.values()) anchor.cancel();
  }

  #openGap(target: Participant): Gap {
    const dragged = this.#dragged;
    const list = target.list!;
    const isOwn = target === dragged.source && this.effect === 'move';
    return new Gap({
      list,
      dragged,
      isOwn,
      findItemRect: () => this.itemRect,
      openRoom: () => (isOwn ? this.#source.home : openVisitorRoom(list, dragged, this.itemRect)),
    });
  }

  /** Keeps the browser from scrolling to an anchor or a snap point as rows change places. */
  #stopScrollAnchoring(participant: Participant): void {
    if (this.#anchors.has(participant)) return;
    const element = participant.list?.container ?? participant.host;
    this.#anchors.set(participant, pin(element, { overflowAnchor: 'none' }));
    this.scrollers.watchAround(element);
  }
}
