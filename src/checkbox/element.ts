import { html, type TemplateResult } from 'lit';
import { FormControl, type Elements } from '../shared/form-control.js';
import { setState } from '../shared/states.js';
import { tokens } from '../shared/tokens.js';
import { styles } from './styles.js';

const INTERACTIVE = 'a[href],button,input,select,textarea,summary,label';

/**
 * A checkbox with a wrapping label and an animated tick, that takes part in forms as the native
 * one does.
 *
 * @tag cs-checkbox
 * @attr {string} form - The id of the form that it belongs to, if it is not inside that form.
 * @attr {boolean} autofocus - Takes the focus when the page or its dialog opens.
 * @slot - The label.
 * @csspart control - The native `<input>`, which is the target and draws the focus ring.
 * @csspart box - The `<svg>` that draws the box and its tick.
 * @csspart label - The text of the label.
 * @cssprop [--cs-accent] - The colour of a ticked box, and of the focus ring.
 * @cssprop [--cs-surface] - The colour of the tick.
 * @cssprop [--cs-muted] - The colour of an empty box.
 * @cssprop [--cs-danger] - The colour of an invalid box.
 * @cssstate checked - It is ticked.
 * @cssstate indeterminate - It shows a dash.
 * @cssstate user-invalid - It is invalid, and the user has changed it or been told so.
 * @fires {Event} input - The user has ticked or cleared it.
 * @fires {Event} change - The user has ticked or cleared it.
 * @fires {Event} invalid - A check has found it invalid.
 */
export class CsCheckbox extends FormControl<HTMLInputElement> {
  static override styles = [tokens, styles];

  static override properties = {
    defaultChecked: { type: Boolean, reflect: true, attribute: 'checked' },
    value: { reflect: true, useDefault: true },
    checked: { type: Boolean, attribute: false, noAccessor: true },
    indeterminate: { type: Boolean, noAccessor: true },
  };

  /** Whether it is ticked at first and after a reset. */
  defaultChecked = false;

  /** What the form submits while it is ticked. */
  value = 'on';

  /** Always `checkbox`. Vue's `v-model` and form libraries go by it. */
  type = 'checkbox';

  /** Set once it has been pressed or written to. Until then, the default counts. */
  #dirtyChecked?: boolean;
  #appliedDefault = false;
  #indeterminate = false;

  /** Whether it is ticked. Setting it fires no event. */
  get checked(): boolean {
    return this.control?.checked ?? this.#dirtyChecked ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    this.#dirtyChecked = !!checked;
    if (this.hasUpdated) this.control!.checked = checked;
    this.requestUpdate();
  }

  /** Shows a dash, for "some of these". A press clears it, and the form's data ignores it. */
  get indeterminate(): boolean {
    return this.control?.indeterminate ?? this.#indeterminate;
  }

  set indeterminate(indeterminate: boolean) {
    this.#indeterminate = !!indeterminate;
    if (this.hasUpdated) this.control!.indeterminate = indeterminate;
    this.requestUpdate();
  }

  override formResetCallback(): void {
    this.#dirtyChecked = undefined;
    if (this.control) this.control.checked = this.defaultChecked;
    super.formResetCallback();
  }

  formStateRestoreCallback(state: string | null): void {
    if (state) this.checked = state === 'true';
    // Chromium has put the old value in the form's data either way.
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`
      <div @click=${this.#pressByLabel}>
        <input
          id="control"
          part="control"
          type="checkbox"
          aria-labelledby="label"
          ?autofocus=${this.autofocus}
          ?checked=${this.#dirtyChecked ?? this.defaultChecked}
          @input=${this.#readPress}
          @change=${this.relay}
          @keypress=${this.#submitOnEnter}
        />
        <svg part="box" viewBox="0 0 24 24" aria-hidden="true">
          <rect x="4" y="4" width="16" height="16" rx="3" />
          <path id="tick" d="m7.5 12.3 3 3 6-6.4" />
          <path id="dash" d="M8 12h8" />
        </svg>
        <span id="label" part="label"><slot></slot></span>
      </div>
    `;
  }

  /** @internal */
  protected override updateControl(control: HTMLInputElement, isNew: boolean): void {
    const { defaultChecked } = this;
    if (isNew) {
      // A box from a server may have been pressed before the script arrived.
      if (control.checked !== control.defaultChecked) this.#dirtyChecked = control.checked;
      control.indeterminate = this.#indeterminate;
    }
    // At other times a press may be under way, of which only the control knows yet.
    if (isNew || defaultChecked !== this.#appliedDefault) {
      control.checked = this.#dirtyChecked ?? defaultChecked;
    }
    this.#appliedDefault = defaultChecked;
  }

  /** @internal */
  protected override updateForm(): void {
    super.updateForm();
    const { checked, indeterminate, ownInternals: internals } = this;
    internals.setFormValue(checked ? `${this.value}` : null, `${this.#dirtyChecked ?? ''}`);
    setState(internals, 'checked', checked);
    setState(internals, 'indeterminate', indeterminate);
  }

  /** @internal */
  protected override nameControl(
    control: HTMLInputElement,
    names: Elements,
    descriptions: Elements,
  ): void {
    control.ariaLabel = this.ariaLabel;
    control.ariaLabelledByElements =
      this.ariaLabel && !names.length ? null : [...names, this.byId('label')];
    control.ariaDescribedByElements = descriptions.length ? descriptions : null;
  }

  #readPress(): void {
    this.#dirtyChecked = this.checked;
    this.updateForm();
  }

  #submitOnEnter({ key }: KeyboardEvent): void {
    if (key !== 'Enter') return;
    const controls = [...(this.form?.elements ?? [])] as HTMLButtonElement[];
    controls.find(({ type }) => type === 'submit')?.click();
  }

  /**
   * Stands in for a `<label>`, which would send the page two clicks, and which in WebKit takes
   * those meant for a slotted link.
   */
  #pressByLabel(event: Event): void {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(this));
    if (event.defaultPrevented || inside.some((node) => node.matches?.(INTERACTIVE))) return;
    event.preventDefault();
    event.stopPropagation();
    this.focus();
    this.click();
  }
}
