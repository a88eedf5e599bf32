import { focusInPlace } from '../../dom/focus.js';
import { sharedByCopies } from '../../runtime/shared-state.js';
import { warnOnce } from '../../runtime/warn.js';
import { participants } from './participants.js';

export interface Handle extends HTMLElement {
  requestUpdate(): void;
}

const handles = sharedByCopies('handles', new WeakSet<Element>());

export const registerHandle = (handle: Handle): void => void handles.add(handle);

const placeNames = sharedByCopies('placeNames', new WeakMap<Element, string | undefined>());

/** While another item is held, a handle stands for a place, and has that place's name. */
export const placeNameOf = (handle: Element): string | undefined => placeNames.get(handle);

export function setPlaceName(handle: Handle, name: string | undefined): void {
  if (name === placeNameOf(handle)) return;
  placeNames.set(handle, name);
  handle.requestUpdate();
}

export function isHandle(element: Element): element is Handle {
  if (handles.has(element)) return true;
  if (element.localName === 'cs-handle' && element.matches(':defined')) {
    warnOnce(
      element,
      'it comes from another version of Cardstock than its list, so it cannot drag.',
    );
  }
  return false;
}

/** The item's own handle, in its light or shadow DOM. Those of lists inside it do not count. */
export function handleOf(parent: Element | ShadowRoot): Handle | undefined {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (isHandle(child)) return child;
    const kind = participants.of(child)?.kind;
    const handle = kind === 'list' || kind === 'draggable' ? undefined : handleOf(child);
    if (handle) return handle;
  }
  const { shadowRoot } = parent as Element;
  return shadowRoot ? handleOf(shadowRoot) : undefined;
}

/** Focuses the item's handle, or the item itself if it has none. */
export function focusItem(item: HTMLElement | undefined, preventScroll?: boolean): void {
  const target = item && (handleOf(item) ?? item);
  if (target && preventScroll) focusInPlace(target);
  else target?.focus();
}
