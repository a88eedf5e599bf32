/** `:focus-within` does not match while the user is in another window, but `activeElement` stays. */
const hasFocus = (card: Element): boolean =>
  card.matches(':focus-within') || card.contains((card.getRootNode() as Document).activeElement);

/**
 * Tracks the card that must stay in its column, which is the one with the focus. If a press takes
 * the focus away, the card stays until the release. Otherwise the cards would move under the
 * pointer, and the click would miss.
 */
export class FocusPin {
  readonly #onRelease: () => void;
  #card?: Element;
  #isPressed = false;
  #listening?: AbortController;

  constructor(onRelease: () => void) {
    this.#onRelease = onRelease;
  }

  /** Returns the card that is pinned now, if there is one. */
  update(cards: Element[]): Element | undefined {
    const card = cards.find(hasFocus) ?? (this.#isPressed ? this.#card : undefined);
    if (card) this.#listen(card.ownerDocument);
    else this.clear();
    this.#card = card;
    return card;
  }

  clear(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#card = undefined;
    this.#isPressed = false;
  }

  #listen(page: Document): void {
    if (this.#listening) return;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    const release = (): void => {
      this.#isPressed = false;
      if (this.#card && !hasFocus(this.#card)) this.#onRelease();
    };
    page.addEventListener('pointerdown', () => (this.#isPressed = true), options);
    // A context menu swallows the `pointerup` of the press that opened it.
    for (const type of ['pointerup', 'pointercancel', 'contextmenu'])
      page.addEventListener(type, release, options);
  }
}
