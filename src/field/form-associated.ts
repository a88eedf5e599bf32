import { undoResets } from '../compat/css/resets.js';
import { CardstockElement } from '../core/base-element.js';
import { attachInternals, isDisabled } from '../core/internals.js';
import { flushContentChanges, watchContent } from '../dom/content-changes.js';
import { isInDialog } from '../dom/dialogs.js';
import { asBoolean, asString, reflect, setAttribute } from '../dom/reflect.js';
import { slotted } from '../dom/slots.js';
import { isServer } from '../runtime/environment.js';
import { listenEarly, watchTreeOf } from './early-events.js';

type Validation = 'disabled' | 'validity' | 'validationMessage' | 'setCustomValidity';

/** What a field needs of the control inside it. A field that is valid may put off building one. */
export type InnerControl = (HTMLElement & Pick<HTMLInputElement, Validation>) | undefined;

/** Firefox does not validate a control in a clonable shadow root, which matters more than cloning. */
function validatesInClonableRoot(): boolean {
  const root = document.createElement('div').attachShadow({ mode: 'open', clonable: true });
  return root.appendChild(document.createElement('input')).willValidate;
}

/**
 * An element that stands in a form for the control with the id `control` in its shadow root.
 *
 * It updates synchronously, where Lit would wait for a microtask. As with a native control, the
 * form's data is then right straight after a write.
 */
export abstract class FormAssociated<Control extends InnerControl> extends CardstockElement {
  static formAssociated = true;

  // A clonable root takes the control's state along when the field or an ancestor is cloned.
  static override shadowRootOptions: ShadowRootInit = {
    mode: 'open',
    delegatesFocus: true,
    clonable: !isServer && validatesInClonableRoot(),
  };

  /** @internal The attributes that are copied to the inner control. */
  protected static forwarded = ['required', 'title', 'lang', 'translate'];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.forwarded, 'tabindex'];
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

  // Axe reads a property named `internals`, and then takes a heading around the host for empty.
  /** @internal */
  protected readonly ownInternals = attachInternals(this);

  /** @internal Until it has hydrated, it renders as a server does, which sees no children. */
  protected rendersAsServer = isServer || (!!this.shadowRoot && !this.shadowRoot.clonable);

  /** @internal The message that was given to `setCustomValidity()`. */
  protected customError = '';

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
    this.#showTabStop();
    this.performUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name === 'tabindex') {
      // A morph removes the attributes that the server did not send.
      if (text === null) this.#showTabStop();
      return;
    }
    if (this.#control && this.#forwarded.includes(name)) setAttribute(this.#control, name, text);
    super.attributeChangedCallback(name, old, text);
    this.requestUpdate();
  }

  formAssociatedCallback(): void {
    watchTreeOf(this);
    this.syncForm();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<CardstockElement['requestUpdate']>): void {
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
  protected get isInsideField(): boolean {
    return (this.getRootNode() as ShadowRoot).host instanceof FormAssociated;
  }

  /** @internal In the constructor of a clone, this finds the copy of one of the original's parts. */
  protected clonedPart<Part extends HTMLElement>(id: string): Part | null {
    return this.shadowRoot?.clonable ? (this.byId(id) as Part | null) : null;
  }

  /** @internal */
  protected byId(id: string): HTMLElement | null {
    return this.shadowRoot?.getElementById(id) ?? null;
  }

  /** @internal Whether to render a slot. Unused ones are left out, as each node slows mounting. */
  protected usesSlot(name: string): boolean {
    return this.rendersAsServer || !!slotted(this, name);
  }

  /** @internal Repeats on the host an event that does not leave a shadow root by itself. */
  protected relay(event: Event): void {
    /** @ignore */
    this.dispatchEvent(new Event(event.type, event));
  }

  /** @internal Brings the form up to date with whatever has happened to the control. */
  protected syncForm(): void {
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
  protected abstract beforeEvent(event: Event): void;

  /** @internal Brings the inner control up to date. `isNew` is true the first time it is seen. */
  protected abstract updateControl(control: Control, isNew: boolean): void;

  /** @internal Gives the form the control's value and validity. It renders nothing. */
  protected abstract updateForm(control: Control): void;

  #showTabStop(): void {
    if (!isServer && !this.hasAttribute('tabindex') && isInDialog(this)) this.tabIndex = 0;
  }

  get #forwarded(): string[] {
    return (this.constructor as typeof FormAssociated).forwarded;
  }
}
