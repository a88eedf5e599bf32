import { isRendered } from '../../drag/dom/elements.js';
import { keyOf } from '../../drag/list/items.js';
import type { ListParticipant, Participant } from '../../drag/model/participants.js';
import { visibleRows, type Row } from '../model/rows.js';
import { rootsOf } from '../model/structure.js';
import type { Boundary, Spot } from './spots.js';

/** Where a row lies among the others. */
interface Entry {
  row: Row;
  index: number;
  /** The index of the first row after its branch. */
  end: number;
  /** The indices of the boundaries above it, and below its branch. A row that is being moved lies on one. */
  above: number;
  below: number;
  isMoving: boolean;
}

/** The rows of a tree at one moment of a drag. They are read once, so no move has to visit them all. */
export class TreeLayout {
  readonly roots: ListParticipant[];
  /** All that can be seen, also those that are being moved. */
  readonly rows: Row[];
  /** These leave out the rows that are being moved, and those inside them. */
  readonly boundaries: Boundary[] = [];
  readonly #entries = new Map<Element, Entry>();
  readonly #byRoot = new Map<ListParticipant, Row[]>();
  readonly #byList = new Map<ListParticipant, Row[]>();

  constructor(tree: Participant, moving: HTMLElement[]) {
    const roots = rootsOf(tree);
    this.rows = visibleRows(tree);
    for (const row of this.rows) {
      addTo(this.#byRoot, row.root, row);
      addTo(this.#byList, row.list, row);
    }
    const shown = roots.filter((root) => this.#byRoot.has(root) || isRendered(root.list.container));
    this.roots = shown.length ? shown : roots;
    const movingItems = new Set(moving);
    for (const root of this.roots) this.#addRows(root, movingItems);
  }

  /** The rows of a list at the top, with those inside them. */
  rowsUnder(root: ListParticipant): Row[] {
    return this.#byRoot.get(root) ?? [];
  }

  /** A list's own rows that can be seen. */
  rowsOf(list: ListParticipant): Row[] {
    return this.#byList.get(list) ?? [];
  }

  isMoving(row: Row): boolean {
    return this.#entryOf(row).isMoving;
  }

  /** An item that the app has drawn again is found by its key. */
  rowOf(item: Element | undefined): Row | undefined {
    const key = item && !item.isConnected && keyOf(item);
    if (key) return this.rows.find((row) => keyOf(row.item) === key);
    return item && this.#entries.get(item)?.row;
  }

  rowBefore(row: Row): Row | undefined {
    return this.rows[this.#entryOf(row).index - 1];
  }

  /** The first row that is not inside this one. */
  rowAfter(row: Row): Row | undefined {
    return this.rows[this.#entryOf(row).end];
  }

  /** The index of the boundary above the row. */
  indexAbove(row: Row): number {
    return this.#entryOf(row).above;
  }

  /** The index of the boundary under the row's own line. For an open row, that is above its first child. */
  indexBelow(row: Row): number {
    return this.indexAbove(row) + Number(!this.isMoving(row));
  }

  /** The index of the boundary that a spot lies on. */
  indexOf({ side, row, list }: Spot): number {
    if (!row) return this.boundaries.findIndex(({ root }) => root === list);
    return this.#entryOf(row)[side === 'before' ? 'above' : 'below'];
  }

  #entryOf({ item }: Row): Entry {
    return this.#entries.get(item)!;
  }

  #addRows(root: ListParticipant, moving: Set<HTMLElement>): void {
    const { boundaries } = this;
    boundaries.push({ root });
    for (const row of this.rowsUnder(root)) {
      const { item, parent } = row;
      const isMoving = moving.has(item) || (!!parent && this.isMoving(parent));
      const [index, above] = [this.#entries.size, boundaries.length - 1];
      this.#entries.set(item, { row, index, end: index, above, below: above, isMoving });
      if (!isMoving) {
        boundaries[above]!.below = row;
        boundaries.push({ root, above: row });
      }
      for (let each: Row | undefined = row; each; each = each.parent) {
        const entry = this.#entryOf(each);
        entry.end = index + 1;
        entry.below = boundaries.length - 1;
      }
    }
  }
}

function addTo<Key>(groups: Map<Key, Row[]>, key: Key, row: Row): void {
  const group = groups.get(key);
  if (group) group.push(row);
  else groups.set(key, [row]);
}
