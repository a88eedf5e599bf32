import { isServer, LitElement, type PropertyDeclarations } from 'lit';
import { findLabels } from './outside-labels.js';
import { setState } from './states.js';

/** What a form control needs of the control inside it. */
export type InnerControl = HTMLElement &
  Pick<HTMLInputElement, 'disabled' | 'validity' | 'validationMessage' | 'setCustomValidity'>;

export type Elements = readonly Element[];

/**
 * Takes part in a form on behalf of the control with the id `control` in its shadow root.
 *
 * It updates synchronously, where Lit would wait a microtask: as with a native control, the form's
 * data and validity are right straight after a write.
 */
export abstract class FormControl<Control extends InnerControl> extends LitElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  // Decorators and their helper would add a twentieth to the size of each control.
  static override properties: PropertyDeclarations = {
    name: { reflect: true, useDefault: true },
    disabled: { type: Boolean, reflect: true },
    required: { type: Boolean, reflect: true },
  };

  /** @internal Attributes that are copied to the inner control. */
  protected static forwarded = ['required', 'aria-invalid'];

  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      ...this.forwarded,
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
    ];
  }

  /** The name under which the form submits the value. */
  name = '';

  /** Takes no input, and is left out of the form's data. */
  disabled = false;

  /** Keeps the form from submitting until it is filled in. */
  required = false;

  // Axe reads a property named `internals`, and then takes a heading round the host for empty.
  /** @internal */
  protected readonly ownInternals = this.attachInternals();
  #control?: Control;
  #labels: Element[] = [];
  #updating?: boolean;
  #customError = '';
  #showsErrors?: boolean;

  constructor() {
    super();
    // An outside <label> clicks the host. Listeners hear the inner control's click in its place.
    this.addEventListener(
      'click',
      (event) => {
        if (event.composedPath()[0] !== this) return;
        event.stopImmediatePropagation();
        this.focus();
        this.click();
      },
      true,
    );
    this.addEventListener('change', () => this.#showErrors(true));
    // A silent checkValidity() fires `invalid` too, but only a report goes on to move the focus.
    this.addEventListener('invalid', () =>
      setTimeout(() => this.matches(':focus-within') && this.#showErrors(true)),
    );
    // Nothing tells a control of a label that comes later than itself.
    this.addEventListener('focusin', () => this.#findLabels());
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.ownInternals.form;
  }

  /** The `<label>` elements outside it that name it. */
  get labels(): NodeList {
    return this.ownInternals.labels;
  }

  /** Which constraints the value fails. */
  get validity(): ValidityState {
    return this.#current.validity;
  }

  /** Why the value is invalid, in the browser's language, or an empty string. */
  get validationMessage(): string {
    return this.willValidate ? this.ownInternals.validationMessage : '';
  }

  /** Whether the form checks it before submitting. */
  get willValidate(): boolean {
    return this.#current.willValidate;
  }

  /** Whether the value is valid. If not, fires `invalid`. */
  checkValidity(): boolean {
    return this.#current.checkValidity();
  }

  /** As `checkValidity()`, and shows the user what is wrong. */
  reportValidity(): boolean {
    return this.#current.reportValidity();
  }

  /** Makes it invalid, with this message, until called with an empty string. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.requestUpdate();
  }

  /** Focuses the control, and leaves its selection as it is. */
  override focus(options?: FocusOptions): void {
    this.control?.focus(options);
  }

  /** Acts as a click on the control does. */
  override click(): void {
    this.control?.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    this.#findLabels();
  }

  override attributeChangedCallback(...change: [string, string | null, string | null]): void {
    super.attributeChangedCallback(...change);
    this.requestUpdate();
  }

  formAssociatedCallback(): void {
    this.performUpdate();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  formResetCallback(): void {
    this.#showErrors(false);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.hasUpdated) this.performUpdate();
  }

  protected override performUpdate(): void {
    if (isServer || this.#updating || this.hasAttribute('defer-hydration')) return;
    this.#updating = true;
    try {
      super.performUpdate();
    } finally {
      this.#updating = false;
    }
  }

  protected override updated(): void {
    const control = this.byId('control') as Control;
    const isNew = control !== this.#control;
    this.#control = control;
    for (const name of (this.constructor as typeof FormControl).forwarded) {
      const value = this.getAttribute(name);
      if (value === null) control.removeAttribute(name);
      else if (value !== control.getAttribute(name)) control.setAttribute(name, value);
    }
    control.disabled = this.matches(':disabled');
    control.setCustomValidity(this.#customError);
    this.updateControl(control, isNew);
    this.#name();
    this.updateForm();
  }

  /** The inner control, rendered on demand. There is none on a server, or before hydration. */
  protected get control(): Control | undefined {
    if (!this.hasUpdated) this.performUpdate();
    return this.#control;
  }

  /** @internal Tells the form of the control's validity. Subclasses add the value. A report points at `anchor`. */
  protected updateForm(anchor: HTMLElement = this.#control!): void {
    const { validity, validationMessage } = this.#control!;
    // A disabled control can be invalid with no message, which setValidity() refuses.
    this.ownInternals.setValidity(validity, validationMessage || ' ', anchor);
    setState(this.ownInternals, 'user-invalid', !!this.#showsErrors && this.matches(':invalid'));
  }

  /** @internal */
  protected byId(id: string): HTMLElement {
    return this.shadowRoot!.getElementById(id)!;
  }

  /** @internal Repeats on the host an event that does not leave a shadow root by itself. */
  protected relay(event: Event): void {
    /** @ignore */
    this.dispatchEvent(new Event(event.type, event));
  }

  /** @internal Brings the inner control up to date. `isNew` is true the first time that it is seen. */
  protected abstract updateControl(control: Control, isNew: boolean): void;

  /** @internal Points the inner control at the elements outside that name and describe the host. */
  protected abstract nameControl(control: Control, names: Elements, descriptions: Elements): void;

  get #current(): ElementInternals {
    this.performUpdate();
    return this.ownInternals;
  }

  #showErrors(shows: boolean): void {
    this.#showsErrors = shows;
    this.requestUpdate();
  }

  #findLabels(): void {
    findLabels(this, (labels) => {
      this.#labels = labels;
      if (this.#control) this.#name();
    });
  }

  /** The order of precedence is that of a native control. */
  #name(): void {
    const referenced = this.ariaLabelledByElements ?? [];
    const names = referenced.length || this.ariaLabel ? referenced : this.#labels;
    this.nameControl(this.#control!, names, this.ariaDescribedByElements ?? []);
  }
}
