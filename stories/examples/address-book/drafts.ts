import type { ReactiveControllerHost } from 'lit';
import { BLANK, type Address, type Entry } from './address.js';

/** What is in the form. Each address has its own draft, so turning to another loses no typing. */
export class Drafts {
  /** The id of the entry that is being edited. Without one, the draft is of a new address. */
  editing?: string;
  readonly #host: ReactiveControllerHost;
  readonly #drafts = new Map<string | undefined, Address>();

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  get current(): Address {
    return this.#drafts.get(this.editing) ?? BLANK;
  }

  write(address: Address): void {
    this.#drafts.set(this.editing, address);
    this.#host.requestUpdate();
  }

  edit({ id, ...address }: Entry): void {
    this.editing = id;
    this.write(this.#drafts.get(id) ?? address);
  }

  /** Goes back to the new address, and keeps this draft. */
  setAside(): void {
    this.editing = undefined;
    this.#host.requestUpdate();
  }

  close(): void {
    this.#drafts.delete(this.editing);
    this.setAside();
  }
}
