import { isInlineRun, isPositionedAbsolutely, px, scaleOf } from '../dom/measure.js';
import type { Size } from '../geometry/rects.js';
import type { ItemList } from '../list/item-list.js';
import { isTooLongTo } from '../list/list-length.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { ListParticipant } from '../model/participants.js';
import { anonymize, hasForeignElements } from '../styles/clone.js';
import { withoutTransitions, type Undo } from '../styles/hold-styles.js';
import { boxRulesOf } from './box-rules.js';
import { inspectList, type ListTraits } from './list-traits.js';
import { createSpacer, hollowOutClone, insertClone, type Placeholder } from './placeholder.js';
import { addSeparator, type Room } from './room.js';

/** How many of a list's last boxes are looked at to learn the size of one. */
const SAMPLE = 8;

/** An element like the one that the list will get, if we can know that and may clone it. */
function modelFor(
  target: ListParticipant,
  { source, item }: DraggedItems,
  neighbour?: HTMLElement,
): HTMLElement | undefined {
  const { list } = target;
  const own = source.list ? (source.list.virtualKeys ? undefined : item) : source.payload();
  // An app renders what it likes. We assume that it is the same kind of element only if it looks so.
  const isLikely = !list.controlled || (source.list && own?.localName === neighbour?.localName);
  if (boxRulesOf(target, neighbour)) return isLikely && own ? own : neighbour;
  const keepsSize =
    isTooLongTo('measureVisitor', list.count) && own?.offsetWidth === neighbour?.offsetWidth;
  return own && isLikely && !keepsSize && !hasForeignElements(own) ? own : undefined;
}

/** A spacer that is guessed from the list's smallest boxes, and from the item's size on screen. */
function insertGuess(
  target: ListParticipant,
  { source, item }: DraggedItems,
  size: Size,
  neighbours: HTMLElement[],
): Placeholder {
  const { list } = target;
  const [neighbour] = neighbours;
  const spacer = createSpacer(neighbour ?? item ?? source.host, list.parent, boxRulesOf(target));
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

  constructor(
    target: ListParticipant,
    dragged: DraggedItems,
    size: Size,
    neighbours: HTMLElement[],
  ) {
    const list = (this.#list = target.list);
    const model = modelFor(target, dragged, neighbours[0]);
    const guess = model ? undefined : insertGuess(target, dragged, size, neighbours);
    const element = guess?.element ?? insertClone(model!, list, null);
    this.#removeSeparator = addSeparator(list, element);
    const traits = (this.traits = inspectList(target));
    // The clone has shown the size. Where that is all it is needed for, the page sees less of a spacer.
    const isPlain = traits.canSlide && !traits.dependsOnPosition;
    if (guess || !isPlain || boxRulesOf(target, element) || isInlineRun(element)) {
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

  close(): void {
    withoutTransitions(this.#list.parent, () => {
      this.#removeSeparator();
      this.placeholder.remove();
    });
  }
}

/** Makes room at a list's end, unless a script places its rows. `size` is the item's, on screen. */
export function openVisitorRoom(
  target: ListParticipant,
  dragged: DraggedItems,
  size: Size,
): Room | undefined {
  const { list } = target;
  if (list.isPlacedByScript) return undefined;
  const neighbours = list.boxes.slice(-SAMPLE).sort((a, b) => a.offsetHeight - b.offsetHeight);
  if (neighbours.some(isPositionedAbsolutely)) return undefined;
  return withoutTransitions(list.parent, () => new VisitorRoom(target, dragged, size, neighbours));
}
