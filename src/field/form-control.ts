import type { PropertyDeclarations } from 'lit';
import { undoResets } from '../compat/css/resets.js';
import { RestoreController } from '../compat/morphing/restoring.js';
import { CardstockElement } from '../core/base-element.js';
import { attachInternals, isDisabled } from '../core/internals.js';
import { flushContentChanges, watchContent } from '../dom/content-changes.js';
import { isInDialog } from '../dom/dialogs.js';
import { asBoolean, asString, reflect, setAttribute } from '../dom/reflect.js';
import { isServer } from '../runtime/environment.js';
import { ARIA_REFERENCES, ARIA_VALUES, passRole, type Elements } from './aria-links.js';
import { listenEarly, watchTreeOf } from './early-events.js';
import { ErrorController } from './errors.js';
import { runCheck } from './forms.js';
import { NameController } from './naming.js';

type Validation = 'disabled' | 'validity' | 'validationMessage' | 'setCustomValidity';

/** What a field needs of the control inside it. A field that is valid may put off building one. */
export type InnerControl = (HTMLElement & Pick<HTMLInputElement, Validation>) | undefined;

export type Field = FormControl<InnerControl>;

/** Firefox 153 validates no control in a clonable root, so it does without one until it does. */
function validatesInClonableRoot(): boolean {
  const root = document.createElement('div').attachShadow({ mode: 'open', clonable: true });
  return root.appendChild(document.createElement('input')).willValidate;
}

/**
 * An element that stands in a form for the control with the id `control` in its shadow root.
 *
 * It updates synchronously, where Lit would wait for a microtask. As with a native control, the
 * form's data is then right straight after a write. Its name, its errors and what it keeps in a
 * morph each have a controller.
 */
export abstract class FormControl<Control extends InnerControl> extends CardstockElement {
  static formAssociated = true;

  // A clonable root takes the control's state along when the field or an ancestor is cloned.
  static override shadowRootOptions: ShadowRootInit = {
    mode: 'open',
    delegatesFocus: true,
    clonable: !isServer && validatesInClonableRoot(),
  };

  static override properties: PropertyDeclarations = {
    error: {},
    inlineErrors: { type: Boolean, reflect: true, attribute: 'inline-errors' },
  };

  /** @internal The attributes that are copied to the inner control. */
  protected static forwarded = ['required', 'title', 'lang', 'translate', ...ARIA_VALUES];

  /** @internal The roles that HTML allows on the native control. */
  protected static roles = ['checkbox', 'switch', 'menuitemcheckbox', 'option', 'button'];

  /** @internal */
  protected static override ownAttributes = ['tabindex'];

  static override get observedAttributes(): string[] {
    const others = [...this.forwarded, 'role', 'aria-invalid', ...Object.keys(ARIA_REFERENCES)];
    return [
      ...super.observedAttributes,
      ...others,
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
    ];
  }

  static {
    reflect(this, { name: asString, disabled: asBoolean, required: asBoolean });
  }

  /**
   * The name under which the form submits the value.
   * @attr name
   * @reflect
   * @default ''
   */
  declare name: string;

  /**
   * The user cannot change or focus it, and the form leaves it out.
   * @attr disabled
   * @reflect
   * @default false
   */
  declare disabled: boolean;

  /**
   * The form cannot be submitted until it is filled in.
   * @attr required
   * @reflect
   * @default false
   */
  declare required: boolean;

  /**
   * An error from a server or a form library. It is shown under the control and spoken, and it does
   * not block a submit.
   */
  error = '';

  /** Shows the message of a failed constraint under the control, in place of the browser's bubble. */
  inlineErrors = false;

  /** @internal Axe 4 would read it if it were `internals`, and take a heading around it for empty. */
  readonly ownInternals = attachInternals(this);

  /** @internal Until it has hydrated, it renders as a server does, which sees no children. */
  rendersAsServer = isServer || (!!this.shadowRoot && !this.shadowRoot.clonable);

  /** @internal The message that was given to `setCustomValidity()`. */
  protected customError = '';

  readonly #nameController: NameController = new NameController(this);

  /** @internal */
  readonly errorController: ErrorController = new ErrorController(this, this.#nameController);

  /** @internal */
  protected readonly restoreController = new RestoreController(this);

  #control?: Control;
  #hasRendered = false;
  #isUpdating = false;

  constructor() {
    super();
    listenEarly(this, (event) => this.beforeEvent(event));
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

  /** Focuses the control, and leaves its selection as it is. */
  override focus(options?: FocusOptions): void {
    this.control?.focus(options);
  }

  /** Clicks the control. */
  override click(): void {
    this.control?.click();
  }

  override connectedCallback(): void {
    if (!this.isInsideField) undoResets(this);
    super.connectedCallback();
    if (!this.isInsideField) watchTreeOf(this);
    this.restoreAttributes();
    this.performUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#nameController.hasReferences ||= name in ARIA_REFERENCES;
    if (this.#control && this.#forwarded.includes(name)) setAttribute(this.#control, name, text);
    super.attributeChangedCallback(name, old, text);
    if (name !== 'tabindex') this.requestUpdate();
  }

  formAssociatedCallback(): void {
    watchTreeOf(this);
    this.syncForm();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  formResetCallback(): void {
    this.errorController.reset();
    this.requestUpdate();
  }

  abstract formStateRestoreCallback(state: string): void;

  /** @internal Drops what was entered, because a morph has brought the server's value. */
  takeDefault(): void {
    this.formResetCallback();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<CardstockElement['requestUpdate']>): void {
    // The same error after another try is news to the user, though it is no change to Lit.
    if (change[0] === 'error' && this.hasUpdated && !this.errorController.isTyping) {
      this.errorController.repeat();
      super.requestUpdate();
    }
    super.requestUpdate(...change);
    if (this.hasUpdated) this.performUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (!this.shadowRoot?.clonable) return super.createRenderRoot();
    // Lit can neither update nor hydrate the nodes of a clone, so they are rendered anew.
    this.shadowRoot.replaceChildren();
    this.adoptStyles();
    return this.shadowRoot;
  }

  protected override performUpdate(): void {
    if (isServer || this.#isUpdating || this.hasAttribute('defer-hydration')) return;
    this.#isUpdating = true;
    try {
      // An update can ask for another, as when it finds an error to show.
      while (this.isUpdatePending) {
        super.performUpdate();
        this.afterRender();
      }
    } finally {
      this.#isUpdating = false;
    }
  }

  /** @internal Unlike Lit's `updated()`, this may ask for another update with no warning. */
  protected afterRender(): void {
    const control = (this.byId('control') ?? undefined) as Control;
    const isNew = control !== this.#control;
    this.#control = control;
    if (!this.#hasRendered) this.observeContent();
    this.#hasRendered = true;
    if (control && isNew) {
      for (const name of this.getAttributeNames()) {
        if (this.#forwarded.includes(name)) setAttribute(control, name, this.getAttribute(name));
      }
    }
    if (control) control.disabled = isDisabled(this);
    control?.setCustomValidity(this.customError);
    this.updateControl(control, isNew);
    this.updateForm(control);
    passRole(this, control, (this.constructor as typeof FormControl).roles);
    this.#nameController.update();
    if (!this.rendersAsServer) return;
    this.rendersAsServer = false;
    this.requestUpdate();
  }

  /** The inner control, rendered on demand. There is none on a server, or before hydration. */
  protected get control(): Control | undefined {
    if (!this.hasUpdated) this.performUpdate();
    return this.#control;
  }

  /** @internal A field that is the inner control of another leaves the page to that one. */
  get isInsideField(): boolean {
    return (this.getRootNode() as ShadowRoot).host instanceof FormControl;
  }

  /** @internal In the constructor of a clone, this finds the copy of one of the original's parts. */
  protected clonedPart<Part extends HTMLElement>(id: string): Part | null {
    return this.shadowRoot?.clonable ? (this.byId(id) as Part | null) : null;
  }

  /** @internal */
  byId(id: string): HTMLElement | null {
    return this.shadowRoot?.getElementById(id) ?? null;
  }

  /** @internal Whether to render a slot. Unused ones are left out, as each node slows mounting. */
  usesSlot(name: string): boolean {
    const children = this.firstElementChild ? [...this.children] : [];
    return this.rendersAsServer || children.some((child) => child.slot === name);
  }

  /** @internal Brings the form up to date with whatever has happened to the control. */
  syncForm(): void {
    flushContentChanges();
    if (this.isUpdatePending) this.performUpdate();
    else if (this.#hasRendered) this.updateForm(this.#control as Control);
  }

  /** @internal */
  protected observeContent(): void {
    watchContent(this, (records) => {
      this.contentChanged?.(records);
      this.requestUpdate();
    });
  }

  /** @internal Runs when the element's children have changed. */
  protected contentChanged?(records: MutationRecord[]): void;

  /** @internal Runs before the page hears an event of this field or its form. */
  protected beforeEvent(event: Event): void {
    this.restoreController.beforeEvent(event);
    this.errorController.beforeEvent(event);
    // An outside <label> clicks the host, and not every browser passes the focus on.
    if (event.type === 'click' && event.isTrusted && event.composedPath()[0] === this) this.focus();
  }

  /** @internal Brings the inner control up to date. `isNew` is true the first time it is seen. */
  protected abstract updateControl(control: Control, isNew: boolean): void;

  /** @internal Gives the form the control's validity, and renders nothing. Subclasses add the value. */
  protected updateForm(control: Control): void {
    this.updateValidity(control);
    this.errorController.update();
    if (control) setAttribute(control, 'aria-invalid', this.errorController.ariaInvalid);
  }

  /** @internal */
  protected updateValidity(control: Control): void {
    this.errorController.setValidity(control);
  }

  /** @internal Points the inner control at the elements outside that name and describe the host. */
  abstract nameControl(control: Control, names: Elements, descriptions: Elements): void;

  /** @internal The text of the field's own label. */
  abstract get ownName(): string;

  /** @internal What the user or a script has entered, as `formStateRestoreCallback()` takes it. */
  abstract get enteredState(): string | undefined;

  /** @internal */
  abstract get differsFromDefault(): boolean;

  /** @internal A message that is shown in place of any other error. */
  get refusal(): string {
    return '';
  }

  /** @internal */
  protected override restoreAttributes(): void {
    if (!isServer && !this.hasAttribute('tabindex') && isInDialog(this)) this.tabIndex = 0;
  }

  get #forwarded(): string[] {
    return (this.constructor as typeof FormControl).forwarded;
  }
}
