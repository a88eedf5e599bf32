// What a tree does after a drop: its rows slide to their new places, and the dropped one is in view.
import { isRendered } from '../../drag/dom/elements.js';
import { rectOf, scaleOf, viewportOf } from '../../drag/dom/measure.js';
import { ORIGIN } from '../../drag/geometry/rects.js';
import { rangeInView } from '../../drag/geometry/search.js';
import { isDragged, keyOf } from '../../drag/list/items.js';
import type { ListParticipant, Participant } from '../../drag/model/participants.js';
import { contentOriginOf, slide, stopSlide, type Replay } from '../../drag/motion/slide.js';
import type { Scrollers } from '../../drag/scrolling/scrollers.js';
import { ownRectOf, rowAround, shownItemsOf, withAncestors } from '../model/rows.js';
import { branchOf, rootsOf } from '../model/structure.js';

interface Seen {
  item: HTMLElement;
  parent?: HTMLElement;
  top: number;
}

/** An app may draw the row again as another element. */
const identityOf = (item: HTMLElement): string | HTMLElement => keyOf(item) || item;

/** The rows within `margin` of the window, each after its parent. It leaves out the dragged ones. */
function rowsInView(
  list: ListParticipant | undefined,
  margin: number,
  parent?: HTMLElement,
): Seen[] {
  const items = [...shownItemsOf(list)];
  if (!items.length) return [];
  const view = viewportOf(items[0]!);
  const range = rangeInView(items.length, (at) => rectOf(items[at]!), view, margin, { axis: 'y' });
  return items
    .slice(...range)
    .filter((item) => !isDragged(item))
    .flatMap((item) => [
      { item, parent, top: rectOf(item).y },
      ...rowsInView(branchOf(item), margin, item),
    ]);
}

/** Notes where the rows are on screen, before a change to the DOM. */
export function rememberRows(tree: Participant): Replay {
  const { host } = tree;
  const look = (margin: number): Seen[] =>
    rootsOf(tree).flatMap((root) => rowsInView(root, margin));
  const findOrigin = (): number =>
    contentOriginOf(rootsOf(tree)[0]?.list.container ?? host, scaleOf(host)).y;
  const before = look(viewportOf(host).height);
  const starts = new Map(before.map(({ item, top }) => [identityOf(item), top]));
  const origin = findOrigin();
  return () => {
    for (const { item } of before) stopSlide(item);
    const scrolled = origin - findOrigin();
    const ways = new Map<HTMLElement | undefined, number>([[undefined, 0]]);
    let isOnlyScrolled = true;
    const moves = look(0).map(({ item, parent, top }) => {
      const start = starts.get(identityOf(item));
      const carried = ways.get(parent)!;
      const way = start === undefined ? carried : start - top;
      ways.set(item, way);
      isOnlyScrolled &&= start === undefined || Math.abs(way - scrolled) < 0.5;
      // A row slides with its parent, so it goes only the rest of the way by itself.
      return { box: item, from: { x: 0, y: way - carried }, to: ORIGIN };
    });
    return isOnlyScrolled ? [] : slide(moves, scaleOf(host));
  };
}

/**
 * Scrolls to a dropped row that is out of view, or to the closed row that it is in. `lineY` is
 * where the user saw the line, and looks for the row.
 */
export function revealRow(
  tree: Participant,
  item: HTMLElement,
  scrollers: Scrollers,
  lineY: number | undefined,
): void {
  const row = withAncestors(rowAround(tree, item)).find((each) => isRendered(each.item));
  if (!row) return;
  const { container } = row.list.list;
  const view = scrollers.viewOf(container);
  const isInView = (top: number, height: number): boolean =>
    top >= view.y - 1 && top + height <= view.y + view.height + 1;
  const { y, height } = ownRectOf(row);
  if (isInView(y, height)) return;
  if (lineY !== undefined && isInView(lineY, 0)) {
    const towardsRow = { axis: 'y', sign: Math.sign(y - lineY) } as const;
    scrollers
      .watchAround(container)
      .find((each) => each.axes.includes('y') && each.remaining(towardsRow) > 0)
      ?.scroll('y', y - lineY);
  }
  // A row that is wider than the view must not scroll it sideways.
  scrollers.reveal(container, ownRectOf(row), ['y']);
}
