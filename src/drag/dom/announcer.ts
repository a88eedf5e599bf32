import { modalAround } from './tree.js';

/** Screen readers miss text that arrives together with its live region. */
const REGION_WARM_UP = 100;
const REGION_LIFETIME = 5000;

let region: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout>;

/** Has screen readers say `text`. It interrupts an earlier message that is still being read. */
export function announce(near: Element, text: string): void {
  // Everything outside a modal dialog is inert, and so silent.
  const parent: Element & { ariaNotify?(text: string, options: object): void } =
    modalAround(near) ?? near.ownerDocument.body;
  if (parent.ariaNotify) return parent.ariaNotify(text, { priority: 'high' });

  region ??= document.createElement('div');
  region.ariaLive = 'assertive';
  region.textContent = '';
  // Turbo would otherwise keep the last message in its copy of the page.
  region.setAttribute('data-turbo-temporary', '');
  Object.assign(region.style, { position: 'fixed', top: 0, clipPath: 'inset(50%)' });
  if (region.parentNode !== parent) parent.append(region);
  clearTimeout(timer);
  timer = setTimeout(() => {
    region!.textContent = text;
    timer = setTimeout(() => region!.remove(), REGION_LIFETIME);
  }, REGION_WARM_UP);
}
