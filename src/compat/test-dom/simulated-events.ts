// happy-dom tells the page that an event's target is the control inside a field, where a browser
// says that it is the field. React then finds no handler to call. No browser runs this.
import { SimulatedInternals } from './simulated-internals.js';

const TYPES = 'input beforeinput click keydown keyup focus blur focusin focusout'.split(' ');

export function simulateRetargeting(): void {
  for (const type of TYPES) addEventListener(type, retarget, true);
}

function retarget(event: Event): void {
  const path = event.composedPath() as Element[];
  if (event.target !== path[0] || !path.slice(1).some(SimulatedInternals.of)) return;
  for (const name of ['target', 'relatedTarget']) {
    const node: Node | null | undefined = Reflect.get(event, name);
    if (node)
      Object.defineProperty(event, name, { get: () => seenFrom(event.currentTarget, node) });
  }
}

/** The node, or its host if the node is in a shadow root that the listener is not in. */
function seenFrom(listener: EventTarget | null, node: Node): Node {
  const host = hostOf(node);
  if (!host) return node;
  for (let outer = hostOf(listener); outer; outer = hostOf(outer)) if (outer === host) return node;
  return seenFrom(listener, host);
}

const hostOf = (node: EventTarget | null): Element | undefined =>
  ((node as Partial<Node> | null)?.getRootNode?.() as Partial<ShadowRoot> | undefined)?.host;
