/** Screen readers miss text that arrives together with its live region. */
const WARM_UP = 100;

/** The text is removed after this time, so that a user who reads the page does not meet it twice. */
const LIFETIME = 5000;

/** Has screen readers speak for an element. The region is in its shadow root only while in use. */
export class LiveRegion {
  readonly #host: Element;
  #region?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Speaks the text, even if it is the same as last time. */
  say(text: string): void {
    this.clear();
    const region = (this.#region = this.#host.ownerDocument.createElement('div'));
    region.id = 'live';
    // Orca with Firefox does not speak a change to role="alert".
    region.setAttribute('aria-live', 'assertive');
    this.#host.shadowRoot!.append(region);
    this.#timer = setTimeout(() => {
      region.textContent = text;
      this.#timer = setTimeout(() => this.clear(), LIFETIME);
    }, WARM_UP);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#region?.remove();
    this.#region = undefined;
  }
}
