// Events that happy-dom 21 or jsdom 31 get wrong around a shadow root. No browser runs this, and each
// function can go when both DOMs do as a browser does.
import { SimulatedInternals } from './simulated-internals.js';

const TYPES = 'input beforeinput click keydown keyup focus blur focusin focusout'.split(' ');

/** The `input` event of a box stays inside the shadow root, so the page would not hear a press. */
export function simulateComposedInput(box: Element, host: Element): void {
  box.addEventListener('input', ({ composed }) => {
    if (!composed) host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  });
}

/** A test's simulated typing ends with no `change` for a control in a shadow root. */
export function simulateChange(control: Element): void {
  let isOwed = false;
  const follow = ({ type }: Event): void => {
    if (type !== 'focusout') isOwed = type === 'input';
    else if (isOwed) control.dispatchEvent(new Event('change', { bubbles: true }));
  };
  for (const type of ['input', 'change', 'focusout']) control.addEventListener(type, follow);
}

/** happy-dom gives the control inside a field as the target, so React finds no handler to call. */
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
