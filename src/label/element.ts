import { html, LitElement, type TemplateResult } from 'lit';
import { Fade, fadeStyles } from '../shared/fade.js';
import { setState } from '../shared/states.js';
import { nameControl } from './naming.js';
import { styles } from './styles.js';

// One observer serves every label. It measures in one batch, and only those in sight animate.
let sight: IntersectionObserver | undefined;

/**
 * Wrapping text, as tall as its content, that fades in and out.
 *
 * @tag cs-label
 * @slot - The text.
 * @cssprop [--cs-fade-duration=750ms] - How long a fade takes, unless `duration` is set.
 * @cssprop [--cs-fade-easing=ease] - The curve of a fade. `steps(10)` gives a stepped one.
 * @cssstate fading - A fade is under way.
 * @cssstate waiting - The text has yet to be shown, and will fade in.
 * @fires {CsFadeEndEvent} cs-fadeend - A fade has ended. `faded` says which way it went.
 */
export class CsLabel extends LitElement {
  static override styles = [fadeStyles, styles];

  static override properties = {
    appear: {},
    faded: { type: Boolean, reflect: true },
    collapse: { type: Boolean, reflect: true },
    duration: { type: Number },
    for: {},
    live: { type: Boolean },
  };

  /**
   * When new or replaced text fades in: `load` as soon as it is shown, `view` once it scrolls into
   * sight, `none` never.
   */
  appear: 'load' | 'view' | 'none' = 'load';

  /** Faded out: invisible, and out of the tab order and the accessibility tree. */
  faded = false;

  /** Gives up its space while faded out. */
  collapse = false;

  /** How long a fade takes, in milliseconds. Unset, `--cs-fade-duration` decides. */
  duration?: number;

  /** The id of a control that this label names, and that a click on it focuses and activates. */
  for = '';

  /** Has screen readers announce changes to the text. */
  live = false;

  readonly #internals = this.attachInternals();
  readonly #fade = new Fade(this, this.#internals);
  #changes?: MutationObserver;
  #text?: string;
  // Text from a server is on screen already, and hiding it to fade it in would be a flash.
  #waiting = !this.shadowRoot;

  /** The control that `for` names, if it is in the same document or shadow root. */
  get control(): HTMLElement | null {
    return this.for && this.isConnected
      ? (this.getRootNode() as Document).getElementById(this.for)
      : null;
  }

  /** Fades in. Resolves with true at the end, or with false if turned round on the way. */
  fadeIn(): Promise<boolean> {
    if (this.#waiting) this.#show(true);
    return this.#fade.to(false);
  }

  /** Fades out. Resolves with true at the end, or with false if turned round on the way. */
  fadeOut(): Promise<boolean> {
    return this.#fade.to(true);
  }

  /** Fades in if faded out, and out if not. */
  toggle(): Promise<boolean> {
    return this.faded ? this.fadeIn() : this.fadeOut();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('click', this.#activateControl);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override updated(): void {
    this.#internals.role = this.live ? 'status' : null;
    // Until a framework has hydrated the control, it would take a new attribute for a mismatch.
    if (!this.hasAttribute('defer-hydration')) nameControl(this);
    this.#noticeText();
    this.#changes ??= new MutationObserver(() => this.#noticeText());
    this.#changes.observe(this, { subtree: true, childList: true, characterData: true });
  }

  #noticeText(): void {
    const { textContent } = this;
    const replaced = textContent !== (this.#text ?? textContent);
    this.#text = textContent;
    // Text that changes many times a second would never be seen if each change began anew.
    const starts = replaced && !this.#internals.states.has('fading');
    this.#wait((this.#waiting || starts) && this.appear !== 'none' && !this.faded);
  }

  #wait(waiting: boolean): void {
    setState(this.#internals, 'waiting', (this.#waiting = waiting));
    sight ??= new IntersectionObserver(CsLabel.#onSight);
    if (waiting && this.isConnected) sight.observe(this);
    else sight.unobserve(this);
  }

  #show(animate: boolean): void {
    this.#wait(false);
    this.#fade.appear(animate);
  }

  static #onSight(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting, boundingClientRect } of entries) {
      const label = target as CsLabel;
      const due = isIntersecting || (label.appear !== 'view' && boundingClientRect.height);
      if (due && label.#waiting) label.#show(isIntersecting);
    }
  }

  #activateControl(event: MouseEvent): void {
    const { control } = this;
    const path = event.composedPath();
    // As in a <label>, a click on a link or control within the text belongs to that alone.
    const taken = (path.slice(0, path.indexOf(this)) as Partial<HTMLElement>[]).some(
      (node) => node === control || node.tabIndex! >= 0,
    );
    if (taken || event.defaultPrevented) return;
    control?.focus();
    control?.click();
  }
}
