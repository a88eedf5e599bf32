import { rootOf } from '../drag/dom/elements.js';
import type { ItemList } from '../drag/list/item-list.js';
import { participants } from '../drag/model/participants.js';
import { rememberLayout } from '../drag/motion/slide.js';
import { isCopy } from '../drag/styles/clone.js';
import { isSimulated } from '../runtime/environment.js';

/** Items that the library took off the page, which a reset brings back to the list they began in. */
const discarded = new WeakSet<Element>();

export interface NamedHost extends HTMLElement {
  name?: string;
  disabled: boolean;
}

/**
 * Submits a list's keys with its form, and resets their order. The list is not form-associated, as
 * browsers withhold clicks from everything inside a disabled control. Reading the keys in `formdata`
 * also makes the form's data right as soon as the page has changed the rows.
 */
export class FormOrder {
  readonly #host: NamedHost;
  readonly #list: ItemList;
  #listening?: AbortController;
  /** The items before the library's first change. They are held weakly, as the page may discard them. */
  #original?: WeakRef<HTMLElement>[];
  /** Keeps alive what was discarded from this list. */
  readonly #removed = new Set<HTMLElement>();

  constructor(host: NamedHost, list: ItemList) {
    this.#host = host;
    this.#list = list;
  }

  /** Follows the form around the list, if there is one. */
  connect(): void {
    const host = this.#host;
    this.#listening?.abort();
    if (!host.isConnected || !host.closest('form')) return;
    const { signal } = (this.#listening = new AbortController());
    const root = rootOf(host);
    const isOurs = (event: Event): boolean => event.target === host.closest('form');
    const submit = (event: Event): void => {
      if (!isOurs(event) || !host.name || host.disabled || host.closest('fieldset:disabled'))
        return;
      for (const key of this.#list.keys)
        if (key) (event as FormDataEvent).formData.append(host.name!, key);
    };
    // The data is added before the page's listeners read it. A reset waits for those that may cancel it.
    root.addEventListener('formdata', submit, { signal, capture: true });
    root.addEventListener(
      'reset',
      (event) => isOurs(event) && !event.defaultPrevented && this.#reset(),
      { signal },
    );
  }

  willEdit(removed: HTMLElement[]): void {
    // A list without a name is reset too, or what it gave to a named one would stay there.
    const form = this.#host.closest('form');
    const isNamedInForm = (element: Element): boolean =>
      !!(element as NamedHost).name && element.closest('form') === form;
    if (!form || !participants.all().some(({ host }) => isNamedInForm(host))) return;
    this.#original ??= this.#list.items.map((item) => new WeakRef(item));
    for (const item of removed) {
      this.#removed.add(item);
      discarded.add(item);
    }
  }

  #reset(): void {
    const list = this.#list;
    if (!this.#original || list.controlled) return;
    const replay = isSimulated ? undefined : rememberLayout(list);
    const original = new Set(this.#original.flatMap((reference) => reference.deref() ?? []));
    const later = list.items.filter((item) => !original.has(item));
    for (const item of original) {
      if (discarded.delete(item) || item.isConnected) list.insert(item, later[0] ?? null);
    }
    for (const item of later) if (isCopy(item)) item.remove();
    this.#original = undefined;
    this.#removed.clear();
    replay?.();
  }
}
