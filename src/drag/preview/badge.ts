import { formatNumber } from '../../languages/format-message.js';
import { languageOf } from '../../languages/language.js';
import type { Point } from '../geometry/rects.js';
import type { DragEffect } from '../model/host.js';

const CURSORS = { move: 'grabbing', copy: 'copy', link: 'alias', none: 'no-drop' };

/**
 * Shows the number of items on the preview, when there are several. It also captures the pointer.
 * Its cursor then shows everywhere, with no style on the page's own elements.
 */
export class Badge {
  readonly #element = document.createElement('div');
  readonly #root: ShadowRoot;

  constructor(host: HTMLElement, count: number) {
    const element = this.#element;
    element.ariaHidden = 'true';
    element.style.position = 'fixed';
    this.#root = host.shadowRoot!;
    if (count < 2) return;
    element.part = 'count';
    element.popover = 'manual';
    element.textContent = formatNumber(count, languageOf(host));
  }

  /** Puts it on the page, above a preview that was lifted after it. */
  raise(): void {
    const element = this.#element;
    this.#attach();
    if (!element.popover || !element.isConnected) return;
    element.togglePopover(false);
    element.togglePopover(true);
  }

  moveTo({ x, y }: Point): void {
    if (this.#element.popover) this.#element.style.translate = `${x}px ${y}px`;
  }

  showOutcome(effect: DragEffect | 'none'): void {
    this.#element.style.cursor = CURSORS[effect];
  }

  capture(pointerId: number): void {
    this.#attach();
    if (this.#element.isConnected) this.#element.setPointerCapture(pointerId);
  }

  remove(): void {
    this.#element.remove();
  }

  #attach(): void {
    if (!this.#element.parentNode) this.#root.append(this.#element);
  }
}
