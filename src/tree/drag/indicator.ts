import { announce } from '../../drag/dom/announcer.js';
import { rectOf } from '../../drag/dom/measure.js';
import { MarkedPlace } from '../../drag/marker/marked-place.js';
import type { DraggedItems } from '../../drag/model/dragged-items.js';
import { nameOf } from '../../drag/model/names.js';
import type { PlacementOptions } from '../../drag/placement/placement.js';
import type { TreeChooser } from './chooser.js';
import { foldsOf, isClosed, setOpen, type Fold } from '../model/folding.js';
import { markOf } from './marks.js';
import { treeMessageText } from '../model/messages.js';
import { ownRectOf, type Row } from '../model/rows.js';

/** How long a drag has to rest on a closed row to open it. */
const REST_TIME = 600;

/** A drag that changes nothing leaves no trace, so the rows that it opened close again. */
function closeAfterCancel({ source, keys }: DraggedItems, folds: Fold[]): void {
  const listening = new AbortController();
  source.host.addEventListener(
    'cs-dragend',
    (event) => {
      // An earlier drop may still be waiting for its answer.
      if (String(event.keys) !== String(keys)) return;
      listening.abort();
      if (event.effect === 'none') setOpen(folds, false);
    },
    { signal: listening.signal },
  );
}

/** Marks the place in a tree, and opens a closed row that the drag rests on. */
export class TreeIndicator extends MarkedPlace {
  readonly #options: PlacementOptions;
  readonly #chooser: TreeChooser;
  #restingOn?: HTMLElement;
  #isSettled = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(options: PlacementOptions, chooser: TreeChooser) {
    super(options, chooser, {
      measure: () => chooser.measure(),
      findMark: () => (chooser.isHome ? undefined : markOf(chooser.layout, chooser.spot)),
      findHomeRect() {
        const row = chooser.layout.rowOf(options.dragged?.item);
        return row ? ownRectOf(row) : rectOf(options.target.host);
      },
    });
    this.#options = options;
    this.#chooser = chooser;
  }

  override draw(): void {
    super.draw();
    const { spot, isRefused } = this.#chooser;
    this.#restOn(spot.side === 'inside' && !isRefused && !this.#isSettled ? spot.row : undefined);
  }

  override highlight(isOn: boolean): void {
    super.highlight(isOn);
    if (!isOn) this.#restOn(undefined);
  }

  override settle(): void {
    super.settle();
    this.#isSettled = true;
    this.#restOn(undefined);
  }

  override close(): void {
    super.close();
    this.#restOn(undefined);
  }

  #restOn(row: Row | undefined): void {
    if (row?.item === this.#restingOn) return;
    this.#restingOn = row?.item;
    clearTimeout(this.#timer);
    if (row) this.#timer = setTimeout(() => this.#open(row), REST_TIME);
  }

  #open(row: Row): void {
    const { target, dragged } = this.#options;
    const folds = foldsOf(row).filter(isClosed);
    if (!folds.length) return;
    if (dragged) closeAfterCancel(dragged, folds);
    setOpen(folds, true);
    announce(target.host, treeMessageText(target.host, 'opened', { item: nameOf(row.item) }));
  }
}
