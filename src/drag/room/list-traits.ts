// Finds out, by measuring, how a list can make room for a drag.
import { isRendered } from '../dom/elements.js';
import { isPositionedAbsolutely, styleOf } from '../dom/measure.js';
import { endOf, otherAxis, readFlow, sizeOn, startOf, type Flow } from '../geometry/directions.js';
import { isSameSize, type Rect } from '../geometry/rects.js';
import type { ItemList } from '../list/item-list.js';
import { isTooLongTo } from '../list/list-length.js';
import type { ListParticipant } from '../model/participants.js';
import { watchBoxes } from '../motion/neighbours.js';
import { restingRectOf } from '../motion/slide.js';
import { cloneForSelectors } from '../styles/clone.js';
import { holdStyles, withoutTransitions } from '../styles/hold-styles.js';
import { setImportant } from '../styles/override.js';
import { boxRulesOf } from './box-rules.js';

export interface ListTraits {
  /** Whether the order of the nodes decides the layout. It does not when a script places the rows. */
  canReflow: boolean;
  /** Whether we can predict where each box goes. If not, the browser has to lay the list out. */
  canSlide: boolean;
  /** Whether the page styles the boxes by their position, as with `+` or `:nth-child()`. */
  dependsOnPosition: boolean;
  /** Whether the boxes slide in one column, where the height of one does not affect the others' sizes. */
  isStack?: boolean;
}

const SAMPLE = 12;
/** A divider that the first or the last row lacks makes no difference that a user would notice. */
const SIZE_TOLERANCE = 1.01;

const sampleOf = <Item>(all: Item[]): Item[] => [
  ...all.slice(0, SAMPLE),
  ...all.slice(SAMPLE).slice(-1),
];

const allEqual = (numbers: number[], tolerance: number): boolean =>
  numbers.every((number) => Math.abs(number - numbers[0]!) <= tolerance);

const haveSame = (name: 'margin' | 'padding' | 'borderWidth', boxes: Element[]): boolean =>
  new Set(boxes.map((box) => styleOf(box)[name])).size < 2;

const keepTheirSizes = (boxes: Element[], rects: Rect[]): boolean =>
  boxes.every((box, index) => isSameSize(restingRectOf(box), rects[index]!, SIZE_TOLERANCE));

/** Measures the list with an extra sibling at each end, so that every box has another position. */
function withShiftedPositions<Result>(
  list: ItemList,
  boxes: HTMLElement[],
  takesRoom: boolean,
  measure: () => Result,
): Result {
  // A rule such as `cs-card + cs-card` needs the same tag, and would show as a difference.
  const sample = sampleOf(boxes);
  const needsTag = !(['margin', 'padding', 'borderWidth'] as const).every((name) =>
    haveSame(name, sample),
  );
  return withoutTransitions(list.parent, (stopTransitions) => {
    const extras = [list.parent.firstElementChild, null].map((before) => {
      const extra = cloneForSelectors(boxes[0]!, needsTag);
      extra.removeAttribute('id');
      if (!takesRoom) setImportant(extra, { display: 'none' });
      list.place(extra, before);
      return extra;
    });
    stopTransitions();
    const result = measure();
    for (const extra of extras) extra.remove();
    return result;
  });
}

/** In a grid of equal cells, each box simply takes another's place. */
function hasEqualCells(container: HTMLElement, boxes: HTMLElement[], rects: Rect[]): boolean {
  if (!rects.every((rect) => isSameSize(rect, rects[0]!)) || !haveSame('margin', sampleOf(boxes)))
    return false;
  // The boxes may be equal only because each is stretched to the tallest one in its line.
  const unstretched = holdStyles(container, { alignItems: 'start' });
  const areEqual = keepTheirSizes(boxes, rects);
  unstretched.cancel();
  return areEqual;
}

/** Whether the boxes are evenly spaced, and so alike across the line that two cannot share one. */
function isEvenLine(rects: Rect[], flow: Flow): boolean {
  const spaces = rects.slice(1).map((rect, at) => startOf(rect, flow) - endOf(rects[at]!, flow));
  const breadths = rects.map((rect) => sizeOn(rect, otherAxis(flow.axis)));
  return allEqual(spaces, 0.5) && allEqual(breadths, SIZE_TOLERANCE);
}

/** Call it while the list has no lifted item, and any placeholder is at its end. */
export function inspectList(participant: ListParticipant): ListTraits {
  const { list } = participant;
  const { container, items } = list;
  const sliding = { canReflow: true, canSlide: true, dependsOnPosition: false };
  if (list.isPlacedByScript) return { ...sliding, canReflow: false };
  // Finding all the boxes of a long list takes time, so its first items speak for it.
  const isLong = isTooLongTo('reflow', items.length);
  const shown = isLong ? sampleOf(items).filter((item) => isRendered(item)) : list.boxes;
  const [first] = shown;
  if (!first) return sliding;
  if (isPositionedAbsolutely(first)) return { ...sliding, canReflow: false };
  const shownRects = shown.map(restingRectOf);
  const flow = readFlow(shownRects);
  const isColumn = flow.axis === 'y' && !flow.wraps;
  if (isLong && !flow.wraps) return { ...sliding, isStack: isColumn };

  const boxes = isLong ? list.boxes : shown;
  const rects = isLong ? boxes.map(restingRectOf) : shownRects;
  if (isLong) return { ...sliding, canSlide: hasEqualCells(container, boxes, rects) };
  const looksTheSame = watchBoxes(sampleOf(boxes));
  const shifted = withShiftedPositions(list, boxes, false, () => ({
    dependsOnPosition: !looksTheSame(),
    // With siblings at both ends, the first and last boxes get the margins of the others.
    isInterchangeable: haveSame('margin', boxes) && keepTheirSizes(boxes, rects),
  }));

  const checkSliding = (): boolean => {
    if (boxRulesOf(participant, first)) return true;
    if (flow.wraps) return hasEqualCells(container, boxes, rects);
    if (!shifted.isInterchangeable || !isEvenLine(rects, flow)) return false;
    // In a grid, a box may have its size from the track that it is in.
    const mayHaveTracks =
      styleOf(container).display.endsWith('grid') &&
      !rects.every((rect) => isSameSize(rect, rects[0]!));
    return (
      !mayHaveTracks || withShiftedPositions(list, boxes, true, () => keepTheirSizes(boxes, rects))
    );
  };
  const canSlide = checkSliding();
  const { dependsOnPosition } = shifted;
  return { canReflow: true, canSlide, dependsOnPosition, isStack: canSlide && isColumn };
}
