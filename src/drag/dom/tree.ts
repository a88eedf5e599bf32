import type { Point, Rect } from '../math/geometry.js';

/** An element and those around it as they are drawn: through slots and shadow hosts. */
export function composedAncestors(element: Element | null | undefined): Element[] {
  const elements: Element[] = [];
  while (element) {
    elements.push(element);
    element =
      element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  }
  return elements;
}

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

export const modalAround = (element: Element): Element | undefined =>
  composedAncestors(element).find((ancestor) => ancestor.matches('dialog:modal'));

/** The innermost element at a point. Asking `root` first reaches into it even when it is closed. */
export function elementAt({ x, y }: Point, root: Document | ShadowRoot): Element | null {
  let element = root.elementFromPoint(x, y);
  for (;;) {
    const inner = element?.shadowRoot?.elementFromPoint(x, y);
    if (!inner || inner.getRootNode() !== element!.shadowRoot) return element;
    element = inner;
  }
}

export const pathOf = (event: Event): HTMLElement[] =>
  event.composedPath().filter((node) => node instanceof HTMLElement);

export const rectOf = (element: Element): Rect => element.getBoundingClientRect();

export const viewport = (): Rect => ({ x: 0, y: 0, width: innerWidth, height: innerHeight });

/** How many screen pixels one of the element's own pixels covers, under transforms and zoom. */
export function scaleOf(element: HTMLElement): number {
  const { width } = rectOf(element);
  const { offsetWidth } = element;
  // offsetWidth is rounded, so a difference under a pixel is no scale.
  return offsetWidth && Math.abs(width - offsetWidth) > 1 ? width / offsetWidth : 1;
}

/** The element's border box in its own pixels, with the fractions that decide where text wraps. */
export function boxSizeOf(element: HTMLElement): { width: string; height: string } {
  const { width, height } = rectOf(element);
  const scale = scaleOf(element);
  return { width: px(width / scale), height: px(height / scale) };
}

export const px = (length: number): string => `${length}px`;

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/**
 * Overrides styles until the result is cancelled. An animation leaves the `style` attribute alone,
 * so there is nothing to restore and no framework can overwrite it.
 */
export const pin = (element: Element, styles: Keyframe): Animation =>
  element.animate([styles, styles], { fill: 'forwards' });

export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Whether keys typed at the element are text, or choices, of its own. */
export const isField = (element: HTMLElement | null | undefined): boolean =>
  !!element && (element.isContentEditable || element.matches('input,textarea,select'));

/** Moves a node and keeps its state, or where `moveBefore` is missing, at least the focus. */
export function moveNode(parent: Element, node: Element, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: Element['insertBefore'] };
  const focused = focusedElement();
  // Chromium would scroll to the focus that it moves, which only someone who is typing wants.
  if (!isField(focused) && composedAncestors(focused).includes(node)) focused!.blur();
  if (moveBefore && node.isConnected && parent.isConnected) moveBefore.call(parent, node, before);
  else parent.insertBefore(node, before);
  if (focused !== focusedElement()) focused?.focus({ preventScroll: true });
}

/** Keeps an event from the browser and from the page. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Listens ahead of the page, until `signal` aborts. */
export function listen<Type extends keyof WindowEventMap>(
  signal: AbortSignal,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, listener, { signal, capture: true });
}

/** Runs the page's callback. An error goes to the console, and the drag goes on without a result. */
export function guarded<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
