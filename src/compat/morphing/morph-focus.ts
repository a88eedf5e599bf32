import type { ReactiveElement } from 'lit';
import { focusedElement, focusInPlace } from '../../dom/focus.js';

/**
 * When a morph removes the `tabindex` of the focused element, the focus goes too. This gives it back
 * once the host has put the attribute back, on itself or on one of its items.
 */
export function keepFocusThroughMorphs(host: ReactiveElement): void {
  host.addEventListener('focusout', (event) => {
    const target = event.target as HTMLElement;
    if (target.hasAttribute('tabindex') || event.relatedTarget) return;
    // The host hears of the removal only after this event.
    queueMicrotask(async () => {
      await host.updateComplete;
      if (target.hasAttribute('tabindex') && focusedElement(host) === host.ownerDocument.body)
        focusInPlace(target);
    });
  });
}
