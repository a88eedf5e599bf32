import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { plainText } from '../compat/browsers/plain-text.js';
import { setState } from '../core/states.js';
import { setAttribute } from '../dom/reflect.js';
import {
  ARIA_REFERENCES,
  ARIA_VALUES,
  copyReferences,
  describingElements,
  labellingElements,
  passRole,
  type Elements,
} from './aria-links.js';
import { FieldError } from './field-error.js';
import { FormAssociated, type InnerControl } from './form-associated.js';
import { causeOfInvalid, controlsOf, runCheck, watchSilentChecks } from './forms.js';
import { unwatchLabels, watchLabels } from './outside-labels.js';
import { Restorable } from './restorable.js';

/** A field that is validated as a native control is, shows its errors, and has a name. */
export abstract class FormControl<Control extends InnerControl> extends Restorable<Control> {
  static override properties: PropertyDeclarations = {
    error: {},
    inlineErrors: { type: Boolean, reflect: true, attribute: 'inline-errors' },
  };

  /** @internal */
  protected static override forwarded = [...FormAssociated.forwarded, ...ARIA_VALUES];

  /** @internal The roles that HTML allows on the native control. */
  protected static roles = ['checkbox', 'switch', 'menuitemcheckbox', 'option', 'button'];

  static override get observedAttributes(): string[] {
    const others = ['role', 'aria-invalid', ...Object.keys(ARIA_REFERENCES)];
    return [
      ...super.observedAttributes,
      ...others,
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
    ];
  }

  /**
   * An error from a server or a form library. It is shown under the control and spoken, and it does
   * not block a submit.
   */
  error = '';

  /** Shows the message of a failed constraint under the control, in place of the browser's bubble. */
  inlineErrors = false;

  /** @internal */
  protected readonly errorText = new FieldError(this, () => this.#spokenName);

  #labels: Element[] = [];
  #hasReferences = false;
  /** Whether the user has changed the value, or tried to submit it. */
  #isTouched = false;
  /** Whether the validity that the form was last given has a failure. */
  #failsCheck = false;

  constructor() {
    super();
    this.addEventListener('invalid', this.#reportInline);
  }

  /** Which constraints the value fails. */
  get validity(): ValidityState {
    this.syncForm();
    return this.ownInternals.validity;
  }

  /** Why the value is invalid, in the browser's language, or an empty string. */
  get validationMessage(): string {
    return this.willValidate ? this.ownInternals.validationMessage : '';
  }

  /** Whether the form checks it before submitting. */
  get willValidate(): boolean {
    this.syncForm();
    return this.ownInternals.willValidate;
  }

  /** Returns whether the value is valid. If it is not, fires `invalid` and shows nothing. */
  checkValidity(): boolean {
    this.syncForm();
    return runCheck('silent', () => this.ownInternals.checkValidity());
  }

  /** Returns whether the value is valid. If it is not, fires `invalid` and tells the user why. */
  reportValidity(): boolean {
    this.syncForm();
    return runCheck('control', () => this.ownInternals.reportValidity());
  }

  /** Makes it invalid, with this message, until you call this again with an empty string. */
  setCustomValidity(message: string): void {
    this.customError = `${message}`;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isInsideField) return;
    watchLabels(this, (labels) => {
      this.#labels = labels;
      this.#updateNames();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unwatchLabels(this);
    this.errorText.silence();
    // A text that is copied from the page is watched until this update.
    const refers = ['aria-labelledby', 'aria-describedby'].some((name) => this.hasAttribute(name));
    if (!this.#labels.length && !refers) return;
    this.#labels = [];
    this.#updateNames();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#hasReferences ||= name in ARIA_REFERENCES;
    super.attributeChangedCallback(name, old, text);
  }

  formResetCallback(): void {
    this.#isTouched = this.errorText.isTyping = false;
    this.requestUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<FormAssociated<Control>['requestUpdate']>): void {
    // The same error after another try is news to the user, though it is no change to Lit.
    if (change[0] === 'error' && this.hasUpdated && !this.errorText.isTyping) {
      this.errorText.repeat();
      super.requestUpdate();
    }
    super.requestUpdate(...change);
  }

  /** @internal */
  protected override afterRender(): void {
    super.afterRender();
    passRole(this, this.control, (this.constructor as typeof FormControl).roles);
    this.#updateNames();
  }

  /** @internal */
  protected override beforeEvent(event: Event): void {
    super.beforeEvent(event);
    const isOwn = event.composedPath()[0] === this;
    if (event.type === 'click' && isOwn && event.isTrusted) {
      // An outside <label> clicks the host, and not every browser passes the focus on.
      this.focus();
    } else if (event.type === 'invalid' && isOwn && causeOfInvalid() !== 'silent') {
      this.markTouched();
      // The field that gets the focus speaks for the form. The others are read on the way through.
      this.errorText.silence();
    } else if (event.type === 'submit' && this.#isInvalid) {
      // A form with `novalidate` marks its native controls too.
      this.markTouched();
    }
  }

  /** @internal Subclasses add the value. */
  protected override updateForm(control: Control): void {
    const internals = this.ownInternals;
    this.updateValidity(control);
    const isInvalid = this.#isInvalid;
    if (isInvalid && this.form) watchSilentChecks(this.form);

    const isUserInvalid = isInvalid && this.#isTouched;
    const inline = isUserInvalid && this.inlineErrors ? internals.validationMessage : '';
    this.errorText.show(this.refusal || inline);

    // Left to themselves, browsers call a required field invalid before the user has reached it.
    const untouched = isInvalid ? 'false' : null;
    const ariaInvalid =
      isUserInvalid || this.errorText.text
        ? 'true'
        : this.getAttribute('aria-invalid') || untouched;
    this.showInvalid(control, ariaInvalid);
    if (isInvalid) internals.ariaInvalid = 'false';
    setState(internals, 'user-invalid', isUserInvalid);
    setState(internals, 'error', (ariaInvalid ?? 'false') !== 'false');
  }

  /** @internal */
  protected showInvalid(control: Control, ariaInvalid: string | null): void {
    if (control) setAttribute(control, 'aria-invalid', ariaInvalid);
  }

  /** @internal The browser's bubble points at `anchor`. */
  protected updateValidity(control: Control, anchor: HTMLElement | undefined = control): void {
    // Most fields are always valid, and setValidity() is slow.
    if (!control || (control.validity.valid && !this.#failsCheck)) return;
    this.#failsCheck = !control.validity.valid;
    // A disabled control can be invalid with no message, which setValidity() refuses.
    this.ownInternals.setValidity(control.validity, control.validationMessage || ' ', anchor);
  }

  /** @internal A message that is shown in place of any other error. */
  protected get refusal(): string {
    return '';
  }

  /** @internal Records that the user has finished an edit, or tried to submit the value. */
  protected markTouched(): void {
    this.#isTouched = true;
    this.errorText.isTyping = false;
    this.syncForm();
  }

  /** @internal What goes into the `error` part. */
  protected renderErrorText(): TemplateResult | typeof nothing {
    const isUsed = this.errorText.isShown || this.usesSlot('error');
    return isUsed ? this.errorText.render(this.#hidesError) : nothing;
  }

  /** @internal The error and the hint, and whatever is `beside` them, if any of those is in use. */
  protected renderHelp(hint: string, beside?: TemplateResult): TemplateResult | typeof nothing {
    const error = this.renderErrorText();
    if (error === nothing && !hint && !beside && !this.usesSlot('hint')) return nothing;
    return html`<div id="help">
      <div id="error" part="error" ?hidden=${this.#hidesError}>${error}</div>
      <div id="hint" part="hint">
        <slot name="hint"><span>${plainText(hint)}</span></slot>
      </div>
      ${beside}
    </div>`;
  }

  /** @internal The text of the field's own label. */
  protected abstract get ownName(): string;

  /** @internal Points the inner control at the elements outside that name and describe the host. */
  protected abstract nameControl(control: Control, names: Elements, descriptions: Elements): void;

  get #isInvalid(): boolean {
    return this.#failsCheck && this.ownInternals.willValidate;
  }

  /** A server cannot see whether the slot has text, so it leaves the error showing. */
  get #hidesError(): boolean {
    return !this.errorText.isShown && !this.rendersAsServer;
  }

  /** The order of precedence is that of a native control. */
  get #names(): Elements {
    const referenced = labellingElements(this);
    return referenced.length || this.getAttribute('aria-label') ? referenced : this.#labels;
  }

  get #spokenName(): string {
    const outside = this.#names.filter((name) => !name.contains(this));
    return outside.map((name) => name.textContent).join(' ') || this.ariaLabel || this.ownName;
  }

  #updateNames(): void {
    if (!this.hasUpdated || this.isInsideField) return;
    const control = this.control as Control;
    this.nameControl(control, this.#names, describingElements(this));
    if (!control || !this.#hasReferences) return;
    // An editable's control is a field, which has the native one inside it.
    copyReferences(this, control.shadowRoot?.getElementById('control') ?? control);
  }

  /** Takes the place of the browser's report, which focuses the first invalid control. */
  #reportInline(event: Event): void {
    const cause = causeOfInvalid();
    if (!this.inlineErrors || cause === 'silent' || event.defaultPrevented) return;
    event.preventDefault();
    const controls: Element[] = cause === 'form' && this.form ? controlsOf(this.form) : [this];
    const invalid = controls.filter((each) => each.matches(':invalid:not(fieldset)'));
    if (invalid[0] !== this) return;

    // A screen reader reads the error when the focus arrives, as it describes the control.
    if (this.matches(':focus-within')) this.errorText.repeat();
    this.syncForm();
    this.focus();
    // The browser goes on to focus the first control whose `invalid` event was not prevented.
    setTimeout(() => {
      if (invalid.some((each) => each.matches(':focus-within'))) this.focus();
    });
  }
}
