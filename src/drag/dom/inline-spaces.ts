// Inline boxes are often kept apart only by the white space between their tags.
import { isElement, isText } from '../../dom/node-types.js';
import { styleOf } from './measure.js';

const isSpace = (node: Node | null): node is Text => isText(node) && /^\s+$/.test(node.data);

/** The white space on one side of an element, looking past the comments that frameworks leave. */
function spaceBeside(element: Element, side: 'previousSibling' | 'nextSibling'): Text | undefined {
  for (let node = element[side]; node && !isElement(node); node = node[side]) {
    if (isSpace(node)) return node;
  }
  return undefined;
}

/** The white space that separates an inline box from a sibling, if there is any. */
export function separatorOf(box: Element | undefined): Text | undefined {
  if (!box || !styleOf(box).display.startsWith('inline')) return undefined;
  const after = box.nextElementSibling && spaceBeside(box, 'nextSibling');
  return after ?? (box.previousElementSibling ? spaceBeside(box, 'previousSibling') : undefined);
}

/** Puts `space` on the side of a newly inserted box that has none. */
export function separate(box: Element, space: Text): void {
  if (box.previousElementSibling && !spaceBeside(box, 'previousSibling')) box.before(space);
  else box.after(space);
}
