import { simulateChange } from '../compat/test-dom/simulated-events.js';
import { flushContentChanges } from '../dom/content-changes.js';
import { asString, reflect } from '../dom/reflect.js';
import { relay, submitImplicitly } from '../field/forms.js';
import { TextControl } from '../field/text-control.js';
import { isSimulated } from '../runtime/environment.js';
import { Suggestions } from './suggestions.js';
import { resetControl, wrappedText, type NativeControl } from './temporary-form.js';

type SelectionDirection = 'forward' | 'backward' | 'none';

/** Gives a field the value, selection, scrolling and events of the native control inside it. */
export abstract class NativeText extends TextControl<NativeControl> {
  /** @internal */
  protected static override forwarded = [...TextControl.forwarded, 'wrap', 'cols', 'pattern'];

  static {
    reflect(this, { wrap: asString, pattern: asString });
  }

  /**
   * `off` keeps long lines from wrapping. `hard` submits a line break wherever the text wraps.
   * As in HTML, `hard` needs a `cols` attribute, because Firefox breaks at that many characters.
   * @attr wrap
   * @reflect
   * @default ''
   */
  declare wrap: string;

  /**
   * A regular expression that the whole value must match. It needs `single-line`.
   * @attr pattern
   * @reflect
   * @default ''
   */
  declare pattern: string;

  /** The selection at the last `selectionchange`. */
  #selection = '';
  #suggestions?: Suggestions;

  constructor() {
    super();
    const original = this.clonedPart<NativeControl>('control');
    if (original?.hasAttribute('data-dirty')) this.dirtyValue = original.value;
  }

  /** The text. Setting it fires no `input` or `change`. */
  get value(): string {
    flushContentChanges();
    return this.control?.value ?? this.dirtyValue ?? this.defaultValue;
  }

  set value(text: string) {
    const value = `${text ?? ''}`;
    const control = this.hasUpdated && this.control;
    // Writing back what was just typed would end a composition, and hide `tooShort`.
    if (control && (value !== this.value || this.dirtyValue === undefined)) {
      this.#changeSelection(() => (control.value = value));
    }
    this.dirtyValue = value;
    this.requestUpdate();
  }

  /** The index at which the selection starts. */
  get selectionStart(): number {
    return this.control?.selectionStart ?? 0;
  }

  set selectionStart(index: number) {
    this.#changeSelection((control) => (control.selectionStart = index));
  }

  /** The index at which the selection ends. */
  get selectionEnd(): number {
    return this.control?.selectionEnd ?? 0;
  }

  set selectionEnd(index: number) {
    this.#changeSelection((control) => (control.selectionEnd = index));
  }

  /** Which way the selection was made. */
  get selectionDirection(): SelectionDirection {
    return this.control?.selectionDirection ?? 'none';
  }

  set selectionDirection(direction: SelectionDirection) {
    this.#changeSelection((control) => (control.selectionDirection = direction));
  }

  /** How far the text is scrolled down, in pixels. */
  override get scrollTop(): number {
    return this.control?.scrollTop ?? 0;
  }

  override set scrollTop(pixels: number) {
    if (this.control) this.control.scrollTop = pixels;
  }

  /** How far the text is scrolled sideways, in pixels. */
  override get scrollLeft(): number {
    return this.control?.scrollLeft ?? 0;
  }

  override set scrollLeft(pixels: number) {
    if (this.control) this.control.scrollLeft = pixels;
  }

  /** The height of all the text, with its padding. */
  override get scrollHeight(): number {
    return this.control?.scrollHeight ?? 0;
  }

  /** The width of all the text, with its padding. */
  override get scrollWidth(): number {
    return this.control?.scrollWidth ?? 0;
  }

  /** The height of the text that is in view, to compare with `scrollHeight`. */
  override get clientHeight(): number {
    return this.control?.clientHeight ?? 0;
  }

  /** The width of the text that is in view, to compare with `scrollWidth`. */
  override get clientWidth(): number {
    return this.control?.clientWidth ?? 0;
  }

  /** Scrolls the text to a position. */
  override scrollTo(...position: [options?: ScrollToOptions] | [x: number, y: number]): void {
    this.control?.scrollTo(...(position as [number, number]));
  }

  /** Scrolls the text to a position, as `scrollTo()` does. */
  override scroll(...position: [options?: ScrollToOptions] | [x: number, y: number]): void {
    this.scrollTo(...position);
  }

  /** Scrolls the text by a distance. */
  override scrollBy(...distance: [options?: ScrollToOptions] | [x: number, y: number]): void {
    this.control?.scrollBy(...(distance as [number, number]));
  }

  /** Selects all the text. */
  select(): void {
    this.#changeSelection((control) => control.select());
  }

  /** Selects the text from `start` to `end`. */
  setSelectionRange(start: number, end: number, direction?: SelectionDirection): void {
    this.#changeSelection((control) => control.setSelectionRange(start, end, direction));
  }

  /** Replaces the text from `start` to `end`. Without those, it replaces the selection. */
  setRangeText(text: string, ...range: [start?: number, end?: number, mode?: SelectionMode]): void {
    this.#changeSelection((control) => {
      control.setRangeText(text, ...(range as [number, number]));
      this.#readEdit(control);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#suggestions?.update(this.control!);
    // Not every browser fires `focusout` when the focused element is removed.
    this.ownerDocument.removeEventListener('selectionchange', this.#reportSelection);
  }

  override formResetCallback(): void {
    if (this.control) resetControl(this.control);
    super.formResetCallback();
  }

  protected override firstUpdated(): void {
    // Each listener slows mounting, so the others are added when they are first needed.
    this.#listen('input', 'change', 'select', 'scroll', 'focusin');
  }

  /** @internal */
  protected override beforeEvent(event: Event): void {
    super.beforeEvent(event);
    if (event.type === 'input' && event.composedPath()[0] === this.control) {
      this.controlEvent(event);
    }
  }

  /** @internal Handles an event of the inner control. */
  protected controlEvent(event: Event): void {
    switch (event.type) {
      case 'input':
        this.errorController.isTyping = true;
        return this.#readEdit(this.control!);
      case 'change':
        this.errorController.touch();
        return relay(event, this);
      case 'submit':
        event.preventDefault();
        if (this.form) submitImplicitly(this.form);
        return;
      // Chromium 156 fires `selectionchange` only on the document for a control in a shadow root.
      case 'focusin':
        // The form's attributes and the list of suggestions may have changed unnoticed.
        this.syncForm();
        this.#listen('focusout', 'selectionchange');
        return this.ownerDocument.addEventListener('selectionchange', this.#reportSelection);
      case 'focusout':
        this.errorController.isTyping = false;
        return this.ownerDocument.removeEventListener('selectionchange', this.#reportSelection);
      case 'selectionchange':
        return this.#reportSelection();
      case 'scroll':
        this.#listen('scrollend');
        return relay(event, this);
      default:
        return relay(event, this);
    }
  }

  /** @internal */
  protected override updateControl(control: NativeControl, isNew: boolean): void {
    const { defaultValue, dirtyValue } = this;
    if (control.defaultValue !== defaultValue) control.defaultValue = defaultValue;
    if (isNew && control.localName === 'input') this.#listen('submit');
    if (isNew && dirtyValue !== undefined) control.value = dirtyValue;
    if (isNew && isSimulated) simulateChange(control);
    // In happy-dom 21, a form does not reset a control in a shadow root.
    if (isSimulated && dirtyValue === undefined) control.value = defaultValue;
  }

  /** @internal */
  protected override updateForm(control: NativeControl): void {
    // A clone reads this, to know whether to keep the text or follow its default.
    control.toggleAttribute('data-dirty', this.dirtyValue !== undefined);
    if (this.hasAttribute('list')) this.#suggestions ??= new Suggestions(this);
    this.#suggestions?.update(control);
    super.updateForm(control);
  }

  /** @internal */
  protected override get submittedValue(): string {
    const { control, value } = this;
    return control && this.wrap.toLowerCase() === 'hard' ? wrappedText(control) : value;
  }

  #listen(...types: string[]): void {
    for (const type of types) this.renderRoot.addEventListener(type, this.#hear, true);
  }

  readonly #hear = (event: Event): void => {
    // Events from the controls in a slot pass through the shadow root too.
    if ((event.target as Node).getRootNode() === this.shadowRoot) this.controlEvent(event);
  };

  #readEdit(control: NativeControl): void {
    this.dirtyValue = control.value;
    this.syncForm();
  }

  get #currentSelection(): string {
    return `${this.selectionStart} ${this.selectionEnd} ${this.selectionDirection}`;
  }

  #changeSelection(change: (control: NativeControl) => void): void {
    flushContentChanges();
    const { control } = this;
    if (!control) return;
    const before = this.#currentSelection;
    change(control);
    if (this.#currentSelection !== before) setTimeout(this.#reportSelection);
  }

  readonly #reportSelection = (): void => {
    const selection = this.#currentSelection;
    if (selection === this.#selection) return;
    this.#selection = selection;
    /** @ignore */
    this.dispatchEvent(new Event('selectionchange', { bubbles: true }));
  };
}
