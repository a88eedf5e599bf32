import { Badge } from './badge.js';
import type { Cargo } from './cargo.js';
import { lineage, pin, rectOf } from './dom.js';
import { Gap } from './gap.js';
import { centreOf, minus, type Point, type Rect } from './geometry.js';
import type { DragEffect, Party } from './parties.js';
import { Preview } from './preview.js';
import { Scrollers } from './scrollers.js';
import { isRunning, rememberLayout } from './slide.js';

/** Everything that one drag puts on the page. */
export class Stage {
  readonly preview: Preview;
  readonly badge: Badge;
  readonly scrollers = new Scrollers();
  /** The gap in the current target, if that is a list. */
  gap?: Gap;
  /** The effect on show; none until something is lifted. */
  effect?: DragEffect;
  /** The slides of lists that the drag has left. */
  retreats: Animation[] = [];
  readonly #cargo: Cargo;
  readonly #gaps = new Map<Party, Gap>();
  readonly #anchors = new Map<Party, Animation>();
  #target?: Party;
  #mayBeCustom = false;
  #dimmed: Animation[] = [];
  #seenVersion = -1;

  constructor(cargo: Cargo) {
    this.#cargo = cargo;
    this.preview = new Preview(cargo.source);
    this.badge = new Badge(cargo.source.host, cargo.keys.length);
  }

  /** The lists whose rows may be out of place. */
  get parties(): Party[] {
    return [...new Set([this.#cargo.source, ...this.#gaps.keys()])];
  }

  /** Whether the page has changed one of those lists since `noteChanges`. */
  get isStale(): boolean {
    return this.#version !== this.#seenVersion || !this.#cargo.source.host.isConnected;
  }

  get #version(): number {
    return this.parties.reduce((sum, { list }) => sum + (list?.version ?? 0), 0);
  }

  /** Takes what has changed so far as seen, the drag's own spacers included. */
  noteChanges(): void {
    this.#seenVersion = this.#version;
  }

  /** Shows what a drop on `target` would do. */
  show(target: Party | undefined, effect: DragEffect, byPointer: boolean): void {
    if (target === this.#target && effect === this.effect) return;
    const cargo = this.#cargo;
    const isNewEffect = effect !== this.effect;
    this.#target = target;
    this.effect = effect;

    // A list around the target holds still, or the target would slide from under the pointer.
    const around = byPointer && !isNewEffect ? lineage(target?.host) : [];
    for (const [party, gap] of this.#gaps) {
      gap.highlight(false);
      if (around.includes(party.host)) continue;
      this.retreats = [...this.retreats.filter(isRunning), ...gap.retreat()];
      this.#gaps.delete(party);
    }
    this.#steady(cargo.source);
    if (target) this.#steady(target);
    // By keys, a row shows best as itself, but a draggable may be nothing like the row it becomes.
    const mayBeCustom = (this.#mayBeCustom =
      !!cargo.source.host.preview && (byPointer || !cargo.source.list));
    // A virtual row that has been recycled keeps the double it has, as no new one can be made.
    if (cargo.item && isNewEffect) this.preview.remove();
    else if (cargo.item && mayBeCustom) this.preview.removeDouble();
    if (isNewEffect || mayBeCustom) this.refreshPreview();
    if (target?.list && !this.#gaps.has(target)) {
      const isOwn = target === cargo.source && effect === 'move';
      this.#gaps.set(target, new Gap(target.list, cargo, isOwn, this.preview.home));
    }
    this.gap = target && this.#gaps.get(target);
    this.gap?.highlight(true);
  }

  /** Mends the look after the page has changed the lists. */
  refresh(): void {
    const { item } = this.#cargo;
    this.refreshPreview();
    const { home } = this.preview;
    if (home && item!.nextElementSibling !== home) item!.after(home);
    for (const gap of this.#gaps.values()) gap.refresh();
  }

  refreshPreview(): void {
    const cargo = this.#cargo;
    const effect = this.effect;
    const { host } = cargo.source;
    if (!effect) return;
    const makeCustom = this.#mayBeCustom
      ? () => host.preview?.(cargo.details(effect, this.#target))
      : undefined;
    this.preview.show(cargo.item, effect === 'move', makeCustom);
    this.badge.raise();
    this.#undim();
    const followers = effect === 'move' ? cargo.items.filter((item) => item !== cargo.item) : [];
    this.#dimmed = followers.map((item) => pin(item, { opacity: 0.35 }));
  }

  /** Notes the layout of a list. A gap saves the work of finding its boxes. */
  remember(party: Party, isFresh: boolean): (() => Animation[]) | undefined {
    const gap = isFresh ? this.#gaps.get(party) : undefined;
    return gap?.remember() ?? (party.list && rememberLayout(party.list));
  }

  /** Where the item would come to rest: in the gap, on the middle of a zone, or at home. */
  get restingRect(): Rect {
    const { rect, item } = this.#cargo;
    if (this.gap) return this.gap.rect;
    if (!this.#target) return item ? rectOf(this.preview.home ?? item) : rect;
    const { x, y } = minus(centreOf(rectOf(this.#target.host)), minus(centreOf(rect), rect));
    return { x, y, width: rect.width, height: rect.height };
  }

  /** Rests the preview at a point in the current target. */
  park(point: Point, glides?: boolean): void {
    const { list, host } = this.#target ?? this.#cargo.source;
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
  #steady(party: Party): void {
    if (this.#anchors.has(party)) return;
    const element = party.list?.container ?? party.host;
    this.#anchors.set(party, pin(element, { overflowAnchor: 'none' }));
    this.scrollers.around(element);
  }

  #undim(): void {
    for (const animation of this.#dimmed) animation.cancel();
  }
}
