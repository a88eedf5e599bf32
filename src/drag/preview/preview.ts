import { isWebKit } from '../../compat/browsers/is-webkit.js';
import { removeTemporary } from '../../compat/morphing/temporary-nodes.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import { isHtml } from '../../dom/node-types.js';
import { guarded } from '../../runtime/warn.js';
import { elementAt, isRendered } from '../dom/elements.js';
import { layoutSizeOf, outerScaleOf, rectOf } from '../dom/measure.js';
import { centreOf, minus, type Point, type Rect, type Size } from '../geometry/rects.js';
import type { DragPreview } from '../model/host.js';
import type { Participant } from '../model/participants.js';
import { boxRulesOf } from '../room/box-rules.js';
import { hollowOut, isSpacerSlow, type Placeholder } from '../room/placeholder.js';
import { holdStyles } from '../styles/hold-styles.js';
import type { FloatingElement } from './floating-element.js';
import { liftItem } from './lift-item.js';
import { liftClone, liftCustom } from './stand-in.js';

/**
 * What travels. An item that is being moved goes itself if it can, and a spacer keeps its room.
 * Otherwise the item stays in the flow, as its own placeholder, and a stand-in travels.
 */
export class Preview {
  readonly #source: Participant;
  #item?: HTMLElement;
  #lastSeen?: { size: Size; scale: number };
  #wasShown = false;
  #placeholder?: Placeholder;
  #real?: FloatingElement;
  #standIn?: FloatingElement;
  #hotSpot?: Point;
  #hidden?: Animation;

  constructor(source: Participant) {
    this.#source = source;
  }

  /** What holds the place of an item that is being moved. */
  get placeholder(): Placeholder | undefined {
    return this.#placeholder;
  }

  get element(): HTMLElement | undefined {
    return this.#shown?.element;
  }

  get rect(): Rect | undefined {
    return this.#shown?.isPlaced ? rectOf(this.#shown.element) : undefined;
  }

  get isSeen(): boolean {
    return !!this.#shown?.isShown;
  }

  /** False while the page's styles displace it. */
  get isFree(): boolean {
    return this.#shown?.isFree ?? true;
  }

  get isCustom(): boolean {
    return !!this.#hotSpot;
  }

  /** Whether a clone travels, which does not follow changes to the item by itself. */
  get isClone(): boolean {
    return !!this.#standIn && !this.isCustom;
  }

  get #shown(): FloatingElement | undefined {
    return this.#standIn ?? this.#real;
  }

  /** Whether it still shows this item. The page may have replaced that, or moved it. */
  shows(item: HTMLElement | undefined): boolean {
    return (
      item === this.#item && [this.#real, this.#standIn].every((each) => each?.isShown ?? true)
    );
  }

  /** Keeps the item's size, for a stand-in that is made after the page has hidden the item. */
  noteSize(item: HTMLElement): void {
    if (isRendered(item)) this.#lastSeen = { size: layoutSizeOf(item), scale: outerScaleOf(item) };
  }

  /** Lifts what is not lifted yet. A stand-in outlasts its item, which a virtual list may recycle. */
  show(
    item: HTMLElement | undefined,
    isMoving: boolean,
    makeCustom?: () => DragPreview | null | undefined,
  ): void {
    const source = this.#source;
    const { list } = source;
    if (item !== this.#item || this.#real?.isShown === false) this.#putItemBack();
    if (!item) return;
    if (!this.#standIn?.isShown) this.removeStandIn();
    this.#item = item;
    this.noteSize(item);

    const takesSpacer = !list?.forbidsTemporaryChildren && !(isWebKit() && isSpacerSlow(list));
    if (isMoving && !this.#placeholder && takesSpacer && !boxRulesOf(source, item)) {
      const lifted = liftItem(item);
      this.#real = lifted?.floating;
      this.#placeholder = lifted?.spacer;
    }
    const custom = !this.#standIn && makeCustom && guarded(makeCustom);
    if (custom && isHtml(custom.element)) {
      this.#standIn = liftCustom(custom.element, source);
      this.#hotSpot = { x: custom.x ?? 0, y: custom.y ?? 0 };
    } else if (!this.#shown) {
      // The clone takes its look from the item, which must not be hollow meanwhile.
      this.#placeholder?.remove();
      this.#placeholder = undefined;
      this.#standIn = liftClone(item, source, this.#lastSeen);
    }
    if (isMoving) this.#placeholder ??= hollowOut(item);
    if (this.#wasShown) this.#shown?.skipLiftTransition();
    this.#wasShown = true;
    this.#hidden?.cancel();
    if (this.#real && this.#standIn)
      this.#hidden = holdStyles(item, { opacity: 0, pointerEvents: 'none' });
  }

  /** `grab` is the point of the item that was pressed, from its top left corner. Returns that corner. */
  follow(pointer: Point, grab: Point, opacity?: number): Point {
    const pivot = this.#hotSpot ?? grab;
    const corner = minus(pointer, pivot);
    const styles = { pointerEvents: 'none', ...(opacity !== undefined && { opacity }) };
    this.#shown?.moveTo(corner, styles, pivot);
    return corner;
  }

  /** The size of the preview while it is compact. */
  get compactSize(): Size | undefined {
    return this.#shown?.compactSize;
  }

  /** Returns whether that is a change. A preview that is compact keeps its look, in less room. */
  setCompact(isOn: boolean): boolean {
    return !!this.#shown?.setCompact(isOn);
  }

  /** Puts the corner of a compact preview at a point. */
  followAt(corner: Point, opacity?: number): void {
    this.#shown?.moveTo(corner, { pointerEvents: 'none', ...(opacity && { opacity }) });
  }

  /** Rests at a point, and is cut off by `view` as the rows around it are. */
  park(point: Point, view?: Rect): void {
    const shown = this.#shown;
    shown?.moveTo(point, view && { clipPath: shown.clipTo(view, point) });
  }

  shrinkTo(room: Size): void {
    this.#shown?.shrinkTo(room);
  }

  /** Parks it where it will land, looking as the item does at rest. */
  land(point: Point): void {
    this.park(point);
    this.#shown?.unmark();
  }

  /** Eases the last `park`, as if the preview had come from `start`. */
  glideFrom(start: Point): Animation | undefined {
    return this.#shown?.glideFrom(start);
  }

  /** Has a parked preview lie on `target` as a row does, below the page's dialogs and menus. */
  lowerOnto(target: Element): void {
    const element = this.element!;
    this.#shown?.lower(() => {
      // A hit test does not see what is inert.
      const { inert } = element;
      if (inert) element.inert = false;
      const hit = elementAt(centreOf(rectOf(element)), target);
      if (inert) element.inert = true;
      const path = composedAncestors(hit);
      return !path.includes(element) && path.includes(target);
    });
  }

  remove(): void {
    this.removeStandIn();
    this.#putItemBack();
  }

  removeStandIn(): void {
    if (this.#standIn) removeTemporary(this.#standIn.element);
    this.#standIn?.putDown();
    this.#standIn = this.#hotSpot = undefined;
  }

  #putItemBack(): void {
    this.#hidden?.cancel();
    this.#placeholder?.remove();
    this.#real?.putDown();
    this.#real = this.#placeholder = this.#item = undefined;
  }
}
