import { html, isServer, type TemplateResult } from 'lit';
import { Fade, fadeStyles } from '../shared/fade.js';
import type { Elements } from '../shared/form-control.js';
import { setState } from '../shared/states.js';
import { TextControl, toCount } from '../shared/text-control.js';
import { tokens } from '../shared/tokens.js';
import { styles } from './styles.js';

type NativeControl = HTMLTextAreaElement | HTMLInputElement;
type SelectionDirection = 'forward' | 'backward' | 'none';

const needsMirror = !isServer && !CSS.supports('field-sizing', 'content');

/**
 * A textarea that grows and shrinks with its text, and takes part in forms as the native one does.
 *
 * @tag cs-textarea
 * @attr {string} form - The id of the form that it belongs to, if it is not inside that form.
 * @attr {string} inputmode - Which on-screen keyboard to show, as on `<textarea>`.
 * @attr {string} enterkeyhint - What the on-screen Enter key says, as on `<textarea>`.
 * @attr {string} spellcheck - Whether to check spelling, as on `<textarea>`.
 * @attr {boolean} autofocus - Takes the focus when the page or its dialog opens.
 * @slot label - The label, when it needs markup.
 * @slot hint - The hint, when it needs markup.
 * @csspart control - The native `<textarea>`, or `<input>` with `single-line`.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart counter - The count of characters.
 * @cssprop [--cs-field-radius=0.5em] - The corners of the field.
 * @cssprop [--cs-accent] - The colour of the focus ring.
 * @cssprop [--cs-danger] - The colour of an invalid field.
 * @cssprop [--cs-border-color] - The colour of the border.
 * @cssprop [--cs-muted] - The colour of the placeholder, hint and counter.
 * @cssprop [--cs-fade-duration=750ms] - How long a fade takes, unless `duration` is set.
 * @cssprop [--cs-fade-easing=ease] - The curve of a fade.
 * @cssstate blank - There is no text.
 * @cssstate user-invalid - The value is invalid, and the user has changed it or been told so.
 * @cssstate fading - A fade is under way.
 * @fires {InputEvent} input - The user has edited the text.
 * @fires {Event} change - The user has left the field, or pressed Enter in a single line, after an edit.
 * @fires {Event} select - Text has been selected.
 * @fires {Event} invalid - A check has found the value invalid.
 * @fires {CsFadeEndEvent} cs-fadeend - A fade has ended. `faded` says which way it went.
 */
export class CsTextarea extends TextControl<NativeControl> {
  static override styles = [tokens, fadeStyles, styles];

  static override properties = {
    rows: { converter: toCount, reflect: true, useDefault: true },
    maxRows: { converter: toCount, reflect: true, attribute: 'max-rows' },
    singleLine: { type: Boolean, reflect: true, attribute: 'single-line' },
    hint: {},
    labelPlacement: { reflect: true, useDefault: true, attribute: 'label-placement' },
    counter: { type: Boolean, reflect: true },
    faded: { type: Boolean, reflect: true },
    collapse: { type: Boolean, reflect: true },
    duration: { type: Number },
    value: { attribute: false, noAccessor: true },
  };

  /** The fewest lines that it shows. */
  rows = 1;

  /** The most lines that it shows. Longer text scrolls. */
  maxRows?: number;

  /** One line that neither wraps nor grows. Enter submits the form, as in an `<input>`. */
  singleLine = false;

  /** Help that is shown below the field, and read out with it. */
  hint = '';

  /** Whether the label stands above the field or floats inside it. */
  labelPlacement: 'top' | 'floating' = 'top';

  /** Shows the number of characters, and `maxlength` if there is one. */
  counter = false;

  /** Faded out: invisible, and out of the tab order and the accessibility tree. */
  faded = false;

  /** Gives up its space while faded out. */
  collapse = false;

  /** How long a fade takes, in milliseconds. Unset, `--cs-fade-duration` decides. */
  duration?: number;

  readonly #fade = new Fade(this, this.ownInternals);
  /** Until it has hydrated, it renders what a server does, which sees no children. */
  #fromServer = isServer || !!this.shadowRoot;

  /** The text. Setting it fires no event. */
  get value(): string {
    return this.control?.value ?? this.dirtyValue ?? this.defaultValue;
  }

  set value(text: string) {
    const value = `${text ?? ''}`;
    // Writing back what was just typed would end a composition, and hide `tooShort`.
    if (this.hasUpdated && (value !== this.value || this.dirtyValue === undefined))
      this.control!.value = value;
    this.dirtyValue = value;
    this.requestUpdate();
  }

  /** `textarea`, or `text` with `single-line`. */
  get type(): string {
    return this.singleLine ? 'text' : 'textarea';
  }

  /** Where the selection starts. */
  get selectionStart(): number {
    return this.control?.selectionStart ?? 0;
  }

  set selectionStart(index: number) {
    this.control!.selectionStart = index;
  }

  /** Where the selection ends. */
  get selectionEnd(): number {
    return this.control?.selectionEnd ?? 0;
  }

  set selectionEnd(index: number) {
    this.control!.selectionEnd = index;
  }

  /** Which way the selection was made. */
  get selectionDirection(): SelectionDirection {
    return this.control?.selectionDirection ?? 'none';
  }

  set selectionDirection(direction: SelectionDirection) {
    this.control!.selectionDirection = direction;
  }

  /** Selects all the text. */
  select(): void {
    this.control!.select();
  }

  /** Selects from `start` to `end`. */
  setSelectionRange(start: number, end: number, direction?: SelectionDirection): void {
    this.control!.setSelectionRange(start, end, direction);
  }

  /** Replaces the text from `start` to `end`, or else the selection. */
  setRangeText(text: string, ...range: [start?: number, end?: number, mode?: SelectionMode]): void {
    this.control!.setRangeText(text, ...(range as [number, number]));
    this.#readEdit();
  }

  /** Fades in. Resolves with true at the end, or with false if turned round on the way. */
  fadeIn(): Promise<boolean> {
    return this.#fade.to(false);
  }

  /** Fades out. Resolves with true at the end, or with false if turned round on the way. */
  fadeOut(): Promise<boolean> {
    return this.#fade.to(true);
  }

  /** Fades in if faded out, and out if not. */
  toggle(): Promise<boolean> {
    return this.#fade.to(!this.faded);
  }

  override formResetCallback(): void {
    this.control?.form!.reset();
    super.formResetCallback();
  }

  /**
   * Every node adds to the cost of a page of fields, so the label and help are left out until used.
   *
   * The control has a form of its own, so that the browser does the resetting, and decides when
   * Enter submits. Bind nothing to that form or directly in it: once a script has touched a form,
   * Chromium keeps a live list for it, and those make mounting quadratic.
   */
  protected override render(): TemplateResult {
    const maySlot = this.#fromServer || this.childElementCount;
    return html`
      ${
        this.label || maySlot
          ? html`<label id="label" part="label" for="control"
              ><slot name="label"><span>${this.label}</span></slot></label
            >`
          : null
      }
      ${
        this.singleLine
          ? html`<form novalidate>
              <input
                id="control"
                part="control"
                ?autofocus=${this.autofocus}
                value=${this.defaultValue}
              />
            </form>`
          : html`<form>
              <textarea
                id="control"
                part="control"
                ?autofocus=${this.autofocus}
                rows=${this.rows || 1}
              ></textarea>
              <div id="mirror" part="control"><div>${isServer ? this.#mirrored : null}</div></div>
            </form>`
      }
      ${
        this.hint || this.counter || maySlot
          ? html`<div id="help">
              <div part="hint">
                <slot name="hint"><span>${this.hint}</span></slot>
              </div>
              <span id="counter" part="counter"></span>
            </div>`
          : null
      }
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    this.shadowRoot!.addEventListener('input', () => this.#readEdit());
    this.shadowRoot!.addEventListener('change', (event) => this.relay(event));
    this.shadowRoot!.addEventListener('select', (event) => this.relay(event));
    this.shadowRoot!.addEventListener('submit', (event) => this.#submit(event));
  }

  /** @internal */
  protected override updateControl(control: NativeControl, isNew: boolean): void {
    const { defaultValue, dirtyValue, rows, maxRows = 0 } = this;
    if (control.defaultValue !== defaultValue) control.defaultValue = defaultValue;
    if (isNew && dirtyValue !== undefined) control.value = dirtyValue;
    this.#fromServer = false;
    if (this.singleLine) return;
    control.style.minHeight = rows > 1 ? `${rows}lh` : '';
    control.style.maxHeight = this.byId('mirror').style.maxHeight =
      maxRows > 0 ? `${maxRows}lh` : '';
  }

  /** @internal All that follows from the text is here, so that a keystroke needs no render. */
  protected override updateForm(): void {
    const { value, maxLength } = this;
    setState(this.ownInternals, 'blank', !value);
    const count = value.length + (maxLength < 0 ? '' : `/${maxLength}`);
    const counter = this.byId('counter');
    // In place, as removing any node makes Chromium start a new step of undo.
    if (counter) (counter.firstChild ?? counter).textContent = this.counter ? count : '';
    // This replaces the inner <div> whole, and so leaves Lit's markers with a parent.
    if (!this.singleLine) this.byId('mirror').textContent = needsMirror ? this.#mirrored : '';
    super.updateForm();
  }

  /** @internal */
  protected override nameControl(
    control: NativeControl,
    names: Elements,
    descriptions: Elements,
  ): void {
    control.ariaLabel = this.ariaLabel;
    control.ariaLabelledByElements = this.#andOwn(names, 'label');
    control.ariaDescribedByElements = this.#andOwn(descriptions, 'help');
  }

  #andOwn(outside: Elements, id: string): Elements | null {
    const all = [...outside, this.byId(id)].filter(Boolean);
    return all.length ? all : null;
  }

  /** The extra break gives a trailing one its line. */
  get #mirrored(): string {
    return `${this.value || this.placeholder}\n`;
  }

  #readEdit(): void {
    this.dirtyValue = this.value;
    this.updateForm();
  }

  /** As Enter in an `<input>`: presses the default button, or submits a form with one field. */
  #submit(event: Event): void {
    event.preventDefault();
    const controls = [...(this.form?.elements ?? [])] as HTMLInputElement[];
    const button = controls.find((control) => control.type === 'submit');
    const fields = controls.filter(
      (control) => control.type === 'text' || control.matches('input:read-write'),
    );
    if (button) button.click();
    else if (fields.length < 2) this.form?.requestSubmit();
  }
}
