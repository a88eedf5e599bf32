import { copies } from '../drag/clone.js';
import { rootOf } from '../drag/dom.js';
import type { ItemList } from '../drag/item-list.js';
import { rememberLayout } from '../drag/slide.js';

export interface NamedHost extends HTMLElement {
  name?: string;
  disabled: boolean;
}

/**
 * Submits a list's keys with its form, and resets their order. The list is not form-associated, as
 * browsers withhold clicks from everything inside a disabled control.
 */
export class FormOrder {
  readonly #host: NamedHost;
  readonly #list: ItemList;
  #listening?: AbortController;
  /** The items before the library's first change. Weak, as the page may discard any of them. */
  #original?: WeakRef<HTMLElement>[];
  /** Items that the library took off the page, which a reset brings back. */
  readonly #removed = new Set<HTMLElement>();

  constructor(host: NamedHost, list: ItemList) {
    this.#host = host;
    this.#list = list;
  }

  /** Follows the form, if the list is on the page and has a name. */
  connect(): void {
    const host = this.#host;
    this.#listening?.abort();
    if (!host.name || !host.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    const root = rootOf(host);
    const isOurs = (event: Event): boolean => event.target === host.closest('form');
    const submit = (event: Event): void => {
      if (!isOurs(event) || host.disabled || host.closest('fieldset:disabled')) return;
      for (const key of this.#list.keys)
        if (key) (event as FormDataEvent).formData.append(host.name!, key);
    };
    // Ahead of the page's own listeners for the data, and after those that may cancel a reset.
    root.addEventListener('formdata', submit, { signal, capture: true });
    root.addEventListener(
      'reset',
      (event) => isOurs(event) && !event.defaultPrevented && this.#reset(),
      { signal },
    );
  }

  willEdit(removed: HTMLElement[]): void {
    if (!this.#host.name) return;
    this.#original ??= this.#list.items.map((item) => new WeakRef(item));
    for (const item of removed) this.#removed.add(item);
  }

  #reset(): void {
    const list = this.#list;
    if (!this.#original || list.controlled) return;
    const replay = rememberLayout(list);
    const original = new Set(this.#original.flatMap((reference) => reference.deref() ?? []));
    const later = list.items.filter((item) => !original.has(item));
    for (const item of original) {
      if (item.isConnected || this.#removed.has(item)) list.insert(item, later[0] ?? null);
    }
    for (const item of later) if (copies.has(item)) item.remove();
    this.#original = undefined;
    this.#removed.clear();
    replay();
  }
}
