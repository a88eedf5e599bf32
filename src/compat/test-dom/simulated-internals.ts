interface Host extends HTMLElement {
  formResetCallback?(): void;
  formDisabledCallback?(isDisabled: boolean): void;
}

const byHost = new WeakMap<Element, SimulatedInternals>();

/**
 * The part of `ElementInternals` that the elements use. It can go when jsdom (31, jsdom/jsdom#3831)
 * and happy-dom (21, capricorn86/happy-dom#1419) have form association.
 */
export class SimulatedInternals {
  readonly states = new Set<string>();
  validity: Partial<ValidityState>;
  validationMessage = '';

  readonly host: Host;

  #value: FormData | FormDataEntryValue | null = null;

  constructor(host: Host) {
    this.host = host;
    this.validity = host.ownerDocument?.createElement('input').validity ?? { valid: true };
    byHost.set(host, this);
  }

  static of(element: Element): SimulatedInternals | undefined {
    return byHost.get(element);
  }

  get isDisabled(): boolean {
    return this.host.hasAttribute('disabled') || !!this.host.closest('fieldset[disabled]');
  }

  get form(): HTMLFormElement | null {
    const id = this.host.getAttribute('form');
    if (id === null) return this.host.closest('form');
    return this.#findAll('form').find((form) => form.id === id) ?? null;
  }

  get labels(): HTMLLabelElement[] {
    const { host } = this;
    return this.#findAll('label').filter((label) =>
      label.htmlFor ? label.htmlFor === host.id : label.contains(host),
    );
  }

  get willValidate(): boolean {
    return !this.isDisabled && !this.host.hasAttribute('readonly');
  }

  setFormValue(value: FormData | FormDataEntryValue | null): void {
    this.#value = value;
  }

  /** Adds the entries that a browser would submit for the host. */
  appendTo(data: FormData): void {
    const name = this.host.getAttribute('name');
    const value = this.#value;
    if (value === null || this.isDisabled) return;
    if (value instanceof FormData) for (const entry of value) data.append(...entry);
    else if (name) data.append(name, value);
  }

  setValidity(validity: Partial<ValidityState>, message = ''): void {
    this.validity = validity;
    this.validationMessage = validity.valid ? '' : message;
  }

  checkValidity(): boolean {
    const isValid = !this.willValidate || !!this.validity.valid;
    if (!isValid) this.host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return isValid;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  #findAll<Tag extends 'form' | 'label'>(tag: Tag): HTMLElementTagNameMap[Tag][] {
    return [...(this.host.getRootNode() as ParentNode).querySelectorAll(tag)];
  }
}
