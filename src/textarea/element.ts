import { html, nothing, type TemplateResult } from 'lit';
import { plainText, setText } from '../compat/browsers/plain-text.js';
import { Fade, fadeStyles } from '../core/fade.js';
import { setState } from '../core/states.js';
import { tokens } from '../core/tokens.js';
import { reflect, setAttribute } from '../dom/reflect.js';
import { simpleContent, slottedText } from '../dom/slots.js';
import { setDescription, setName, type Elements } from '../field/aria-links.js';
import { errorStyles, type Rendered } from '../field/errors.js';
import { toCount } from '../field/text-control.js';
import { translate } from '../languages/translate.js';
import { isServer } from '../runtime/environment.js';
import { warnOfUnknown } from '../runtime/warn.js';
import { DEFAULTS } from './messages.js';
import { updateMirror } from './mirror.js';
import { NativeText } from './native-text.js';
import { checkShrinking } from './shrinking.js';
import { styles } from './styles.js';
import type { NativeControl } from './temporary-form.js';

const lacksFieldSizing =
  !isServer && globalThis.CSS?.supports?.('field-sizing', 'content') === false;

/**
 * A textarea that grows and shrinks with its text, and works in forms as the native one does.
 *
 * @tag cs-textarea
 * @attr {string} form - The id of the form that it belongs to, if it is not inside that form.
 * @attr {string} list - The id of a `<datalist>` with suggestions. It needs `single-line`.
 * @attr {string} inputmode - Which on-screen keyboard to show, as on `<textarea>`.
 * @attr {string} enterkeyhint - What the on-screen Enter key says, as on `<textarea>`.
 * @attr {string} spellcheck - Whether to check spelling, as on `<textarea>`.
 * @attr {boolean} autofocus - Takes the focus when the page or its dialog opens.
 * @slot label - The label, when it needs markup.
 * @slot hint - The hint, when it needs markup.
 * @slot error - The error, when it needs markup. It counts only while it has text.
 * @slot start - Icons or buttons inside the border, before the text.
 * @slot end - Icons or buttons inside the border, after the text.
 * @csspart control - The native `<textarea>`, or the `<input>` of `single-line`. It has the border, unless the `start` or `end` slot is in use.
 * @csspart field - The box around the control and the `start` and `end` slots. It has the border while either is in use.
 * @csspart start - The box around the `start` slot.
 * @csspart end - The box around the `end` slot.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The error text.
 * @csspart counter - The count of characters.
 * @cssprop [--cs-field-radius=0.5em] - The radius of the field's corners.
 * @cssprop [--cs-accent] - The colour of the focus ring.
 * @cssprop [--cs-danger] - The colour of an invalid field and its error.
 * @cssprop [--cs-border-color] - The colour of the border.
 * @cssprop [--cs-muted] - The colour of the placeholder, hint and counter.
 * @cssprop [--cs-fade-duration=750ms] - How long a fade takes, unless `duration` is set.
 * @cssprop [--cs-fade-easing=ease] - The easing function of a fade.
 * @cssstate blank - The value is empty.
 * @cssstate user-invalid - The value is invalid, and the user has changed it or tried to submit it.
 * @cssstate error - It looks invalid: it has an error or `aria-invalid`, or it is `user-invalid`.
 * @cssstate fading - It is fading in or out.
 * @fires {InputEvent} input - The user has edited the text.
 * @fires {Event} change - After an edit, the user has left the field or pressed Enter in a single line.
 * @fires {Event} select - Some text has been selected.
 * @fires {Event} selectionchange - The caret or the selection has moved.
 * @fires {Event} scroll - The text has scrolled.
 * @fires {Event} invalid - A check has found the value invalid.
 * @fires {CsFadeEndEvent} cs-fadeend - A fade has ended. `faded` says which way it went.
 */
export class CsTextarea extends NativeText {
  static override styles = [tokens, fadeStyles, errorStyles, styles];

  static override properties = {
    maxRows: { converter: toCount, reflect: true, attribute: 'max-rows' },
    singleLine: { type: Boolean, reflect: true, attribute: 'single-line' },
    hint: {},
    labelPlacement: { reflect: true, useDefault: true, attribute: 'label-placement' },
    counter: { type: Boolean, reflect: true },
    faded: { type: Boolean, reflect: true },
    collapse: { type: Boolean, reflect: true },
    duration: { type: Number },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'list', 'rows'];
  }

  static {
    reflect(this, {
      rows: {
        read: (text) => toCount(text) || 1,
        write: (rows) => (rows == null ? null : `${Math.max(Number(rows) | 0, 1)}`),
      },
    });
  }

  /**
   * The fewest lines that it shows.
   * @attr rows
   * @reflect
   * @default 1
   */
  declare rows: number;

  /** The most lines that it shows. Longer text scrolls. */
  maxRows?: number;

  /** Makes it one line that does not wrap or grow. Enter submits the form, as in an `<input>`. */
  singleLine = false;

  /** Help text. It is shown under the field, and screen readers read it with the field. */
  hint = '';

  /** Whether the label is above the field or floats inside it. */
  labelPlacement: 'top' | 'floating' = 'top';

  /** Shows the number of characters, and `maxlength` if there is one. */
  counter = false;

  /** Whether it is faded out. It is then invisible, and keys and screen readers skip it. */
  faded = false;

  /** Takes no space while it is faded out. */
  collapse = false;

  /** How long a fade takes, in milliseconds. Without it, `--cs-fade-duration` decides. */
  duration?: number;

  readonly #fade = new Fade(this, this.ownInternals);

  /** `textarea`, or `text` with `single-line`. */
  get type(): string {
    return this.singleLine ? 'text' : 'textarea';
  }

  /** Fades in. Resolves with true at the end, or with false if a fade out interrupts it. */
  fadeIn(): Promise<boolean> {
    return this.#fade.to(false);
  }

  /** Fades out. Resolves with true at the end, or with false if a fade in interrupts it. */
  fadeOut(): Promise<boolean> {
    return this.#fade.to(true);
  }

  /** Fades in if it is faded out, and out if it is not. */
  toggle(): Promise<boolean> {
    return this.#fade.to(!this.faded);
  }

  override connectedCallback(): void {
    const isBack = this.hasUpdated;
    super.connectedCallback();
    if (isBack && this.#rowLimit) this.syncForm();
    this.#checkShrinking();
  }

  protected override render(): TemplateResult {
    warnOfUnknown(this, 'label-placement', this.labelPlacement, ['top', 'floating']);
    warnOfUnknown(this, 'wrap', this.wrap.toLowerCase(), ['soft', 'hard', 'off']);
    // Every node slows mounting, so a label, hint, error or slot is rendered only while it is in use.
    const label = this.#renderLabel();
    const floats = this.labelPlacement === 'floating';
    const start = this.#renderSlot('start');
    const before = floats ? [label, start] : start;
    const counter = this.counter
      ? html`<span id="counter" part="counter" aria-hidden="true"></span><span id="count"></span>`
      : undefined;
    const above = floats ? nothing : label;
    const end = this.#renderSlot('end');
    const help = this.errorController.renderHelp(this.hint, counter);
    const autofocus = this.hasAttribute('autofocus');
    if (this.singleLine) {
      const line = this.#renderLine(autofocus);
      return html`${above}
        <div id="field" part="field">${before}${line}${end}</div>
        ${help}`;
    }
    // The usual control is in this template, because each nested one slows mounting.
    return html`
      ${above}
      <div id="field" part="field">
        ${before}
        <textarea id="control" part="control" ?autofocus=${autofocus} rows=${this.rows}></textarea>
        ${this.#renderMirror()}${end}
      </div>
      ${help}
    `;
  }

  /** @internal */
  protected override updateControl(control: NativeControl, isNew: boolean): void {
    super.updateControl(control, isNew);
    const slots = [this.byId('start'), this.byId('end')].filter((slot) => slot !== null);
    for (const slot of slots) slot.toggleAttribute('inert', control.disabled);
    this.byId('field')!.toggleAttribute('data-framed', slots.length > 0 && !this.rendersAsServer);
    if (this.singleLine) return;
    const { rows } = this;
    const maxRows = this.#rowLimit;
    if (rows === 1 && !maxRows && !control.hasAttribute('style')) return;
    control.style.minHeight = rows > 1 ? `${rows}lh` : '';
    control.style.setProperty('field-sizing', maxRows ? 'fixed' : '');
    control.style.maxHeight = maxRows ? `max(${maxRows}lh, var(--_lines-height, 0px))` : '';
  }

  /** @internal All that follows from the text is here, so that a keystroke needs no render. */
  protected override updateForm(control: NativeControl): void {
    setState(this.ownInternals, 'blank', !this.value);
    this.#updateCounter();
    const mirror = this.byId('mirror');
    if (mirror) updateMirror(mirror, this.#mirrored, this.#rowLimit);
    this.#checkShrinking();
    super.updateForm(control);
  }

  /** @internal */
  protected override controlEvent(event: Event): void {
    if (event.type === 'scroll') this.control?.classList.toggle('scrolled', this.scrollTop > 0);
    super.controlEvent(event);
    if (event.type === 'focusout') this.#updateCounter();
  }

  /** @internal */
  override get ownName(): string {
    return slottedText(this, 'label') || `${this.label || this.placeholder}`;
  }

  /** @internal */
  override nameControl(control: NativeControl, names: Elements, descriptions: Elements): void {
    const label = (simpleContent(this, 'label') as Element | undefined) ?? this.byId('label');
    setName(control, this.getAttribute('aria-label'), names, label);
    const help = [this.errorController.description, this.byId('hint'), this.byId('count')];
    setDescription(control, descriptions, ...help);
  }

  #renderLabel(): Rendered {
    if (!this.label && !this.usesSlot('label')) return nothing;
    const mayBeEmpty = this.rendersAsServer && !this.label;
    return html`<label id="label" part="label" for="control" ?data-unsure=${mayBeEmpty}
      ><slot name="label"><span>${plainText(this.label)}</span></slot></label
    >`;
  }

  #renderSlot(name: 'start' | 'end'): Rendered {
    return this.usesSlot(name) ? html`<slot id=${name} part=${name} name=${name}></slot>` : nothing;
  }

  /**
   * A single line has a form of its own, so that the browser decides when Enter submits. Bind
   * nothing to that form or directly in it. Once a script has touched a form, Chromium 156 keeps a
   * live list for it, and those lists make mounting quadratic.
   */
  #renderLine(autofocus: boolean): TemplateResult {
    return html`<form novalidate role="none">
      <input id="control" part="control" ?autofocus=${autofocus} value=${this.defaultValue} />
    </form>`;
  }

  #renderMirror(): Rendered {
    if (!lacksFieldSizing && !this.#rowLimit && !this.rendersAsServer) return nothing;
    return html`<div id="mirror" part="control"><div>${isServer ? this.#mirrored : ''}</div></div>`;
  }

  /** Screen readers get a copy that waits out the typing, or Orca 43 would read the hint at each letter. */
  #updateCounter(): void {
    const counter = this.byId('counter');
    if (!counter) return;
    const text = this.#counterText;
    setText(counter, text);
    if (!this.errorController.isTyping) setAttribute(this.byId('count')!, 'data-text', text);
  }

  get #counterText(): string {
    const values = { count: this.value.length, max: this.maxLength };
    return translate(this, DEFAULTS, values.max < 0 ? 'counter' : 'counterWithMax', values);
  }

  /** `maxRows` as a whole number, or 0 for no limit. */
  get #rowLimit(): number {
    return toCount(`${this.maxRows}`) ?? 0;
  }

  /** The extra line break gives a trailing one its line. */
  get #mirrored(): string {
    return `${this.value || this.placeholder}\n`;
  }

  #checkShrinking(): void {
    if (!this.singleLine && !this.faded && this.isConnected) checkShrinking(this);
  }
}
