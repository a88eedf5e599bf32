import { rootOf } from '../drag/dom/elements.js';
import { isDisabled, participants } from '../drag/model/participants.js';

export interface NamedHost extends HTMLElement {
  name?: string;
}

/**
 * Has a list or a tree take part in the form around it. Neither is form-associated, as browsers
 * withhold clicks from everything inside a disabled control. Reading the keys in `formdata` also
 * makes the form's data right as soon as the page has changed the rows.
 */
export class FormLink {
  readonly #host: NamedHost;
  readonly #findValues: () => string[];
  readonly #reset?: () => void;
  #listening?: AbortController;

  constructor(host: NamedHost, findValues: () => string[], reset?: () => void) {
    this.#host = host;
    this.#findValues = findValues;
    this.#reset = reset;
  }

  /** Follows the form around the host, if there is one. Call it on connection and on disconnection. */
  connect(): void {
    const host = this.#host;
    this.#listening?.abort();
    if (!host.isConnected || !host.closest('form')) return;
    const { signal } = (this.#listening = new AbortController());
    const root = rootOf(host);
    const isOurs = (event: Event): boolean => event.target === host.closest('form');
    const submit = (event: Event): void => {
      if (!isOurs(event) || !host.name) return;
      if (isDisabled(participants.of(host)!) || host.closest('fieldset:disabled')) return;
      for (const value of this.#findValues())
        (event as FormDataEvent).formData.append(host.name, value);
    };
    // The data is added before the page's listeners read it. A reset waits for those that may cancel it.
    root.addEventListener('formdata', submit, { signal, capture: true });
    root.addEventListener(
      'reset',
      (event) => isOurs(event) && !event.defaultPrevented && this.#reset?.(),
      { signal },
    );
  }
}
