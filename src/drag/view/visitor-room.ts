import { anonymize, hasForeignElements } from '../dom/clone.js';
import { isInlineRun, isPositionedAbsolutely, isTablePart, px, scaleOf } from '../dom/measure.js';
import { withoutTransitions, type Undo } from '../dom/pin.js';
import type { Size } from '../math/geometry.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { ItemList } from '../model/item-list.js';
import { inspectList, type ListTraits } from './list-traits.js';
import { createSpacer, hollowOutClone, insertClone, type Placeholder } from './placeholder.js';
import { addSeparator, type Room } from './room.js';

/** How many of a list's last boxes are looked at to learn the size of one. */
const SAMPLE = 8;
/** Measuring a clone is slow among many rows. There, an item as wide as they are keeps its height. */
const LONG_LIST = 50;

/** An element like the one that the list will get, if we can know that and may clone it. */
function modelFor(
  list: ItemList,
  { source, item }: DraggedItems,
  neighbour?: HTMLElement,
): HTMLElement | undefined {
  const isTable = list.parent.matches('table,thead,tbody,tfoot,tr');
  const own = source.list?.virtualKeys ? undefined : (source.payload?.() ?? item);
  // An app renders what it likes. We assume that it is the same kind of element only if it looks so.
  const isLikely = !list.controlled || (source.list && own?.localName === neighbour?.localName);
  if (isTable) return isLikely && own ? own : neighbour;
  const keepsSize = list.count > LONG_LIST && own?.offsetWidth === neighbour?.offsetWidth;
  return own && isLikely && !keepsSize && !hasForeignElements(own) ? own : undefined;
}

/** A spacer that is guessed from the list's smallest boxes, and from the item's size on screen. */
function insertGuess(
  list: ItemList,
  { source, item }: DraggedItems,
  size: Size,
  neighbours: HTMLElement[],
): Placeholder {
  const [neighbour] = neighbours;
  const spacer = createSpacer(neighbour ?? item ?? source.host, list.parent);
  const { style } = spacer.element;
  const scale = scaleOf(list.container);
  const areAlike = (name: 'offsetWidth' | 'offsetHeight'): boolean =>
    neighbours.length > 1 && neighbours.every((each) => each[name] === neighbour![name]);
  const neighbourWidth = neighbour ? style.width : '';
  const isOtherShape = Math.abs(parseFloat(neighbourWidth) - size.width / scale) > 1;
  // A palette's chip says nothing about the row that it will become, nor does a row about a tile.
  const keepsHeight = !neighbour || (source.list && !(isOtherShape && areAlike('offsetHeight')));
  if (keepsHeight) style.height = px(size.height / scale);
  style.gridArea = style.width = '';
  list.place(spacer.element, null);
  // A column stretches an empty box, and a row does not.
  const takesWidth = spacer.element.clientWidth || areAlike('offsetWidth');
  style.width = takesWidth ? neighbourWidth : px(size.width / scale);
  return spacer;
}

/** The room that a list makes for an item from elsewhere, or for a copy. It begins at the end. */
class VisitorRoom implements Room {
  readonly traits: ListTraits;
  readonly placeholder: Placeholder;
  readonly #list: ItemList;
  #removeSeparator: Undo;

  constructor(list: ItemList, dragged: DraggedItems, size: Size, neighbours: HTMLElement[]) {
    this.#list = list;
    const model = modelFor(list, dragged, neighbours[0]);
    const guess = model ? undefined : insertGuess(list, dragged, size, neighbours);
    const element = guess?.element ?? insertClone(model!, list, null);
    this.#removeSeparator = addSeparator(list, element);
    const traits = (this.traits = inspectList(list));
    // The clone has shown the size. Where that is all it is needed for, the page sees less of a spacer.
    const isPlain = traits.canSlide && !traits.dependsOnPosition;
    if (guess || !isPlain || isTablePart(element) || isInlineRun(element)) {
      this.placeholder = guess ?? hollowOutClone(element);
      return;
    }
    this.placeholder = createSpacer(element);
    element.replaceWith(this.placeholder.element);
    anonymize(element);
  }

  moveBefore(next: Element | null): void {
    const { element } = this.placeholder;
    withoutTransitions(this.#list.parent, () => {
      this.#removeSeparator();
      this.#list.place(element, next);
      this.#removeSeparator = addSeparator(this.#list, element);
    });
  }

  moveBack(): void {
    this.moveBefore(null);
  }

  close(): void {
    withoutTransitions(this.#list.parent, () => {
      this.#removeSeparator();
      this.placeholder.remove();
    });
  }
}

/** Makes room at a list's end, unless a script places its rows. `size` is the item's, on screen. */
export function openVisitorRoom(
  list: ItemList,
  dragged: DraggedItems,
  size: Size,
): Room | undefined {
  if (list.isPlacedByScript) return undefined;
  const neighbours = list.boxes.slice(-SAMPLE).sort((a, b) => a.offsetHeight - b.offsetHeight);
  if (neighbours.some(isPositionedAbsolutely)) return undefined;
  return withoutTransitions(list.parent, () => new VisitorRoom(list, dragged, size, neighbours));
}
