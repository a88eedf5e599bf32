// Chrome's translator replaces text nodes with <font> elements, and Lit 3 then writes to a node that
// is gone. These notice that, and can go when either stops. Otherwise the text changes in place, as
// removing any node makes Chromium 156 start a new step of undo.
import { noChange } from 'lit';
import { directive, Directive, type ChildPart } from 'lit/directive.js';

/** Makes the text an element's only content. */
export function setText(element: Element, text: string): void {
  const { firstChild, lastChild } = element;
  if (firstChild === lastChild && firstChild?.nodeType === Node.TEXT_NODE)
    firstChild.nodeValue = text;
  else element.textContent = text;
}

class PlainText extends Directive {
  #value: unknown;
  #node?: Text;

  render(value: unknown): unknown {
    return value;
  }

  override update(part: ChildPart, [value]: [unknown]): unknown {
    // A text that has not changed keeps its translation.
    if (value === this.#value) return noChange;
    this.#value = value;
    if (typeof value === 'object') return value;
    const text = `${value ?? ''}`;
    const node = this.#node;
    if (node?.previousSibling !== part.startNode || node.nextSibling)
      return (this.#node = document.createTextNode(text));
    node.data = text;
    return noChange;
  }
}

/** Renders a text that is an element's only content, as in `<span>${plainText(hint)}</span>`. */
export const plainText = directive(PlainText);
