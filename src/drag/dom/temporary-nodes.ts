// What the library has put among the page's nodes for a while, or taken out of their layout.
import type { Undo } from './pin.js';
import { sharedByCopies } from '../../shared/shared-state.js';

const temporaryNodes = sharedByCopies('temporaryNodes', new WeakSet<Node>());
const outOfFlow = sharedByCopies('outOfFlow', new WeakMap<Element, number>());

export function markTemporary<Type extends Node>(node: Type): Type {
  temporaryNodes.add(node);
  return node;
}

export const isTemporary = (node: Node): boolean => temporaryNodes.has(node);

/** Notes that an element takes no room for now. There may be several reasons at once. */
export function markOutOfFlow(element: Element): Undo {
  const count = (change: number): void =>
    void outOfFlow.set(element, (outOfFlow.get(element) ?? 0) + change);
  count(1);
  return () => count(-1);
}

export const isOutOfFlow = (element: Element): boolean => !!outOfFlow.get(element);
