import { css, html, type ReactiveElement, type TemplateResult } from 'lit';
import { plainText } from '../compat/browsers/plain-text.js';
import { speak, type Withdraw } from '../core/live-region.js';
import { waitsForRelease } from '../dom/mouse-press.js';
import { slottedText } from '../dom/slots.js';

export const errorStyles = css`
  #error {
    color: var(--_danger);
  }

  /* The gap belongs to the content, so that an empty error or hint takes no space. */
  :is(#error, #hint) span:not(:empty),
  :is(#error, #hint) ::slotted(*) {
    display: block;
    /* WebKit's revert-layer cannot return to a margin-block that has a var(). */
    margin-block-start: var(--_message-gap);
    margin-block-end: 0;
  }
`;

type Host = ReactiveElement & { error: string };

/** The error text under a field: what it says, and when it is spoken. */
export class FieldError {
  /** Whether the user is in the middle of an edit. An error is not repeated at every letter. */
  isTyping = false;

  readonly #host: Host;
  readonly #nameOfHost: () => string;
  #withdraw?: Withdraw;
  /** The field's own message, which takes the place of the page's. */
  #own = '';
  /** The page's `error`, as it is shown. It is undefined until the first update. */
  #given?: string;
  #text = '';
  #repeats = false;
  /** Orca with Chromium reads out a change to a focused control's description, on top of the live region. */
  #waitsForBlur = false;

  constructor(host: Host, nameOfHost: () => string) {
    this.#host = host;
    this.#nameOfHost = nameOfHost;
  }

  /** The text that is shown. */
  get text(): string {
    return this.#text;
  }

  /** Whether there is text to render. Before the first update, only the page's `error` is known. */
  get isShown(): boolean {
    return !!(this.#given === undefined ? this.#host.error : this.#text);
  }

  /** The element that describes the control. An error that comes during focus does so only afterwards. */
  get description(): Element | null {
    const describes = this.isShown && !this.#waitsForBlur;
    return describes ? this.#host.shadowRoot!.getElementById('error') : null;
  }

  /** Shows the field's own message, or else the page's error. New text is spoken. */
  show(own: string): void {
    const host = this.#host;
    const given = `${host.error || ''}`;
    const text = own || slottedText(host, 'error') || given;
    const isFirst = this.#given === undefined;
    const isNew = text !== this.#text;
    if (isNew && !isFirst && waitsForRelease(() => host.requestUpdate())) return;

    // A message such as "you have used 3 characters" changes as the user types.
    const isProgress = this.isTyping && own && this.#own;
    const isDue = isNew ? !isProgress : this.#repeats;
    const needsRender = isNew || own !== this.#own || given !== (this.#given ?? given);
    this.#own = own;
    this.#given = given;
    this.#text = text;
    this.#repeats = false;
    if (isNew && !isFirst) {
      this.#waitsForBlur = host.matches(':focus-within');
      host.shadowRoot!.addEventListener('focusout', this.#onBlur, { once: true });
    }
    if (!text) this.silence();
    else if (isDue && !isFirst) this.#speak();
    if (needsRender) host.requestUpdate();
  }

  /** Has the next `show()` speak its text, even if that is not new. */
  repeat(): void {
    this.#repeats = true;
  }

  /** Drops what was about to be spoken. */
  readonly silence = (): void => this.#withdraw?.();

  render(isHidden: boolean): TemplateResult {
    const host = this.#host;
    // The browser's message is in the user's language, which may not run in the page's direction.
    if (this.#own) return html`<span><bdi>${plainText(this.#own)}</bdi></span>`;
    return html`<slot name="error" ?hidden=${isHidden} @slotchange=${() => host.requestUpdate()}
      ><span>${plainText(this.#given ?? host.error)}</span></slot
    >`;
  }

  readonly #onBlur = (): void => {
    this.#waitsForBlur = false;
    this.#host.requestUpdate();
  };

  #speak(): void {
    const name = this.#host.matches(':focus-within') ? '' : this.#nameOfHost().trim();
    this.silence();
    const text = name ? `${name}: ${this.#text}` : this.#text;
    this.#withdraw = speak(text, () => this.#host.shadowRoot!);
    // When the focus arrives, the error is read as the description.
    this.#host.shadowRoot!.addEventListener('focusin', this.silence, { once: true });
  }
}
