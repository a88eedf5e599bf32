import { composedAncestors } from '../../../dom/flat-tree.js';
import { focusedElement } from '../../../dom/focus.js';
import { isElement } from '../../../dom/node-types.js';

/**
 * Where a screen reader in browse mode has taken its user. It moves the focus to a control, and the
 * caret to text. What merely stays somewhere, such as on a row that a virtual list has recycled,
 * does not count.
 */
export class ReadingCursor {
  readonly #near: Element;
  #restingFocus?: Element | null;
  #restingCaret?: Node | null;

  constructor(near: Element) {
    this.#near = near;
    this.rest();
  }

  /** Notes where the focus and the caret are now. */
  rest(): void {
    this.#restingFocus = focusedElement(this.#near);
    this.#restingCaret = this.#caret;
  }

  /** The element that the user has gone to since `rest`, and its ancestors. It is empty if there is none. */
  findPath(): Element[] {
    const focused = focusedElement(this.#near);
    const caret = this.#caret;
    // On its way to text, the focus may fall back to the body, or to a dialog around the list.
    const isOnControl = !composedAncestors(this.#near).includes(focused!);
    if (focused !== this.#restingFocus && isOnControl) return composedAncestors(focused);
    if (caret === this.#restingCaret) return [];
    return composedAncestors(isElement(caret) ? caret : caret?.parentElement);
  }

  get #caret(): Node | null | undefined {
    return this.#near.ownerDocument.getSelection()?.focusNode;
  }
}
