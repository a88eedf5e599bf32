import { Badge } from './badge.js';
import type { DraggedItems } from '../model/dragged-items.js';
import { composedAncestors, pin, rectOf } from '../dom/tree.js';
import { Gap } from './gap.js';
import { centreOf, minus, type Point, type Rect } from '../math/geometry.js';
import type { DragEffect, Participant } from '../model/participants.js';
import { Preview } from './preview.js';
import { Scrollers } from './scrollers.js';
import { isRunning, rememberLayout } from './slide.js';

/** Everything that one drag puts on the page. */
export class DragView {
  readonly preview: Preview;
  readonly badge: Badge;
  readonly scrollers = new Scrollers();
  /** The gap in the current target, if that is a list. */
  gap?: Gap;
  /** The effect on show; none until something is lifted. */
  effect?: DragEffect;
  /** The slides of lists that the drag has left. */
  retreats: Animation[] = [];
  readonly #dragged: DraggedItems;
  readonly #gaps = new Map<Participant, Gap>();
  readonly #anchors = new Map<Participant, Animation>();
  #target?: Participant;
  #mayBeCustom = false;
  #dimmed: Animation[] = [];
  #seenVersion = -1;

  constructor(dragged: DraggedItems) {
    this.#dragged = dragged;
    this.preview = new Preview(dragged.source);
    this.badge = new Badge(dragged.source.host, dragged.keys.length);
  }

  /** The lists whose rows may be out of place. */
  get participants(): Participant[] {
    return [...new Set([this.#dragged.source, ...this.#gaps.keys()])];
  }

  /** Whether the page has changed one of those lists since `noteChanges`. */
  get isStale(): boolean {
    return this.#version !== this.#seenVersion || !this.#dragged.source.host.isConnected;
  }

  get #version(): number {
    return this.participants.reduce((sum, { list }) => sum + (list?.version ?? 0), 0);
  }

  /** Takes what has changed so far as seen, the drag's own spacers included. */
  noteChanges(): void {
    this.#seenVersion = this.#version;
  }

  /** Shows what a drop on `target` would do. */
  show(target: Participant | undefined, effect: DragEffect, byPointer: boolean): void {
    if (target === this.#target && effect === this.effect) return;
    const dragged = this.#dragged;
    const isNewEffect = effect !== this.effect;
    this.#target = target;
    this.effect = effect;

    // A list around the target holds still, or the target would slide from under the pointer.
    const around = byPointer && !isNewEffect ? composedAncestors(target?.host) : [];
    for (const [participant, gap] of this.#gaps) {
      gap.highlight(false);
      if (around.includes(participant.host)) continue;
      this.retreats = [...this.retreats.filter(isRunning), ...gap.retreat()];
      this.#gaps.delete(participant);
    }
    this.#steady(dragged.source);
    if (target) this.#steady(target);
    // By keys, a row shows best as itself, but a draggable may be nothing like the row it becomes.
    const mayBeCustom = (this.#mayBeCustom =
      !!dragged.source.host.preview && (byPointer || !dragged.source.list));
    // A virtual row that has been recycled keeps the double it has, as no new one can be made.
    if (dragged.item && isNewEffect) this.preview.remove();
    else if (dragged.item && mayBeCustom) this.preview.removeDouble();
    if (isNewEffect || mayBeCustom) this.refreshPreview();
    if (target?.list && !this.#gaps.has(target)) {
      const isOwn = target === dragged.source && effect === 'move';
      this.#gaps.set(target, new Gap(target.list, dragged, isOwn, this.preview.home));
    }
    this.gap = target && this.#gaps.get(target);
    this.gap?.highlight(true);
  }

  /** Mends the look after the page has changed the lists. */
  refresh(): void {
    const { item } = this.#dragged;
    this.refreshPreview();
    const { home } = this.preview;
    if (home && item!.nextElementSibling !== home) item!.after(home);
    for (const gap of this.#gaps.values()) gap.refresh();
  }

  refreshPreview(): void {
    const dragged = this.#dragged;
    const effect = this.effect;
    const { host } = dragged.source;
    if (!effect) return;
    const makeCustom = this.#mayBeCustom
      ? () => host.preview?.(dragged.details(effect, this.#target))
      : undefined;
    this.preview.show(dragged.item, effect === 'move', makeCustom);
    this.badge.raise();
    this.#undim();
    const followers =
      effect === 'move' ? dragged.items.filter((item) => item !== dragged.item) : [];
    this.#dimmed = followers.map((item) => pin(item, { opacity: 0.35 }));
  }

  /** Notes the layout of a list. A gap saves the work of finding its boxes. */
  remember(participant: Participant, isFresh: boolean): (() => Animation[]) | undefined {
    const gap = isFresh ? this.#gaps.get(participant) : undefined;
    return gap?.remember() ?? (participant.list && rememberLayout(participant.list));
  }

  /** Where the item would come to rest: in the gap, on the middle of a zone, or at home. */
  get restingRect(): Rect {
    const { rect, item } = this.#dragged;
    if (this.gap) return this.gap.rect;
    if (!this.#target) return item ? rectOf(this.preview.home ?? item) : rect;
    const { x, y } = minus(centreOf(rectOf(this.#target.host)), minus(centreOf(rect), rect));
    return { x, y, width: rect.width, height: rect.height };
  }

  /** Rests the preview at a point in the current target. */
  park(point: Point, glides?: boolean): void {
    const { list, host } = this.#target ?? this.#dragged.source;
    const view = this.scrollers.viewOf(list?.container ?? host);
    this.preview.park(point, view, glides ? this.preview.rect : undefined);
    this.badge.moveTo(point);
  }

  /** Makes the dropped look a matter of layout, so that it holds through scrolls and other drags. */
  seat(): void {
    const { gap } = this;
    for (const other of this.#gaps.values()) if (other !== gap) other.close();
    if (gap && !gap.isOwn) this.preview.closeHome();
    gap?.seat();
  }

  /** Puts the item back in its place, as it was before the first `show`. */
  reset(): void {
    for (const gap of this.#gaps.values()) gap.close();
    this.#gaps.clear();
    this.preview.remove();
    this.#undim();
    this.gap = this.effect = this.#target = undefined;
  }

  /** Takes everything off the page, but for what keeps the scrollers still. */
  clear(): void {
    this.reset();
    this.badge.element.remove();
  }

  release(): void {
    this.scrollers.release();
    for (const anchor of this.#anchors.values()) anchor.cancel();
  }

  /** Keeps the browser from scrolling, to an anchor or a snap point, as rows change places. */
  #steady(participant: Participant): void {
    if (this.#anchors.has(participant)) return;
    const element = participant.list?.container ?? participant.host;
    this.#anchors.set(participant, pin(element, { overflowAnchor: 'none' }));
    this.scrollers.around(element);
  }

  #undim(): void {
    for (const animation of this.#dimmed) animation.cancel();
  }
}
