import { html, type TemplateResult } from 'lit';
import { simulateComposedInput } from '../compat/test-dom/simulated-events.js';
import { setState } from '../core/states.js';
import { tokens } from '../core/tokens.js';
import { afterDispatch, finishDispatch } from '../dom/after-dispatch.js';
import { asBoolean, reflect, setAttribute } from '../dom/reflect.js';
import { simpleContent } from '../dom/slots.js';
import { setDescription, setName, type Elements } from '../field/aria-links.js';
import { errorStyles } from '../field/errors.js';
import { FormControl } from '../field/form-control.js';
import { defaultButtonOf, relay, stateForBack } from '../field/forms.js';
import { isSimulated } from '../runtime/environment.js';
import { warnOnce } from '../runtime/warn.js';
import { followClick, wasClaimed } from './press.js';
import { styles } from './styles.js';

function toValueAttribute(value: unknown, checkbox: Element): string | null {
  // A binding that takes the checkbox for a text field gives it the state as its value.
  if (typeof value === 'boolean')
    warnOnce(
      checkbox,
      'a boolean value does not tick it. Bind checked. In Vue, v-model needs type="checkbox", or Checkbox from cardstock-elements/vue.',
    );
  return value === undefined ? null : `${value ?? ''}`;
}

/**
 * A checkbox with a wrapping label and an animated tick. It works in forms as the native one does.
 *
 * @tag cs-checkbox
 * @attr {string} form - The id of the form that it belongs to, if it is not inside that form.
 * @attr {boolean} autofocus - Takes the focus when the page or its dialog opens.
 * @slot - The label.
 * @slot hint - The hint, when it needs markup.
 * @slot error - The error, when it needs markup. It counts only while it has text.
 * @csspart control - The native `<input>`, which takes clicks and draws the focus ring.
 * @csspart box - The `<svg>` that draws the box and its tick.
 * @csspart label - The text of the label.
 * @csspart hint - The hint.
 * @csspart error - The error text.
 * @cssprop [--cs-accent] - The colour of a ticked box, and of the focus ring.
 * @cssprop [--cs-surface] - The colour of the tick.
 * @cssprop [--cs-muted] - The colour of an empty box, and of the hint.
 * @cssprop [--cs-danger] - The colour of an invalid box and its error.
 * @cssstate checked - It is ticked.
 * @cssstate indeterminate - It shows a dash.
 * @cssstate user-invalid - It is invalid, and the user has changed it or tried to submit it.
 * @cssstate error - It looks invalid: it has an error or `aria-invalid`, or it is `user-invalid`.
 * @fires {Event} input - The user has ticked or cleared it.
 * @fires {Event} change - The user has ticked or cleared it. This comes straight after `input`.
 * @fires {Event} invalid - A check has found it invalid.
 */
export class CsCheckbox extends FormControl<HTMLInputElement> {
  static override styles = [tokens, errorStyles, styles];

  static override properties = {
    hint: {},
    checked: { type: Boolean, attribute: false, noAccessor: true },
    indeterminate: { type: Boolean, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'checked', 'value'];
  }

  static {
    reflect(this, {
      defaultChecked: { ...asBoolean, attribute: 'checked' },
      value: { read: (text) => text ?? 'on', write: toValueAttribute },
    });
  }

  /**
   * Whether it is ticked at first and after a reset.
   * @attr checked
   * @reflect
   * @default false
   */
  declare defaultChecked: boolean;

  /**
   * What the form submits while it is ticked.
   * @attr value
   * @reflect
   * @default 'on'
   */
  declare value: string;

  /** Help text. It is shown under the label, and screen readers read it with the checkbox. */
  hint = '';

  /** Always `checkbox`. Vue's `v-model` and form libraries read it. */
  type = 'checkbox';

  /** The state once it has been pressed or set. Before that, the default counts. */
  #dirtyChecked?: boolean;
  #appliedDefault = false;
  #indeterminate = false;

  constructor() {
    super();
    const original = this.clonedPart<HTMLInputElement>('control');
    if (original?.hasAttribute('data-dirty')) this.#dirtyChecked = original.checked;
    this.#indeterminate = !!original?.indeterminate;
    // Off the page, there is no window to hear the click first.
    this.addEventListener('click', this.beforeEvent, true);
  }

  /** Whether it is ticked. Setting it fires no event. */
  get checked(): boolean {
    return this.control?.checked ?? this.#dirtyChecked ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    this.#dirtyChecked = !!checked;
    if (this.hasUpdated && this.control) this.control.checked = checked;
    this.requestUpdate();
  }

  /** Shows a dash, which means "some of these". A press clears it, and the form ignores it. */
  get indeterminate(): boolean {
    return this.control?.indeterminate ?? this.#indeterminate;
  }

  set indeterminate(indeterminate: boolean) {
    this.#indeterminate = !!indeterminate;
    if (this.hasUpdated && this.control) this.control.indeterminate = indeterminate;
    this.requestUpdate();
  }

  /** Presses the checkbox, and does not move the focus. */
  override click(): void {
    super.click();
    this.syncForm();
  }

  /** @internal A click that is sent to it has had its effect by the time this returns. */
  override dispatchEvent(event: Event): boolean {
    const isAllowed = super.dispatchEvent(event);
    finishDispatch(event);
    return isAllowed || wasClaimed(event);
  }

  /** @internal Copies the state even where the shadow root is not clonable. */
  override cloneNode(deep?: boolean): Node {
    const copy = super.cloneNode(deep) as this;
    if (this.#dirtyChecked !== undefined) copy.checked = this.checked;
    copy.indeterminate = this.indeterminate;
    return copy;
  }

  override formResetCallback(): void {
    this.#dirtyChecked = undefined;
    if (this.control) this.control.checked = this.defaultChecked;
    super.formResetCallback();
  }

  formStateRestoreCallback(state: string | null): void {
    if (state) this.checked = state === 'true';
    // Chromium 156 has put the old value in the form's data either way.
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`
      <div id="row">
        <input
          id="control"
          part="control"
          type="checkbox"
          aria-labelledby="label"
          ?autofocus=${this.hasAttribute('autofocus')}
          ?checked=${this.#dirtyChecked ?? this.defaultChecked}
          @change=${this.#relayChange}
          @keypress=${this.#submitOnEnter}
        />
        <svg part="box" viewBox="0 0 24 24" aria-hidden="true">
          <rect x="4" y="4" width="16" height="16" rx="3" />
          <path id="tick" d="m7.5 12.3 3 3 6-6.4" />
          <path id="dash" d="M8 12h8" />
        </svg>
        <span id="label" part="label"><slot></slot></span>
        ${this.errorController.renderHelp(this.hint)}
      </div>
    `;
  }

  /** @internal */
  protected override beforeEvent(event: Event): void {
    super.beforeEvent(event);
    const { control } = this;
    if (!control) return;
    const readPress = (): void => {
      this.#dirtyChecked = control.checked;
      this.syncForm();
    };
    if (event.type === 'click') {
      followClick(event as MouseEvent, this, control, this.#indeterminate, readPress);
    } else if (event.type === 'input' && event.composedPath()[0] === control) {
      readPress();
    }
  }

  /** @internal */
  protected override updateControl(control: HTMLInputElement, isNew: boolean): void {
    const { defaultChecked } = this;
    if (isNew) {
      // A box from a server may have been pressed before the script arrived.
      if (control.checked !== control.defaultChecked) this.#dirtyChecked = control.checked;
      control.indeterminate = this.#indeterminate;
      if (isSimulated) simulateComposedInput(control, this);
    }
    if (isNew || defaultChecked !== this.#appliedDefault) {
      control.checked = this.#dirtyChecked ?? defaultChecked;
    }
    this.#appliedDefault = defaultChecked;
  }

  /** @internal */
  protected override updateForm(control: HTMLInputElement): void {
    const { checked, indeterminate } = control;
    const internals = this.ownInternals;
    this.#indeterminate = indeterminate;
    // A clone reads this, to know whether to keep the tick or follow its default.
    control.toggleAttribute('data-dirty', this.#dirtyChecked !== undefined);
    internals.setFormValue(checked ? this.value : null, stateForBack(this) ?? '');
    setState(internals, 'checked', checked);
    setState(internals, 'indeterminate', indeterminate);
    super.updateForm(control);
    // Firefox 153 tells screen readers of a box's own validity, whatever aria-invalid says. Until it
    // stops, the box gets its constraints only while it looks invalid.
    const looksInvalid = control.getAttribute('aria-invalid') === 'true';
    control.required = this.required && looksInvalid;
    if (this.customError && !looksInvalid) control.setCustomValidity('');
    const ariaRequired = this.required ? 'true' : this.getAttribute('aria-required');
    setAttribute(control, 'aria-required', ariaRequired);
  }

  /** @internal The box may lack its constraints, so a copy of it gives the browser's verdict. */
  protected override updateValidity(control: HTMLInputElement): void {
    if (!this.required && !this.customError && !control.required)
      return super.updateValidity(control);
    const copy = control.cloneNode() as HTMLInputElement;
    copy.required = this.required;
    copy.setCustomValidity(this.customError);
    this.errorController.setValidity(copy, control);
  }

  /** @internal */
  override get enteredState(): string | undefined {
    return this.#dirtyChecked?.toString();
  }

  /** @internal */
  override get differsFromDefault(): boolean {
    return this.checked !== this.defaultChecked;
  }

  /** @internal */
  override get ownName(): string {
    const nodes = this.byId('label')?.querySelector('slot')?.assignedNodes({ flatten: true });
    return nodes?.map((node) => node.textContent).join('') ?? '';
  }

  /** @internal */
  override nameControl(control: HTMLInputElement, names: Elements, descriptions: Elements): void {
    const own = names.length
      ? undefined
      : this.getAttribute('aria-label') || simpleContent(this, '');
    if (typeof own === 'string') setName(control, own, names, null);
    else setName(control, null, names, own ?? this.byId('label'));
    setDescription(control, descriptions, this.errorController.description, this.byId('hint'));
  }

  #relayChange(event: Event): void {
    this.errorController.touch();
    relay(event, this);
  }

  #submitOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    afterDispatch(event, () => {
      if (this.form && !event.defaultPrevented) defaultButtonOf(this.form)?.click();
    });
  }
}
