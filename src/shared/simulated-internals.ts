/** The part of `ElementInternals` that the elements use, for a DOM that has no form association. */
export class SimulatedInternals {
  readonly states = new Set<string>();
  validity: Partial<ValidityState> = { valid: true };
  validationMessage = '';

  readonly #host: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get form(): HTMLFormElement | null {
    const id = this.#host.getAttribute('form');
    if (id === null) return this.#host.closest('form');
    return this.#findAll('form').find((form) => form.id === id) ?? null;
  }

  get labels(): HTMLLabelElement[] {
    const host = this.#host;
    return this.#findAll('label').filter((label) =>
      label.htmlFor ? label.htmlFor === host.id : label.contains(host),
    );
  }

  get willValidate(): boolean {
    return (
      !this.#host.closest('fieldset[disabled]') && !this.#host.matches('[disabled], [readonly]')
    );
  }

  setFormValue(): void {
    // A simulated form has no way to take a value from a custom element.
  }

  setValidity(validity: Partial<ValidityState>, message = ''): void {
    this.validity = validity;
    this.validationMessage = validity.valid ? '' : message;
  }

  checkValidity(): boolean {
    const isValid = !this.willValidate || !!this.validity.valid;
    if (!isValid) this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return isValid;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  #findAll<Tag extends 'form' | 'label'>(tag: Tag): HTMLElementTagNameMap[Tag][] {
    return [...(this.#host.getRootNode() as ParentNode).querySelectorAll(tag)];
  }
}
