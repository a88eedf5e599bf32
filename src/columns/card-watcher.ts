import type { View } from '../dom/windows.js';

/** Reports when an element changes size, or a wrapper gains or loses a child. */
export class CardWatcher {
  readonly #resizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  #observed = new Set<Element>();

  constructor(view: View, onChange: () => void) {
    this.#resizes = new view.ResizeObserver(onChange);
    this.#mutations = new MutationObserver(onChange);
  }

  /** Replaces what is being watched. */
  watch(elements: Element[], wrappers: Element[]): void {
    // Observing an element always causes a first report, so only new ones are added.
    const wanted = new Set([...elements, ...wrappers]);
    for (const element of this.#observed)
      if (!wanted.has(element)) this.#resizes.unobserve(element);
    for (const element of wanted) if (!this.#observed.has(element)) this.#resizes.observe(element);
    this.#observed = wanted;

    this.#mutations.disconnect();
    for (const wrapper of wrappers) {
      this.#mutations.observe(wrapper, { childList: true });
      if (wrapper.shadowRoot) this.#mutations.observe(wrapper.shadowRoot, { childList: true });
    }
  }

  stop(): void {
    this.#resizes.disconnect();
    this.#mutations.disconnect();
  }
}
