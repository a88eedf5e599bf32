import { cloneForShow } from '../dom/clone.js';
import { guarded, pin, rectOf, rootOf } from '../dom/tree.js';
import { minus, type Point, type Rect } from '../math/geometry.js';
import { temporaryNodes } from '../model/items.js';
import { FloatingElement } from './floating-element.js';
import type { DragPreview, Participant } from '../model/participants.js';
import { createSpacer, keepTableHeight } from './placeholder.js';

/**
 * What travels. An item that is moving goes itself, and a spacer keeps its room. One that has to
 * stay, as the source of a copy or the row of a virtualiser, sends a double.
 */
export class Preview {
  /** The spacer in the item's room. */
  home?: HTMLElement;
  readonly #source: Participant;
  #real?: FloatingElement;
  #double?: FloatingElement;
  #hotSpot?: Point;
  #hidden?: Animation;

  constructor(source: Participant) {
    this.#source = source;
  }

  get rect(): Rect | undefined {
    const lift = this.#double ?? this.#real;
    return lift?.isPlaced ? rectOf(lift.element) : undefined;
  }

  get isCustom(): boolean {
    return !!this.#hotSpot;
  }

  /** Lifts whatever is not up. Call it again after the page has changed. */
  show(
    item: HTMLElement | undefined,
    isMoving: boolean,
    makeCustom?: () => DragPreview | null | undefined,
  ): void {
    const { list } = this.#source;
    const goesItself = isMoving && !list?.virtualKeys;
    this.#hidden?.cancel();
    if (!item) return;
    if (this.#real?.element !== item || !this.#real.isUp) this.#putDownReal();
    if (!this.#double?.isUp) this.removeDouble();

    if (goesItself && !this.#real) {
      const home = (this.home ??= createSpacer(item, item.parentElement ?? item));
      const prepare = (): void => void (home.isConnected || item.after(home));
      keepTableHeight(
        home,
        item,
        () => (this.#real = new FloatingElement(item, { model: item, prepare })),
      );
    }
    if (!this.#double) {
      const custom = makeCustom && guarded(makeCustom);
      if (custom?.element instanceof HTMLElement) this.#liftCustom(custom);
      else if (!goesItself) this.#liftClone(item, list?.virtualKeys ? list.container : item);
    }
    if (isMoving && this.#double) this.#hidden = pin(item, { opacity: 0, pointerEvents: 'none' });
  }

  /** `grab` is the point of the item that was pressed, from its top left corner. */
  follow(pointer: Point, grab: Point, isRefused: boolean): Point {
    const corner = minus(pointer, this.#hotSpot ?? grab);
    const styles = { pointerEvents: 'none', ...(isRefused && { opacity: 0.7 }) };
    (this.#double ?? this.#real)?.moveTo(corner, styles);
    return corner;
  }

  /** Rests at a point, cut off like the rows around it by `view`. It glides there from `start`. */
  park(point: Point, view?: Rect, start?: Point): Animation | undefined {
    const lift = this.#double ?? this.#real;
    lift?.moveTo(point, view && { clipPath: lift.clipTo(view, point) });
    return start && lift?.glideFrom(start);
  }

  /** Gives up the item's room, as the item is bound elsewhere. */
  closeHome(): void {
    if (this.home) this.home.style.display = 'none';
  }

  remove(): void {
    this.#hidden?.cancel();
    this.home?.remove();
    this.home = undefined;
    this.#putDownReal();
    this.removeDouble();
  }

  #liftClone(item: HTMLElement, neighbour: Element): void {
    const clone = cloneForShow(item);
    // Beside the item, the page's rules for it reach the clone too.
    this.#double = new FloatingElement(clone, {
      model: item,
      prepare: () => neighbour.after(asDouble(clone)),
    });
  }

  #liftCustom({ element, x = 0, y = 0 }: DragPreview): void {
    const double = asDouble(element.isConnected ? cloneForShow(element) : element);
    const root = rootOf(this.#source.host);
    (root instanceof Document ? root.body : root).append(double);
    this.#hotSpot = { x, y };
    this.#double = new FloatingElement(double);
  }

  #putDownReal(): void {
    this.#real?.putDown();
    this.#real = undefined;
  }

  removeDouble(): void {
    this.#double?.element.remove();
    this.#double?.putDown();
    this.#double = this.#hotSpot = undefined;
  }
}

function asDouble(element: HTMLElement): HTMLElement {
  temporaryNodes.add(element);
  element.inert = true;
  return element;
}
