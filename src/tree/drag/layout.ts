import { isRendered } from '../../drag/dom/elements.js';
import { keyOf } from '../../drag/list/items.js';
import type { ListParticipant, Participant } from '../../drag/model/participants.js';
import { visibleRows, withAncestors, type Row } from '../model/rows.js';
import { boundariesOf, type Boundary } from './spots.js';
import { rootsOf } from '../model/structure.js';

/** The rows of a tree at one moment of a drag. */
export class TreeLayout {
  readonly roots: ListParticipant[];
  /** All that can be seen, also those that are being moved. */
  readonly rows: Row[];
  /** These leave out the rows that are being moved, and those inside them. */
  readonly boundaries: Boundary[];
  /** For each row, the index of the boundary above it. A row that is being moved lies on that. */
  readonly #boundaryIndices = new Map<Row, number>();
  readonly #moving: Set<HTMLElement>;

  constructor(tree: Participant, moving: HTMLElement[]) {
    const roots = rootsOf(tree);
    const shown = roots.filter(({ list }) => isRendered(list.container));
    this.roots = shown.length ? shown : roots;
    this.rows = visibleRows(tree);
    this.#moving = new Set(moving);
    const staying = this.rows.filter((row) => !this.isMoving(row));
    this.boundaries = boundariesOf(this.roots, staying);
    let passed = 0;
    for (const row of this.rows) {
      // Each list at the top has one boundary more than it has rows.
      this.#boundaryIndices.set(row, passed + this.roots.indexOf(row.root));
      if (row === staying[passed]) passed++;
    }
  }

  isMoving(row: Row): boolean {
    return withAncestors(row).some(({ item }) => this.#moving.has(item));
  }

  /** An item that the app has drawn again is found by its key. */
  rowOf(item: Element | undefined): Row | undefined {
    const key = item && !item.isConnected && keyOf(item);
    return this.rows.find((row) => (key ? keyOf(row.item) === key : row.item === item));
  }

  boundaryAbove(row: Row): Boundary {
    return this.boundaries[this.#boundaryIndices.get(row)!]!;
  }

  /** The boundary under the row's own line. For an open row, that is above its first child. */
  boundaryBelow(row: Row): Boundary {
    return this.boundaries[this.#boundaryIndices.get(row)! + Number(!this.isMoving(row))]!;
  }
}
