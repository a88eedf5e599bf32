import type { ItemList } from '../drag/list/item-list.js';
import { participants } from '../drag/model/participants.js';
import { rememberLayout } from '../drag/motion/slide.js';
import { isCopy } from '../drag/styles/clone.js';
import { isSimulated } from '../runtime/environment.js';
import { FormLink, type NamedHost } from './form-link.js';

/** Items that the library took off the page, which a reset brings back to the list they began in. */
const discarded = new WeakSet<Element>();

/** Finds the order of a list inside a row. */
const orders = new WeakMap<Element, FormOrder>();

/** Submits a list's keys with its form, and resets their order. */
export class FormOrder {
  readonly #host: NamedHost;
  readonly #list: ItemList;
  readonly #link: FormLink;
  /** The items before the library's first change. They are held weakly, as the page may discard them. */
  #original?: WeakRef<HTMLElement>[];
  /** Keeps alive what was discarded from this list. */
  readonly #removed = new Set<HTMLElement>();

  constructor(host: NamedHost, list: ItemList) {
    this.#host = host;
    this.#list = list;
    this.#link = new FormLink(
      host,
      () => list.keys.filter(Boolean),
      () => {
        const own = participants.of(host);
        if (!own?.group?.parentOf(own)) this.#resetWithBranches();
      },
    );
    orders.set(host, this);
  }

  connect(): void {
    this.#link.connect();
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

  /** A tree is reset from the top down, as a row may now be inside one that began as its child. */
  #resetWithBranches(): void {
    const tree = participants.of(this.#host)?.group;
    for (const item of this.#reset()) {
      const branch = tree?.branchOf(item);
      const order = branch && orders.get(branch.host);
      if (order) order.#resetWithBranches();
    }
  }

  /** Returns the items that the list began with. */
  #reset(): Iterable<HTMLElement> {
    const list = this.#list;
    if (!this.#original || list.controlled) return list.items;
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
    return original;
  }
}
