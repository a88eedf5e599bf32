import { sizeOn, type Axis, type Point, type Rect } from '../math/geometry.js';
import { depthInZone, EDGE_DEPTH, speedFactor } from '../math/scroll-speed.js';
import type { Scroller } from '../view/scrollers.js';

/** How far the pointer must travel towards an edge before that edge scrolls. */
const INTENT = 6;
/** A stall longer than this is not made up for, as the leap would lose the user. */
const LONGEST_STEP = 250;

/** A scroller, and the part of the screen at whose edges it scrolls. */
export interface ScrollArea {
  scroller: Scroller;
  view: Rect;
}

/** Scrolls one axis while the pointer is near a scroller's edge. */
export class Autoscroll {
  readonly #axis: Axis;
  #lowest: number;
  #highest: number;
  /** The directions, as signs, in which the pointer has moved. */
  readonly #intended = new Set<number>();
  #zones: { scroller: Scroller; depth: number }[] = [];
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

  /** Notes whose zones the pointer is in. `areas` run from the innermost outwards. */
  aim(pointer: Point, areas: ScrollArea[]): void {
    const axis = this.#axis;
    const position = pointer[axis];
    this.#lowest = Math.min(this.#lowest, position);
    this.#highest = Math.max(this.#highest, position);
    if (position - this.#lowest >= INTENT) this.#intended.add(1);
    if (this.#highest - position >= INTENT) this.#intended.add(-1);

    this.#zones = areas.flatMap(({ scroller, view }) => {
      if (!scroller.axes.includes(axis)) return [];
      const depth = depthInZone(position, view[axis], sizeOn(view, axis));
      return this.#intended.has(Math.sign(depth)) ? { scroller, depth } : [];
    });
  }

  /** Advances to `time`, moving the first of those scrollers that can move. */
  step(time: number, speed: number): void {
    const elapsed = Math.min(time - (this.#lastTime ?? time), LONGEST_STEP);
    this.#lastTime = time;
    const zone = this.#zones.find(
      ({ scroller, depth }) => speed && this.#push(scroller, depth, elapsed, speed),
    );
    this.#active = zone?.scroller;
  }

  /** Says whether the scroller took the step. */
  #push(scroller: Scroller, depth: number, elapsed: number, speed: number): boolean {
    const axis = this.#axis;
    const sign = Math.sign(depth);
    const goesOn = scroller === this.#active && sign === this.#sign;
    const scrolling = goesOn ? this.#scrolling + elapsed : 0;
    const atEdge = goesOn && Math.abs(depth) > EDGE_DEPTH ? this.#atEdge + elapsed : 0;
    // A new run opens with one pixel, which is how it learns whether the scroller can move at all.
    const due = goesOn
      ? this.#owed + (speed * speedFactor(depth, scrolling, atEdge) * elapsed) / 1000
      : sign;
    const whole = Math.trunc(due);
    if (whole && !scroller.scroll(axis, whole)) return false;
    this.#owed = due - whole;
    this.#sign = sign;
    this.#scrolling = scrolling;
    this.#atEdge = atEdge;
    return true;
  }
}
