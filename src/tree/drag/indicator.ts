import { announce } from '../../drag/dom/announcer.js';
import { rectOf } from '../../drag/dom/measure.js';
import { isTooLongTo } from '../../drag/list/list-length.js';
import { MarkedPlace } from '../../drag/marker/marked-place.js';
import type { DraggedItems } from '../../drag/model/dragged-items.js';
import { nameOf } from '../../drag/model/names.js';
import type { PlacementOptions } from '../../drag/placement/placement.js';
import { holdStyles, undoAll } from '../../drag/styles/hold-styles.js';
import { foldsOf, isClosed, setOpen } from '../model/folding.js';
import { treeMessageText } from '../model/messages.js';
import { ownRectOf, type Row } from '../model/rows.js';
import type { TreeChooser } from './chooser.js';
import { TreeLayout } from './layout.js';
import { markOf } from './marks.js';
import { revealRow } from './motion.js';

/** How long a drag has to rest on a closed row to open it. */
const REST_TIME = 600;

/** A drag that changes nothing leaves no trace, so the rows that it opened close again. */
function afterCancel({ source, keys }: DraggedItems, close: () => void): void {
  const listening = new AbortController();
  source.host.addEventListener(
    'cs-dragend',
    (event) => {
      // An earlier drop may still be waiting for its answer.
      if (String(event.keys) !== String(keys)) return;
      listening.abort();
      if (event.effect === 'none') close();
    },
    { signal: listening.signal },
  );
}

/** Marks the place in a tree, and opens a closed row that the drag rests on. */
export class TreeIndicator extends MarkedPlace {
  readonly #options: PlacementOptions;
  readonly #chooser: TreeChooser;
  readonly #layers: Animation[];
  #restingOn?: HTMLElement;
  #isSettled = false;
  #hasScrolledSinceDrop = false;
  #lineY?: number;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(options: PlacementOptions, chooser: TreeChooser) {
    super(options, chooser, {
      measure: () => chooser.measure(),
      findMark: () => chooser.markedSpot && markOf(chooser.layout, chooser.markedSpot),
      findHomeRect() {
        const row = chooser.layout.rowOf(options.dragged?.item);
        return row ? ownRectOf(row) : rectOf(options.target.host);
      },
    });
    this.#options = options;
    this.#chooser = chooser;
    const { roots, rows } = chooser.layout;
    // Without a paint layer for its rows, Chromium visits them all whenever the tree is laid out.
    // A short tree gets none, as that would put its rows above a sticky bar that has no z-index.
    this.#layers = isTooLongTo('layOutForLooks', rows.length)
      ? roots.map(({ host }) => holdStyles(host, { isolation: 'isolate' }))
      : [];
  }

  override draw(): void {
    super.draw();
    const { markRect } = this;
    this.#lineY = markRect && !markRect.height ? markRect.y : undefined;
    if (this.#isSettled) this.#hasScrolledSinceDrop ||= this.#options.scrollers.takeScroll();
    this.#restOn(this.#isSettled || !this.isHighlighted ? undefined : this.#chooser.restingOn);
  }

  override highlight(isOn: boolean): void {
    super.highlight(isOn);
    if (!isOn) this.#restOn(undefined);
  }

  override settle(): void {
    super.settle();
    this.#isSettled = true;
    this.#options.scrollers.takeScroll();
    this.#restOn(undefined);
  }

  override close(): void {
    super.close();
    undoAll(this.#layers);
    this.#restOn(undefined);
  }

  /** A user who has scrolled away from a drop that had to wait is not pulled back. */
  revealArrival(item: HTMLElement): void {
    const { target, scrollers } = this.#options;
    if (!this.#hasScrolledSinceDrop) revealRow(target, item, scrollers, this.#lineY);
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
    const close = (): void => {
      if (folds.every(({ element }) => element.isConnected)) return setOpen(folds, false);
      // The app has drawn the row, or its control, as another element.
      const now = new TreeLayout(target, []).rowOf(row.item);
      if (now) setOpen(foldsOf(now), false);
    };
    if (dragged) afterCancel(dragged, close);
    setOpen(folds, true);
    announce(target.host, treeMessageText(target.host, 'opened', { item: nameOf(row.item) }));
  }
}
