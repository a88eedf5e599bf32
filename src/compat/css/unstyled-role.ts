// Pico CSS 2 paints `[role=button]` as a button and lays `[role=group]` out as a row. No rule of ours
// could undo that and still lose to the page's classes. So until Pico stops, a role that we add ends
// in a space there. Browsers read `role` as a list of words, but Pico's selectors need an exact match.
import type { ReactiveElement } from 'lit';

const usesPico = new WeakMap<Node, boolean>();

/** Looks for Pico, and says whether the answer has changed. */
function check(root: Node): boolean {
  const last = usesPico.get(root);
  const top = (root as ShadowRoot).host ?? (root as Document).documentElement;
  usesPico.set(root, !!getComputedStyle(top).getPropertyValue('--pico-spacing'));
  return last !== usesPico.get(root);
}

function onLoad({ target, currentTarget }: Event): void {
  const root = currentTarget as Document | ShadowRoot;
  if (!(target as HTMLLinkElement).sheet || !check(root)) return;
  for (const host of root.querySelectorAll<ReactiveElement>('cs-draggable,cs-sortable')) {
    host.requestUpdate?.();
  }
}

/** The text to write in `host`'s `role` attribute, so that a theme does not restyle it. */
export function unstyledRole(host: Element, role: string): string {
  const root = host.getRootNode();
  if (host.isConnected && !usesPico.has(root)) {
    check(root);
    root.addEventListener('load', onLoad, true);
  }
  return usesPico.get(root) ? `${role} ` : role;
}
