// Finding and moving nodes, across slots and shadow roots.
import { shadowRootOf } from '../../dom/closed-roots.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import { focusedElement, focusInPlace } from '../../dom/focus.js';
import { isSimulated } from '../../runtime/environment.js';
import type { Point } from '../geometry/rects.js';

/** Several times faster than spreading `children`, which matters at ten thousand rows. */
export function childrenOf(parent: ParentNode): HTMLElement[] {
  const children: HTMLElement[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child as HTMLElement);
  }
  return children;
}

export const withDescendants = (element: Element): Element[] => [
  element,
  ...element.querySelectorAll('*'),
];

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** The modal dialog that an element is in, be it the browser's or one from a dialog library. */
export const modalAround = (element: Element): Element | undefined =>
  composedAncestors(element).find((ancestor) =>
    ancestor.matches('dialog:modal,[aria-modal=true]:not(dialog:not([open]))'),
  );

/**
 * The innermost element at a point of `near`'s document, looking past anything inside `ignored`. It
 * starts at the top, as in Firefox 153 a shadow root finds only its own elements. That can change when
 * browsers agree on github.com/w3c/csswg-drafts/issues/556.
 */
export function elementAt({ x, y }: Point, near: Element, ignored?: Element): Element | undefined {
  const counts = (element: Element): boolean =>
    !ignored || !composedAncestors(element).includes(ignored);
  const topmostIn = (tree: Document | ShadowRoot): Element | undefined => {
    const top = tree.elementFromPoint(x, y) ?? undefined;
    // The whole stack costs more to find, and is seldom needed.
    return !top || counts(top) ? top : tree.elementsFromPoint(x, y).find(counts);
  };
  let element = topmostIn(near.ownerDocument);
  for (;;) {
    const root = element && shadowRootOf(element);
    const inner = root && topmostIn(root);
    if (!inner || inner.getRootNode() !== root) return element;
    element = inner;
  }
}

/** Whether the element uses the keys that are typed at it, for text or for choices. */
export const isField = (element: HTMLElement | null | undefined): boolean =>
  !!element && (element.isContentEditable || element.matches('input,textarea,select'));

/**
 * Moves a node and keeps its state. Where `moveBefore` is missing, it keeps at least the focus. Chromium
 * 156 scrolls to a focus that moves, which only someone who is typing wants. The blur can go with that.
 */
export function moveNode(parent: Element, node: Element, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: Element['insertBefore'] };
  const focused = focusedElement(parent);
  if (!isField(focused) && composedAncestors(focused).includes(node)) focused!.blur();
  if (moveBefore && node.isConnected && parent.isConnected) moveBefore.call(parent, node, before);
  else parent.insertBefore(node, before);
  if (focused && focused !== focusedElement(parent)) focusInPlace(focused);
}

/** The content of a closed `<details>` may have boxes, though it is not drawn. */
const hasShownBox = (element: Element): boolean =>
  element.getClientRects().length > 0 && !element.closest('details:not([open]) > :not(summary)');

/** Whether the element has a box. In a simulated DOM, only the `hidden` attribute counts. */
export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.() ??
  (isSimulated ? !element.closest('[hidden]') : hasShownBox(element));

/** Whether the element has a box that `visibility` does not hide. */
export const isVisible = (element: Element): boolean =>
  isRendered(element) && !/hidden|collapse/.test(getComputedStyle(element).visibility);
