import type { ItemList } from '../drag/list/item-list.js';
import { idOf, Selection, type Id, type Rows, type SelectionHost } from './selection.js';

/** The selected items of a `multiple` list. */
export class ListSelection extends Selection {
  readonly #list: ItemList;

  constructor(host: SelectionHost, list: ItemList) {
    super(host);
    this.#list = list;
  }

  /** What a drag of `item` takes: the selection, if the item is part of it. */
  companionsOf(item: HTMLElement): Id[] | undefined {
    if (!this.has(item)) return undefined;
    return this.onlySelectable({ ids: this.inOrder, items: this.#list.items });
  }

  protected get all(): Rows {
    const { items, virtualKeys } = this.#list;
    return { ids: virtualKeys ?? items.map(idOf), items };
  }

  protected range(anchor: Id, item: HTMLElement): Rows | undefined {
    const { ids, items } = this.all;
    const ends = [ids.indexOf(anchor), ids.indexOf(idOf(item))];
    if (ends.includes(-1)) return undefined;
    return { ids: ids.slice(Math.min(...ends), Math.max(...ends) + 1), items };
  }

  protected override markAll(items: readonly HTMLElement[]): void {
    this.#list.editQuietly(() => super.markAll(items));
  }
}
