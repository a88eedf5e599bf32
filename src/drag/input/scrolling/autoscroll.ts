import { sizeOn, type Axis, type Direction } from '../../geometry/directions.js';
import { distance, intersect, type Point, type Rect } from '../../geometry/rects.js';
import type { Chooser } from '../../placement/placement.js';
import { depthInZone, EDGE_DEPTH, speedFactor } from './scroll-speed.js';

/** How far the pointer must travel towards an edge before that edge scrolls. */
const INTENT = 6;
/** After a longer stall we do not catch up, as the user would be lost after such a jump. */
const LONGEST_STEP = 250;

/** A pointer that stops this soon after it entered the zone was only on its way to a row there. */
const ARRIVAL_TIME = 300;

interface Scroller {
  readonly axes: readonly Axis[];
  /** Returns how far it got. */
  scroll(axis: Axis, pixels: number): number;
}

export interface ScrollArea {
  scroller: Scroller;
  /** The part of the screen at whose edges it scrolls. */
  view: Rect;
  /** How much a pinch has enlarged the page. The speed on the screen stays the same. */
  zoom: number;
  /** How many of the `wanted` pixels would show more of a target. */
  usefulDistance(direction: Direction, wanted: number, isUnderWay: boolean): number;
}

type ZoneRule = Pick<Chooser, 'scrollZone' | 'restingRect'>;

/** Scrolls one axis while the pointer is near a scroller's edge. */
export class Autoscroll {
  readonly #axis: Axis;
  #lowest: number;
  #highest: number;
  /** The directions, as signs, in which the pointer has moved. */
  readonly #intended = new Set<number>();
  #zones: { area: ScrollArea; depth: number }[] = [];
  #pointer?: Point;
  #isResting = false;
  #lastTime?: number;
  #active?: Scroller;
  #sign = 0;
  #scrolling = 0;
  #atEdge = 0;
  /** The fraction of a pixel left over from the last step. */
  #owed = 0;

  constructor(axis: Axis, start: Point) {
    this.#axis = axis;
    this.#lowest = this.#highest = start[axis];
  }

  /** Notes which edges the pointer is near. `areas` run from the innermost outwards. */
  aim(pointer: Point, areas: ScrollArea[], { scrollZone, restingRect }: ZoneRule = {}): void {
    const axis = this.#axis;
    const position = pointer[axis];
    this.#lowest = Math.min(this.#lowest, position);
    this.#highest = Math.max(this.#highest, position);
    if (position - this.#lowest >= INTENT) this.#intended.add(1);
    if (this.#highest - position >= INTENT) this.#intended.add(-1);

    this.#zones = areas.flatMap((area) => {
      const { scroller, view } = area;
      if (!scroller.axes.includes(axis)) return [];
      const depth = depthInZone(position, view[axis], sizeOn(view, axis), scrollZone);
      return this.#intended.has(Math.sign(depth)) ? { area, depth } : [];
    });

    // Rows that scroll past a still pointer do not stop it.
    if (this.#pointer && !distance(pointer, this.#pointer)) return;
    this.#pointer = pointer;
    const isSeenWhole = (rect: Rect, { view }: ScrollArea): boolean =>
      sizeOn(intersect(rect, view), axis) > sizeOn(rect, axis) - 1;
    this.#isResting =
      !!restingRect &&
      !(this.#active && this.#scrolling > ARRIVAL_TIME) &&
      this.#zones.every(
        ({ area, depth }) => Math.abs(depth) < EDGE_DEPTH && isSeenWhole(restingRect, area),
      );
  }

  /** Advances to `time`, moving the first of those scrollers that can move. */
  step(time: number, speed: number): void {
    const elapsed = Math.min(time - (this.#lastTime ?? time), LONGEST_STEP);
    this.#lastTime = time;
    const zone = this.#zones.find(
      ({ area, depth }) =>
        speed && !this.#isResting && this.#push(area, depth, elapsed, speed / area.zoom),
    );
    this.#active = zone?.area.scroller;
  }

  /** Returns whether the scroller took the step. */
  #push(area: ScrollArea, depth: number, elapsed: number, speed: number): boolean {
    const { scroller } = area;
    const axis = this.#axis;
    const sign = Math.sign(depth);
    const goesOn = scroller === this.#active && sign === this.#sign;
    const scrolling = goesOn ? this.#scrolling + elapsed : 0;
    const atEdge = goesOn && Math.abs(depth) > EDGE_DEPTH ? this.#atEdge + elapsed : 0;
    // A new run starts with one pixel, to learn whether the scroller can move at all.
    const due = goesOn
      ? this.#owed + (speed * speedFactor(depth, scrolling, atEdge) * elapsed) / 1000
      : sign;
    const whole = Math.trunc(due);
    if (whole) {
      const pixels = area.usefulDistance({ axis, sign }, Math.abs(whole), goesOn);
      if (pixels < 1 || !scroller.scroll(axis, sign * pixels)) return false;
    }
    this.#owed = due - whole;
    this.#sign = sign;
    this.#scrolling = scrolling;
    this.#atEdge = atEdge;
    return true;
  }
}
