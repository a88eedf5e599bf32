import { html, isServer, nothing, type TemplateResult } from 'lit';
import { Fade, fadeStyles } from '../shared/fade.js';
import { setState } from '../shared/states.js';
import { TextControl } from '../shared/text-control.js';
import { tokens } from '../shared/tokens.js';
import { submitImplicitly } from './implicit-submit.js';
import { styles } from './styles.js';

type NativeControl = HTMLTextAreaElement | HTMLInputElement;
type SelectionDirection = 'forward' | 'backward' | 'none';

const needsMirror = !isServer && !CSS.supports('field-sizing', 'content');

/** A count of rows, or nothing if it is not one. */
const wholeRows = (rows?: number): string => (rows! >= 1 ? `${Math.floor(rows!)}` : '');

/**
 * A textarea that grows and shrinks with its text, and takes part in forms as the native one does.
 *
 * @tag cs-textarea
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
    rows: { type: Number, reflect: true, useDefault: true },
    maxRows: { type: Number, reflect: true, attribute: 'max-rows' },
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

  readonly #fade = new Fade(this, this.internals);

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
   * The control has a form of its own, so that the browser does the resetting, and decides when
   * Enter submits: after `change`, and never in an IME.
   */
  protected override render(): TemplateResult {
    const control = this.singleLine
      ? html`<input
          id="control"
          part="control"
          ?autofocus=${this.autofocus}
          value=${this.defaultValue}
        />`
      : html`<textarea
          id="control"
          part="control"
          ?autofocus=${this.autofocus}
          rows=${this.rows}
        ></textarea>`;
    return html`
      <label id="label" part="label" for="control">
        <slot name="label"><span>${this.label}</span></slot>
      </label>
      <form
        id="field"
        novalidate
        @input=${this.#readEdit}
        @change=${this.relay}
        @select=${this.relay}
        @submit=${this.#submit}
      >
        ${control}
        <div id="mirror" data-text=${isServer ? this.value || this.placeholder : nothing}></div>
      </form>
      <div id="help">
        <div part="hint">
          <slot name="hint"><span>${this.hint}</span></slot>
        </div>
        <span id="counter" part="counter"></span>
      </div>
    `;
  }

  protected override updateControl(control: NativeControl, isNew: boolean): void {
    const { defaultValue, dirtyValue } = this;
    if (control.defaultValue !== defaultValue) control.defaultValue = defaultValue;
    if (isNew && dirtyValue !== undefined) control.value = dirtyValue;
    const { style } = this.byId('field');
    style.setProperty('--_rows', wholeRows(this.rows));
    style.setProperty('--_max-rows', wholeRows(this.maxRows));
  }

  protected override updateForm(): void {
    super.updateForm();
    const { value, maxLength } = this;
    setState(this.internals, 'blank', !value);
    const limit = maxLength >= 0 ? ` / ${maxLength}` : '';
    this.byId('counter').textContent = this.counter ? value.length + limit : '';
    // Where the control cannot fit its text, an invisible copy in the same grid cell stretches it.
    // The copy is the same part, so that the page's padding and font apply to both.
    const mirror = this.byId('mirror');
    if (needsMirror) {
      mirror.part = 'control';
      mirror.dataset.text = value || this.placeholder;
    }
  }

  protected override nameControl(names: Element[], descriptions: readonly Element[]): void {
    const control = this.control!;
    control.ariaLabelledByElements = names.length ? [...names, this.byId('label')] : null;
    control.ariaDescribedByElements = [...descriptions, this.byId('help')];
  }

  /** A keystroke needs no render. */
  #readEdit(): void {
    this.dirtyValue = this.value;
    this.updateForm();
  }

  #submit(event: Event): void {
    event.preventDefault();
    if (this.form) submitImplicitly(this.form);
  }
}
