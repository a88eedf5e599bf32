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

  get hasCount(): boolean {
    return !!this.#element.popover;
  }

  /** Puts it over the corner of a preview. */
  moveTo({ x, y }: Point): void {
    if (this.hasCount)
      Object.assign(this.#element.style, { inset: '', translate: `${x}px ${y}px` });
  }

  /** Puts the middle of its right edge, or of its left one, at a point. */
  moveToEdge({ x, y }: Point, isLeftEdge: boolean): void {
    const translate = `calc(${x}px - ${isLeftEdge ? 0 : 100}%) calc(${y}px - 50%)`;
    if (this.hasCount) Object.assign(this.#element.style, { inset: '0 auto auto 0', translate });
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
