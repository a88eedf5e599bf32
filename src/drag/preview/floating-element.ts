import { isTemporary } from '../../compat/morphing/temporary-nodes.js';
import { isVisible } from '../dom/elements.js';
import { firstBoxIn, px, rectOf } from '../dom/measure.js';
import {
  distance,
  isSameSize,
  minus,
  ORIGIN,
  plus,
  type Point,
  type Rect,
  type Size,
} from '../geometry/rects.js';
import { isRunning, translation } from '../motion/slide.js';
import { timingOf } from '../motion/timing.js';
import {
  holdStyles,
  persistAnimations,
  undoAll,
  withoutTransitions,
  type Styles,
  type Undo,
} from '../styles/hold-styles.js';
import { readLook } from '../styles/look.js';
import { markOutOfFlow } from '../styles/out-of-flow.js';
import { differences, override, readStyles, setImportant } from '../styles/override.js';
import { isInTopLayer, LIFTED, showInTopLayer } from '../styles/top-layer.js';
import type { Appearance } from './appearance.js';
import { makeCompact } from './compact.js';

/** What the browser's rule for popovers changes, and what the item would lose with its `:hover`. */
const HELD = ['color', 'padding', 'borderWidth', 'borderStyle', 'borderColor', 'overflow'];

/** With these, nothing but its translation decides where the element is. */
const FREE = { position: 'fixed', top: '0px', left: '0px', margin: '0px' };

/** Limits hold against the page's `width` and `height`, however important those are. */
const limitsOf = ({ width, height }: Size): Styles => ({
  minWidth: px(width),
  maxWidth: px(width),
  minHeight: px(height),
  maxHeight: px(height),
});

const SHADOW = 'drop-shadow(var(--cs-drag-shadow, 0 6px 10px var(--_shadow, #0003)))';

/** An element in the top layer, where nothing clips or covers it. */
export class FloatingElement {
  readonly element: HTMLElement;
  readonly #changes: (Undo | Animation)[] = [];
  readonly #position: Animation;
  readonly #contentOffset?: Point;
  readonly #liftedLook?: Styles;
  #liftedStyles?: Animation;
  /** Screen pixels for one pixel of `translate`, and for one pixel inside the element. */
  readonly #zoom: number;
  readonly #scale: number;
  #leaveTopLayer?: Undo;
  /** Where the element is on screen with no translation. It is measured at the first move. */
  #origin?: Point;
  #offset = ORIGIN;
  #shownFrame = '';
  /** While it is lowered: how far its box lies from the point that it was put at, as with a tilt. */
  #boxOffset = ORIGIN;
  #glide?: Animation;
  #isAnimated = true;
  /** While it is compact: its size on screen, and how far that has moved its corner. */
  #compact?: { size: Size; shift: Point; undo: Undo };

  constructor(element: HTMLElement, appearance: Appearance) {
    const { look, transforms, size, scale, contentOffset, liftedLook, strays = [] } = appearance;
    this.#liftedLook = liftedLook;
    this.element = element;
    this.#contentOffset = contentOffset;
    this.#scale = scale;
    const zoom = (this.#zoom = element.currentCSSZoom ?? 1);
    const changes = this.#changes;
    const held = Object.fromEntries(HELD.map((name) => [name, look[name]!]));
    const ownScale = parseFloat(transforms.scale ?? '1');
    const limits = size ? limitsOf(size) : {};
    // A parent that lays out by script takes a stand-in for a new child, and will place it later.
    if (isTemporary(element)) setImportant(element, FREE);
    persistAnimations(element);
    changes.push(
      markOutOfFlow(element),
      ...[...strays].map(([stray, styles]) => holdStyles(stray, styles)),
      holdStyles(element, {
        ...held,
        ...transforms,
        ...(scale !== zoom && { scale: (ownScale * scale) / zoom }),
        ...(size && { boxSizing: 'border-box', width: limits.minWidth, height: limits.minHeight }),
        ...FREE,
        right: 'auto',
        bottom: 'auto',
        zIndex: 1,
        filter: SHADOW,
      }),
    );
    this.#position = element.animate({ translate: ['0px', '0px'] }, { fill: 'forwards' });
    this.#position.persist();
    this.#leaveTopLayer = showInTopLayer(element);
    // The page may have rules for popovers, or rules that no longer match where the element is.
    const lost = differences(look, readLook(element));
    const { backgroundColor = '' } = look;
    changes.push(override([element, { ...lost, backgroundColor, ...FREE, ...limits }]));
  }

  /** False once the page has hidden the element, or has moved it, which closes a popover. */
  get isShown(): boolean {
    return isVisible(this.element) && (!this.#leaveTopLayer || isInTopLayer(this.element));
  }

  /** False if its parent still places it. Nothing outranks an important `::slotted()` rule. */
  get isFree(): boolean {
    return !Object.keys(differences(FREE, readStyles(this.element, Object.keys(FREE)))).length;
  }

  get isPlaced(): boolean {
    return !!this.#origin && this.isShown;
  }

  get compactSize(): Size | undefined {
    return this.#compact?.size;
  }

  /** Makes it small, or gives it its size back. Returns whether that is a change. Place it first. */
  setCompact(isOn: boolean): boolean {
    if (isOn === !!this.#compact || !this.#origin) return false;
    this.#compact?.undo();
    this.#compact = undefined;
    if (!isOn) return true;
    const undo = makeCompact(this.element, this.#scale);
    const rect = rectOf(this.element);
    this.#compact = { size: rect, shift: minus(rect, plus(this.#origin, this.#offset)), undo };
    return true;
  }

  /** Has the page's `[data-cs-lifted]` styles apply at once, as the user has seen them start already. */
  skipLiftTransition(): void {
    this.#isAnimated = false;
  }

  /**
   * Puts the top left corner at a point on screen, with `styles` on top of its look. `pivot` is
   * the point, from that corner, about which the page may tilt it.
   */
  moveTo(point: Point, styles?: Keyframe, pivot?: Point): void {
    const { element } = this;
    if (!this.#origin) {
      if (pivot) {
        const transformOrigin = [pivot.x, pivot.y].map((at) => px(at / this.#scale)).join(' ');
        this.#changes.push(holdStyles(element, { transformOrigin }));
      }
      this.#origin = this.#measureCorner();
      // It is set only now, as the page may tilt or enlarge what has it.
      const mark = (): void => element.setAttribute(LIFTED, '');
      if (this.#isAnimated) mark();
      else withoutTransitions(element, mark);
      this.#liftedStyles = this.#liftedLook && holdStyles(element, this.#liftedLook);
    } else if (!this.#leaveTopLayer) this.#followContainingBlock();
    this.#offset = minus(point, plus(this.#origin, this.#compact?.shift ?? ORIGIN));
    const frame = { ...styles, translate: translation(this.#offset, this.#zoom) };
    const text = JSON.stringify(frame);
    if (text === this.#shownFrame) return;
    this.#shownFrame = text;
    (this.#position.effect as KeyframeEffect).setKeyframes([frame, frame]);
  }

  /** Takes away the page's `[data-cs-lifted]` styles. */
  unmark(): void {
    this.#liftedStyles?.cancel();
    this.element.removeAttribute(LIFTED);
  }

  /** Eases the last move, as if the element had come from `start`. */
  glideFrom(start: Point): Animation | undefined {
    this.#glide?.cancel();
    const way = minus(start, rectOf(this.element));
    if (distance(way, ORIGIN) < 1) return undefined;
    const ends = [plus(this.#offset, way), this.#offset];
    const translate = ends.map((offset) => translation(offset, this.#zoom));
    return (this.#glide = this.element.animate({ translate }, timingOf(this.element)));
  }

  /** Takes a size on screen, if the element would stick out of that. */
  shrinkTo(room: Size): void {
    const { element } = this;
    const [width, height] = [room.width / this.#scale, room.height / this.#scale];
    // These are rounded, and leave out a tilt.
    const fits = element.offsetWidth <= width + 1 && element.offsetHeight <= height + 1;
    if (fits || !width || !height) return;
    const styles = { ...limitsOf({ width, height }), boxSizing: 'border-box', overflow: 'clip' };
    this.#changes.push(override([element, styles]));
  }

  /** A `clip-path` that hides what would lie outside `view` if the element were at `point`. */
  clipTo(view: Rect, point: Point): string {
    const corner = minus(view, point);
    const lengths = [corner.x, corner.y, Math.max(view.width, 0), Math.max(view.height, 0)];
    return `xywh(${lengths.map((length) => px(length / this.#scale)).join(' ')})`;
  }

  /**
   * Leaves the top layer and stays where it is, so that the page's dialogs can cover it. It goes
   * back if its ancestors then scale it, or if `isBuried` says that the page hides it.
   */
  lower(isBuried: () => boolean): void {
    const { element } = this;
    if (!this.#leaveTopLayer || !this.#origin) return;
    // It has to be measured where it will rest.
    this.#glide?.cancel();
    withoutTransitions(element, () => {
      const before = rectOf(element);
      const [origin, frame] = [this.#origin!, JSON.parse(this.#shownFrame)];
      const point = plus(origin, this.#offset);
      const place = (): void => this.moveTo(point, frame);
      this.#leaveTopLayer!();
      this.#leaveTopLayer = undefined;
      this.#boxOffset = minus(before, point);
      place();
      if (isSameSize(before, rectOf(element)) && !isBuried()) return;
      this.#leaveTopLayer = showInTopLayer(element);
      this.#origin = origin;
      place();
    });
  }

  putDown(): void {
    withoutTransitions(this.element, () => {
      this.#position.cancel();
      this.#glide?.cancel();
      this.setCompact(false);
      undoAll(this.#changes);
      this.unmark();
      this.#leaveTopLayer?.();
    });
  }

  /** Outside the top layer, an ancestor with a transform carries the element along when it scrolls. */
  #followContainingBlock(): void {
    if (this.#glide && isRunning(this.#glide)) return;
    this.#origin = minus(minus(rectOf(this.element), this.#boxOffset), this.#offset);
  }

  /** Cell spacing and collapsed margins move the content within the box, so the content is measured. */
  #measureCorner(): Point {
    const content = firstBoxIn(this.element);
    return this.#contentOffset && content
      ? minus(rectOf(content), this.#contentOffset)
      : rectOf(this.element);
  }
}
