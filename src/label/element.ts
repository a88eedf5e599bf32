import { html, render, type TemplateResult } from 'lit';
import { CardstockElement } from '../core/base-element.js';
import { Fade, fadeStyles } from '../core/fade.js';
import { setState } from '../core/states.js';
import { watchContent } from '../dom/content-changes.js';
import { notePress } from '../dom/mouse-press.js';
import { perWindow } from '../dom/windows.js';
import { isSimulated } from '../runtime/environment.js';
import { warnOfUnknown } from '../runtime/warn.js';
import { activateControl } from './activate.js';
import { nameControl } from './naming.js';
import { styles } from './styles.js';

/**
 * A block of text that fades in and out. It wraps, and is as tall as its content.
 *
 * @tag cs-label
 * @slot - The text.
 * @cssprop [--cs-fade-duration=750ms] - How long a fade takes. The `duration` attribute overrides it.
 * @cssprop [--cs-fade-easing=ease] - The easing function of a fade. For example, `steps(10)` fades in ten steps.
 * @cssstate fading - The label is fading in or out.
 * @cssstate waiting - The text is not shown yet, and is waiting to fade in.
 * @fires {CsFadeEndEvent} cs-fadeend - A fade has finished. The event's `faded` is true after a fade out.
 */
export class CsLabel extends CardstockElement {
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
   * When new or changed text fades in. With `load`, it fades in as soon as it is rendered. With
   * `view`, it waits until it scrolls into view. With `none`, it shows at once with no fade.
   */
  appear: 'load' | 'view' | 'none' = 'load';

  /** Fades the label out. It is then invisible, and hidden from the Tab key and screen readers. */
  faded = false;

  /** Makes the label take no space while it is faded out. */
  collapse = false;

  /** How long a fade takes, in milliseconds. If it is not set, `--cs-fade-duration` is used. */
  duration?: number;

  /** The id of a control, as on `<label>`. A click on the label focuses and clicks that control. The label also names it, together with its other labels, unless it has its own `aria-label` or `aria-labelledby`. */
  for = '';

  /** Makes screen readers announce changes to the text. */
  live = false;

  // A label is in no form, so in a simulated DOM it can do without the large stand-in.
  readonly #internals = isSimulated ? ({} as ElementInternals) : this.attachInternals();
  readonly #fade = new Fade(this, this.#internals);
  #viewportObserver?: IntersectionObserver;
  #text?: string;
  // Server-rendered text is already on screen. Hiding it to fade it in would make it flash.
  #isWaiting = !this.shadowRoot;

  /** The element whose id is `for`, or `null` if the label's document or shadow root has none. */
  get control(): HTMLElement | null {
    return this.for && this.isConnected
      ? (this.getRootNode() as Document).getElementById(this.for)
      : null;
  }

  /** Fades in. Resolves with true when the fade finishes, or with false if it is reversed first. */
  fadeIn(): Promise<boolean> {
    if (this.#isWaiting) this.#show(true);
    return this.#fade.to(false);
  }

  /** Fades out. Resolves with true when the fade finishes, or with false if it is reversed first. */
  fadeOut(): Promise<boolean> {
    return this.#fade.to(true);
  }

  /** Calls `fadeIn()` if the label is faded out, and `fadeOut()` otherwise. */
  toggle(): Promise<boolean> {
    return this.faded ? this.fadeIn() : this.fadeOut();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('mousedown', notePress);
    this.addEventListener('click', this.#onClick);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  /** @internal Only the slot comes early. A `faded` that is set in the same task must not fade. */
  protected override renderAtOnce(): void {
    if (!this.renderRoot.querySelector('slot'))
      render(this.render(), this.renderRoot, this.renderOptions);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override firstUpdated(): void {
    watchContent(this, () => this.#checkText());
  }

  protected override updated(): void {
    warnOfUnknown(this, 'appear', this.appear, ['load', 'view', 'none']);
    this.#internals.role = this.live ? 'status' : null;
    // If the control got an attribute before it is hydrated, a framework would report a mismatch.
    if (!this.hasAttribute('defer-hydration')) nameControl(this);
    this.#checkText();
  }

  #checkText(): void {
    const { textContent } = this;
    const isReplaced = this.#text !== undefined && textContent !== this.#text;
    this.#text = textContent;
    // If each change restarted the fade, text that changes many times a second would never show.
    const startsFade = isReplaced && !this.#fade.isRunning;
    this.#setWaiting((this.#isWaiting || startsFade) && this.appear !== 'none' && !this.faded);
  }

  #setWaiting(isWaiting: boolean): void {
    const observer = isWaiting && this.isConnected ? CsLabel.#observerFor(this) : undefined;
    if (observer !== this.#viewportObserver) this.#viewportObserver?.unobserve(this);
    this.#viewportObserver = observer;
    observer?.observe(this);
    this.#isWaiting = isWaiting;
    setState(this.#internals, 'waiting', isWaiting);
  }

  #show(animate: boolean): void {
    this.#setWaiting(false);
    this.#fade.appear(animate);
  }

  /** A window's labels share one observer, so they are measured together. Simulated DOMs have none. */
  static readonly #observerFor = perWindow(
    (view) => view.IntersectionObserver && new view.IntersectionObserver(CsLabel.#onIntersection),
  );

  static #onIntersection(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting, boundingClientRect } of entries) {
      const label = target as CsLabel;
      // With `appear="load"`, a label that is rendered outside the viewport shows with no fade.
      const isRendered = boundingClientRect.height > 0;
      const isDue = isIntersecting || (label.appear !== 'view' && isRendered);
      if (isDue && label.#isWaiting) label.#show(isIntersecting);
    }
  }

  #onClick(event: MouseEvent): void {
    const { control } = this;
    if (control) activateControl(event, this, control);
  }
}
