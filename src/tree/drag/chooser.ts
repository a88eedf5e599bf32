import { rectOf } from '../../drag/dom/measure.js';
import type { Direction, Flow } from '../../drag/geometry/directions.js';
import { clamp, type Rect } from '../../drag/geometry/rects.js';
import type { Participant } from '../../drag/model/participants.js';
import type { ListPlace } from '../../drag/model/place.js';
import { indicesAround } from '../../drag/placement/gap-index.js';
import type { Chooser, PlacementOptions, PointerAim } from '../../drag/placement/placement.js';
import { ownRectOf, type Row } from '../model/rows.js';
import { levelOf } from '../model/structure.js';
import {
  byLevel,
  findPointed,
  levelByPointer,
  levelByShift,
  spotsFor,
  type Pointed,
} from './aim.js';
import { inwardsIn } from './indent.js';
import type { TreeLayout } from './layout.js';
import { SpotRules } from './rules.js';
import { beside, inside, isSameSpot, spotsAt, type Spot } from './spots.js';

/** At how many boundaries around the pointer's the page is asked, when it forbids that. */
const REACH = 64;

/** Of two distances in one direction, the shorter. */
const agreedBy = (a: number, b: number): number => clamp(a, Math.min(b, 0), Math.max(b, 0));

/** Chooses a place in any of a tree's lists. Call `measure` first. */
export class TreeChooser implements Chooser {
  readonly flow: Flow = { axis: 'y', sign: 1, wraps: false };
  readonly dividesRows = true;
  /** About one row. A folder any further in must hold still, so that a drag can rest on it. */
  readonly scrollZone = 32;
  readonly #options: PlacementOptions;
  #rules!: SpotRules;
  /** A tree with no list has none. */
  #spot?: Spot;
  /** What the pointer is on, and the spots that it asked for, which may have been forbidden. */
  #pointed?: Pointed;
  #aimed: Spot[] = [];
  /** How far sideways the item was when it came back to its own row. It is missing while it is away. */
  #shiftAtReturn: number | undefined = 0;
  #isPutBack = false;
  #hasGivenWay = false;
  #isRefused = false;
  #refuser?: Participant;

  constructor(options: PlacementOptions) {
    this.#options = options;
  }

  get layout(): TreeLayout {
    return this.#rules.layout;
  }

  /** The spot to mark. There is none while the pointer or the keys mean that nothing is to move. */
  get markedSpot(): Spot | undefined {
    const rules = this.#rules;
    const staysHome = rules.isHome(this.#spot) && !rules.isScattered && !this.#hasGivenWay;
    return staysHome || this.#isPutBack ? undefined : this.#spot;
  }

  /** The row that the drag is on, which opens if it rests there. A folder may refuse what those inside it take. */
  get restingOn(): Row | undefined {
    const spot = this.#spot;
    if (!this.#pointed) return spot?.side === 'inside' && !this.#isRefused ? spot.row : undefined;
    const { row, part } = this.#pointed;
    const mayOpen = part === 'middle' && !this.layout.isMoving(row!);
    if (mayOpen) return this.#rules.fits(row!.level + 1) ? row : undefined;
    // A row that is indented into the one above it rests on that.
    return spot?.side === 'inside' && !this.#isRefused && !this.#hasGivenWay ? spot.row : undefined;
  }

  get restingRect(): Rect | undefined {
    const { row, part } = this.#pointed ?? {};
    return part === 'middle' && row!.branch ? ownRectOf(row!) : undefined;
  }

  get place(): ListPlace {
    const place = this.#rules.placeOf(this.#spot!);
    return { ...place, position: this.#rules.positionOf(place), isPutBack: this.#isPutBack };
  }

  get isRefused(): boolean {
    return this.#isRefused || !this.#spot;
  }

  get refuser(): Participant | undefined {
    return this.#isRefused ? this.#refuser : undefined;
  }

  get index(): number {
    return this.#spot ? this.layout.indexOf(this.#spot) : 0;
  }

  get count(): number {
    return this.layout.boundaries.length;
  }

  /** Reads the rows. The place stays beside the same row, if that is still there. */
  measure(): void {
    const last = this.#spot;
    const wasHome = last && this.#rules.isHome(last);
    const { layout, home } = (this.#rules = new SpotRules(this.#options));
    const row = wasHome ? undefined : layout.rowOf(last?.row?.item);
    const kept =
      row && (last!.side === 'inside' ? row.branch && inside(row) : beside(row, last!.side));
    this.#spot = kept ?? home ?? this.#spotsAt(0)[0];
    this.#pointed = undefined;
    this.#aimed = [];
  }

  enter(last?: Chooser): void {
    if (last !== this && !this.#rules.home) this.moveTo(last?.index ?? 0);
    else if (!this.#stay()) this.moveTo(this.index);
  }

  aimAt(aim: PointerAim): void {
    if (!this.#spot) return;
    const rules = this.#rules;
    const [last, lastSpots] = [this.#pointed, this.#aimed];
    const pointed = findPointed(this.layout, aim.pointer);
    const isOnMoving =
      !!pointed.row && pointed.part !== 'below' && this.layout.isMoving(pointed.row);
    const spots = this.#spotsFor(aim, pointed, isOnMoving);
    const isSame =
      pointed.index === last?.index &&
      spots.length === lastSpots.length &&
      spots.every((spot, at) => isSameSpot(spot, lastSpots[at]));
    this.#pointed = pointed;
    this.#aimed = spots;
    if (!isSame) {
      const free = spots.map((spot) => rules.avoidPinned(spot));
      this.#choose(aim.isClick ? free.slice(0, 1) : free);
      if (this.#isRefused && !aim.isClick) this.#giveWay(pointed, spots);
    }
    this.#isPutBack = isOnMoving && rules.isHome(this.#spot);
  }

  step({ axis, sign }: Direction): boolean {
    if (!this.#spot) return false;
    const { host } = this.#options.target;
    const hasMoved = axis === 'y' ? this.#walk(sign) : this.#indent(sign * inwardsIn(host).sign);
    // The last place that the page hears of, and allows, is always the one that is shown.
    if (!hasMoved) this.#stay();
    return true;
  }

  moveTo(index: number): void {
    const { count } = this;
    for (const each of indicesAround(clamp(index, 0, count - 1), count, 0))
      if (this.#tryAny(this.#spotsNear(each, 1))) return;
    this.#isRefused = true;
  }

  moveOnto(item: HTMLElement): void {
    const rules = this.#rules;
    const row = this.layout.rowOf(item);
    const spot = row && !this.layout.isMoving(row) ? beside(row, 'before') : rules.home;
    this.#choose(spot ? [rules.avoidPinned(spot)] : []);
  }

  choose({ target, insertIndex }: ListPlace): void {
    const { layout } = this;
    const parent = layout.rows.find(({ branch }) => branch === target);
    const next = layout.rowsOf(target).find(({ item }) => target.list.indexOf(item) >= insertIndex);
    const atEnd: Spot = parent ? inside(parent) : { side: 'inside', list: target, level: 1 };
    this.#choose([next ? beside(next, 'before') : atEnd]);
  }

  #spotsFor({ pointer, item: held }: PointerAim, pointed: Pointed, isOnMoving: boolean): Spot[] {
    const { target, dragged } = this.#options;
    const { layout, home } = this.#rules;
    const inwards = inwardsIn(target.host);
    const { source, item } = dragged ?? {};
    const isFromHere = held && item && source?.list && source.group === target;
    const shift = isFromHere ? (held.x - rectOf(item).x) * inwards.sign : 0;
    const isOnOwnRow = isOnMoving && pointed.row!.item === item;
    this.#shiftAtReturn = isOnOwnRow ? (this.#shiftAtReturn ?? shift) : undefined;
    if (!isOnMoving || !home) {
      const findLevel = isFromHere
        ? levelByShift(levelOf(source), shift, inwards)
        : levelByPointer(pointer, inwards);
      return spotsFor(layout, pointed, findLevel);
    }
    if (!isOnOwnRow) return [home];
    // Moving sideways on its own row indents and outdents it, but coming back a little aside does not.
    const meant = agreedBy(shift, shift - this.#shiftAtReturn!);
    return byLevel(this.#spotsAt(pointed.index), levelByShift(home.level, meant, inwards));
  }

  /** Goes to the nearest spot that is allowed. If that could only be the item's own, it stays refused. */
  #giveWay({ index, sign }: Pointed, tried: Spot[]): void {
    const rules = this.#rules;
    let isHomeNearer = false;
    let reach = REACH;
    for (const each of indicesAround(index, this.count, index + sign)) {
      const spots = this.#spotsNear(each, tried[0]?.level ?? 1).filter(
        (spot) => rules.isPossible(spot) && !tried.some((other) => isSameSpot(spot, other)),
      );
      for (const spot of spots) {
        if (rules.isHome(spot)) isHomeNearer = true;
        else if (this.#tryAny([spot])) {
          if (isHomeNearer && !this.#tryAny([rules.home!])) this.#tryAny([spot]);
          this.#hasGivenWay = true;
          return;
        }
      }
      if (spots.length && !--reach) return;
    }
  }

  #choose(spots: Spot[]): void {
    this.#isRefused = !this.#tryAny(spots);
    this.#refuser = spots[0]?.list;
  }

  #stay(): boolean {
    return !!this.#spot && this.#tryAny([this.#spot]);
  }

  #walk(sign: number): boolean {
    const { level } = this.#spot!;
    for (let index = this.index + sign; index >= 0 && index < this.count; index += sign)
      if (this.#tryAny(this.#spotsNear(index, level))) return true;
    return false;
  }

  #indent(sign: number): boolean {
    const { level, side, row } = this.#spot!;
    const spots = this.#spotsAt(this.index);
    if (sign > 0) return this.#tryAny(spots.filter((spot) => spot.level > level));
    const outer = spots.filter((spot) => spot.level < level).reverse();
    // From among its siblings, an item goes after their parent.
    const parent: Row | undefined = side === 'inside' ? row : row?.parent;
    if (outer.length || !parent) return this.#tryAny(outer);
    const afterParent = this.#spotsAt(this.layout.indexOf(beside(parent, 'after')));
    return this.#tryAny(afterParent.filter(({ list }) => list === parent.list));
  }

  #spotsAt(index: number): Spot[] {
    const boundary = this.layout.boundaries[index];
    return boundary ? spotsAt(boundary) : [];
  }

  /** A boundary's spots, those near `level` first. A closed row is entered only if nothing else is allowed. */
  #spotsNear(index: number, level: number): Spot[] {
    const rankOf = (spot: Spot): number =>
      spot.side === 'inside' && !spot.row?.isOpen ? Infinity : Math.abs(spot.level - level);
    return this.#spotsAt(index).sort((a, b) => rankOf(a) - rankOf(b));
  }

  #tryAny(spots: Spot[]): boolean {
    const spot = spots.find((each) => this.#rules.isAllowed(each));
    if (!spot) return false;
    this.#spot = spot;
    this.#isRefused = this.#isPutBack = this.#hasGivenWay = false;
    return true;
  }
}
