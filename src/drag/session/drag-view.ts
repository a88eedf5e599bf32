import { composedAncestors } from '../../dom/flat-tree.js';
import { isRendered } from '../dom/elements.js';
import { rectOf } from '../dom/measure.js';
import {
  centreOf,
  intersect,
  isEmpty,
  isSameSize,
  minus,
  movedBy,
  type Point,
  type Rect,
} from '../geometry/rects.js';
import { isTooLongTo } from '../list/list-length.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { DragEffect } from '../model/host.js';
import {
  askOptions,
  dropStyleOf,
  hasRows,
  targetAround,
  type ListParticipant,
  type Participant,
  type RowsTarget,
} from '../model/participants.js';
import type { Allows } from '../model/place.js';
import { isRunning, rememberLayout, type Replay } from '../motion/slide.js';
import { openPlacement, slideRuleOf, type OpenedPlacement } from '../placement/hooks.js';
import type { Chooser, Indicator } from '../placement/placement.js';
import type { Badge } from '../preview/badge.js';
import type { Preview } from '../preview/preview.js';
import { SourceView, type LiftRequest } from '../preview/source-view.js';
import { openVisitorRoom } from '../room/visitor-room.js';
import { SteadyPage } from '../scrolling/steady-page.js';
import { PageWatch } from './page-watch.js';

const depthOf = ({ host }: Participant): number => composedAncestors(host).length;

/** Whether the rows of a list slide when its layout changes. */
const slides = (participant: Participant): participant is ListParticipant =>
  !!participant.list && dropStyleOf(participant).liftsItem;

/** Everything that one drag draws on the page. */
export class DragView {
  readonly preview: Preview;
  readonly badge: Badge;
  readonly #page = new SteadyPage();
  readonly scrollers = this.#page.scrollers;
  readonly #dragged: DraggedItems;
  readonly #source: SourceView;
  readonly #watch: PageWatch;
  readonly #allows: Allows;
  readonly #placements = new Map<Participant, OpenedPlacement>();
  /** What is shown. There is nothing until the item is lifted. */
  #shown?: LiftRequest;
  #prepared?: Participant;
  #isSourceClosed = false;
  #isSettled = false;
  #targetRise = 0;
  #slides: Animation[] = [];
  #hasUnnotedChanges = true;
  #wasPreviewSeen = false;
  /** What the page changed in the middle of a frame. */
  readonly #changed: Participant[] = [];

  constructor(dragged: DraggedItems, allows: Allows = () => true) {
    this.#dragged = dragged;
    this.#allows = allows;
    const { preview, badge } = (this.#source = new SourceView(dragged));
    this.preview = preview;
    this.badge = badge;
    this.#watch = new PageWatch(dragged.source, () => [
      dragged.item,
      preview.isClone,
      preview.isFree,
    ]);
  }

  get effect(): DragEffect | undefined {
    return this.#shown?.effect;
  }

  /** What chooses the place in the current target, if that is a list or a tree. */
  get chooser(): Chooser | undefined {
    return this.#placements.get(this.#shown?.target as Participant)?.chooser;
  }

  /** What shows that place. */
  get indicator(): Indicator | undefined {
    return this.#placements.get(this.#shown?.target as Participant)?.indicator;
  }

  get itemRect(): Rect {
    return this.#source.itemRect;
  }

  /**
   * How far the target moved up as the source above it closed. The user aims at where its rows
   * were, just as within one list, so the pointer counts as that much higher.
   */
  get targetRise(): number {
    const flow = this.chooser?.flow;
    return flow?.axis === 'y' && !flow.wraps ? this.#targetRise : 0;
  }

  /** The slides that began when the drag went from one target to another. */
  get slides(): readonly Animation[] {
    return this.#slides;
  }

  /** The source, and the lists that show a place. */
  get participants(): Participant[] {
    return [...new Set([this.#dragged.source, ...this.#placements.keys()])];
  }

  /** Where the item would come to rest: at its place in a list, on the middle of a zone, or at home. */
  get restingRect(): Rect {
    const { indicator, itemRect } = this;
    const { item } = this.#dragged;
    const target = this.#shown?.target;
    if (indicator) return indicator.rect;
    if (target) return movedBy(itemRect, minus(centreOf(rectOf(target.host)), centreOf(itemRect)));
    return item ? rectOf(this.preview.placeholder?.element ?? item) : itemRect;
  }

  /** Whether making room in a list is slow, and can begin unseen because its end is out of sight. */
  isSlowToEnter(target: Participant): boolean {
    const { list } = target;
    if (!list || !isTooLongTo('enterAtOnce', list.count) || list.isPlacedByScript) return false;
    const last = dropStyleOf(target).makesRoom && list.items.findLast(isRendered);
    return !!last && isEmpty(intersect(rectOf(last), this.scrollers.viewOf(list.container)));
  }

  /** Whether the target is a long list that is yet to be measured. */
  canPrepare(target: Participant, effect: DragEffect): boolean {
    const isSource = target === this.#dragged.source;
    const isNew = this.#shown ? !isSource && effect === this.effect : isSource;
    return isNew && !this.#placements.has(target) && this.isSlowToEnter(target);
  }

  /** Does the part of `show` that cannot be seen. Call `show` before the next frame is drawn. */
  prepare(target: ListParticipant): void {
    this.#changed.push(...this.#watch.poll());
    this.#page.hold(target);
    if (target === this.#dragged.source) this.#source.inspect(target);
    else this.scrollers.keepPositions(() => this.#open(target));
    this.#prepared = target;
    this.#watch.note(this.participants);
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
    const holdsStill = (each: Participant): boolean =>
      !isNewEffect && this.#placements.has(each) && around.includes(each.host);
    for (const each of [source, target ?? source]) this.#page.hold(each);
    const changing = new Set(last ? [...this.participants, target ?? source] : []);
    const replays = [...changing]
      .filter(slides)
      .filter((each) => !holdsStill(each))
      .sort((a, b) => depthOf(a) - depthOf(b))
      .map(({ list }) => rememberLayout(list, { isOnScreen: true }));
    const targetRect = target && rectOf(target.host);
    // A list measures the item for its gap.
    if (target && hasRows(target)) this.preview.setCompact(false);

    this.scrollers.keepPositions(() => {
      for (const [each, placement] of this.#placements) {
        placement.indicator.highlight(false);
        if (!holdsStill(each)) this.#close(each);
      }
      this.#shown = { target, effect, mayBeCustom };
      // A virtual row that has been recycled keeps its stand-in, as no new one can be made.
      if (item && isNewEffect) this.#source.putBack();
      else if (item && mayBeCustom) this.preview.removeStandIn();
      if (isNewEffect || mayBeCustom) this.#source.lift(this.#shown);

      this.#isSourceClosed =
        !!target && this.#closesSource(target) && !around.includes(source.host);
      if (this.#isSourceClosed) this.#source.home?.vacate();
      else if (!this.#placements.has(source)) this.#source.home?.moveBack();
      // A prepared list is measured again if the source's closing has changed its size.
      if (target && target === this.#prepared && !isSameSize(targetRect!, rectOf(target.host)))
        this.#close(target);
      this.#prepared = undefined;
      if (target && hasRows(target) && !this.#placements.has(target)) this.#open(target);
    });
    const mayHaveMoved = this.#isSourceClosed && this.#source.home && pointer;
    this.#targetRise = mayHaveMoved
      ? this.#source.keepTargetInReach(target!, targetRect!, pointer)
      : 0;
    this.indicator?.highlight(true);
    this.#slides = [...this.#slides.filter(isRunning), ...replays.flatMap((replay) => replay())];
    this.#hasUnnotedChanges = true;
  }

  /** Narrows the preview, or gives it its size back. */
  setCompact(isOn: boolean): void {
    if (this.preview.setCompact(isOn)) this.#hasUnnotedChanges = true;
  }

  /** The participants that the page has changed. Give the `time` in a frame, where this can wait. */
  pollChanges(time?: number): Participant[] {
    const { item, source } = this.#dragged;
    // A morph may take the preview off the page, and leave the list as it was.
    if (this.#shown && item && !this.preview.shows(item)) this.#changed.push(source);
    return [...this.#changed.splice(0), ...this.#watch.poll(time)];
  }

  /** Runs the page's listeners in the middle of a frame. The next poll reports what they change. */
  watchDuring(run: () => void): void {
    // Poll now, or our next snapshot would absorb a resize that the listener caused.
    const mayHideSizes = this.#hasUnnotedChanges || this.#watch.hasNewStructure;
    this.noteChanges();
    run();
    if (mayHideSizes || this.#watch.hasNewStructure) this.#changed.push(...this.#watch.poll());
  }

  /** Takes the drag's own changes as seen. */
  noteChanges(): void {
    if (!this.#hasUnnotedChanges && !this.#watch.hasNewStructure) return;
    this.#watch.note(this.participants);
    this.#hasUnnotedChanges = false;
    // The page may have hidden the source since the last poll, and that is no change of ours.
    const { isSeen } = this.preview;
    if (this.#wasPreviewSeen && !isSeen) this.#changed.push(this.#dragged.source);
    this.#wasPreviewSeen = isSeen;
  }

  /** Measures and draws everything again, with no animation, after the page has changed. */
  refresh(changed: Participant[]): void {
    const { source, item } = this.#dragged;
    const shown = this.#shown;
    this.#hasUnnotedChanges = true;
    if (!shown) return;
    const isStack = (each: Participant): boolean | undefined =>
      (this.#placements.get(each)?.indicator ?? this.#source.home?.traits)?.isStack;
    // Rows with `content-visibility` get their heights as they come into view, which is all the time.
    const hasOnlyNewHeights = !this.#watch.takePageChange() && this.preview.shows(item);
    if (hasOnlyNewHeights && changed.length && changed.every(isStack)) {
      for (const each of changed) this.#placements.get(each)?.indicator.remeasure!();
      return;
    }
    this.scrollers.keepPositions(() => {
      for (const { indicator } of this.#placements.values()) indicator.suspend?.();
      const keepsSize = !!this.#source.home?.keepsSize;
      // A virtual list changes at every scroll, and may no longer have the row to lift again.
      if (changed.includes(source) && !source.list?.virtualKeys) this.#source.putBack();
      this.#source.lift(shown);
      if (this.#isSourceClosed) this.#source.home?.vacate();
      this.#source.home?.keepSize(keepsSize);
      for (const { indicator } of this.#placements.values()) indicator.refresh();
    });
  }

  /** Rests the preview at its place, or on the zone. With `lowers`, it leaves the top layer. */
  park({ glides, lowers }: { glides?: boolean; lowers?: boolean } = {}): void {
    if (this.#isSettled && !this.#hasRoom) return this.indicator?.draw();
    const { preview } = this;
    const corner = this.indicator?.previewCorner ?? this.restingRect;
    const { list, host } = this.#shown?.target ?? this.#dragged.source;
    const start = glides && preview.rect;
    preview.park(corner, this.scrollers.viewOf(list?.container ?? host));
    if (lowers) preview.lowerOnto(host);
    if (start) preview.glideFrom(start);
    this.badge.moveTo(corner);
  }

  /** Makes the dropped look part of the layout, so that it lasts through scrolls and other drags. */
  settle(): void {
    const { indicator } = this;
    this.#isSettled = true;
    for (const other of this.#placements.values()) if (other.indicator !== indicator) other.close();
    if (this.#leavesForList) this.#source.home?.vacate();
    indicator?.settle();
    this.#hideNothing();
  }

  /** Puts a settled look right after the page has changed. The gap belongs before `next`. */
  resettle(next: Element | null): void {
    if (!this.#hasRoom) return this.#hideNothing();
    const hasNewItem = !!this.#shown && !this.preview.shows(this.#dragged.item);
    if (hasNewItem) this.#source.lift(this.#shown!);
    if (hasNewItem && this.#leavesForList) this.#source.home?.vacate();
    this.indicator?.resettle?.(next, hasNewItem);
    this.#hideNothing();
  }

  /** Notes the layout of a list. While nothing has changed, its gap knows its boxes already. */
  remember(participant: Participant): Replay | undefined {
    if (!slides(participant))
      return askOptions(participant, (option) => option.rememberLayout?.(participant));
    const placement = this.#watch.hasNewStructure ? undefined : this.#placements.get(participant);
    return placement?.indicator.remember?.() ?? rememberLayout(participant.list);
  }

  /** Puts the page back as it was before the first `show`. */
  reset(): void {
    for (const placement of this.#placements.values()) placement.close();
    this.#placements.clear();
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
    this.#page.release();
  }

  get #hasRoom(): boolean {
    return !!this.indicator && !this.indicator.previewCorner;
  }

  /** A waiting preview stays only where there is room for it. Elsewhere it would hide a row or a zone. */
  #hideNothing(): void {
    this.#hasUnnotedChanges = true;
    this.badge.remove();
    if (this.#hasRoom) return this.preview.shrinkTo(this.restingRect);
    this.scrollers.keepPositions(() => this.effect && this.#source.waitInPlace(this.effect));
    this.indicator?.refresh();
  }

  get #leavesForList(): boolean {
    return !!this.indicator && this.#closesSource(this.#shown!.target!);
  }

  /** A source closes up only where that shows what the drop will do, and the target does not hold still. */
  #closesSource(target: Participant): boolean {
    const { source } = this.#dragged;
    return target !== source && dropStyleOf(target).makesRoom && !slideRuleOf(source);
  }

  #open(target: RowsTarget): void {
    const dragged = this.#dragged;
    const isOwn = target === targetAround(dragged.source) && this.effect === 'move';
    const placement = openPlacement({
      target,
      dragged,
      isOwn,
      allows: this.#allows,
      scrollers: this.scrollers,
      markerShown: () => this.badge.raise(),
      findItemRect: () => this.itemRect,
      findHome: () => this.preview.placeholder?.element ?? dragged.item,
      openRoom: (list) =>
        isOwn ? this.#source.home : openVisitorRoom(list, dragged, this.itemRect),
    });
    this.#placements.set(target, placement);
  }

  #close(target: Participant): void {
    this.#placements.get(target)?.close();
    this.#placements.delete(target);
  }
}
