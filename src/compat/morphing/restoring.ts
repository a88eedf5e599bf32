// Turbo 8 and htmx 2 and 4 find native controls by their tags, so their morphs and history caches
// would pass a field by. This can go if they come to handle form-associated custom elements.
import type { ReactiveController, ReactiveElement } from 'lit';

/** Turbo fires these on each element that it makes like the server's. */
export const MORPH_EVENTS = ['turbo:before-morph-attribute', 'turbo:morph-element'] as const;

/** The copy that htmx 2 makes after this event has only the markup. */
export const BEFORE_MARKUP_COPY = 'htmx:beforeHistorySave';

/** The events that concern every field on the page. */
export const PAGE_EVENTS = [
  BEFORE_MARKUP_COPY,
  'turbo:before-cache',
  'htmx:history:cache:before:save',
  'htmx:before:swap',
  'htmx:before:settle',
  'htmx:finally:swap',
] as const;

const SAVED = 'data-cs-entered';

interface Host extends ReactiveElement {
  /** A checkbox has none. */
  defaultValue?: string;
  enteredState: string | undefined;
  differsFromDefault: boolean;
  takeDefault(): void;
  formStateRestoreCallback(state: string): void;
}

/** Has a field keep or lose what the user entered just when a native control does. */
export class RestoreController implements ReactiveController {
  readonly #host: Host;
  #isInTurboMorph = false;
  /** The number of htmx swaps that are under way. */
  #swaps = 0;
  #defaultBeforeSwap?: string;
  #isBeingCopied = false;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  /** Whether a change of an attribute may be the work of a morph. */
  get isMorphing(): boolean {
    return this.#isInTurboMorph || this.#swaps > 0;
  }

  hostConnected(): void {
    this.#restoreSaved();
  }

  hostDisconnected(): void {
    // Off the page, it would not hear the end of the swap. A morph may only be moving it, though.
    if (this.#swaps) queueMicrotask(() => this.#host.isConnected || (this.#swaps = 0));
  }

  beforeEvent(event: Event): void {
    const host = this.#host;
    switch (event.type as (typeof MORPH_EVENTS | typeof PAGE_EVENTS)[number]) {
      case 'turbo:before-cache':
      case 'htmx:history:cache:before:save':
        return this.saveForCopy(host.enteredState);
      case 'turbo:before-morph-attribute':
        this.#isInTurboMorph ||= event.composedPath()[0] === host;
        return;
      case 'turbo:morph-element':
        if (event.composedPath()[0] === host) this.#followMorph();
        return;
      case 'htmx:before:swap':
        if (!this.#swaps++) this.#defaultBeforeSwap = host.defaultValue;
        return;
      case 'htmx:before:settle':
        return this.#followSwap();
      case 'htmx:finally:swap':
        this.#swaps &&= this.#swaps - 1;
    }
  }

  /** Passes a state on in an attribute, which the field has only until the page has been copied. */
  saveForCopy(state: string | undefined): void {
    if (state === undefined) return;
    this.#isBeingCopied = true;
    this.#host.setAttribute(SAVED, state);
    const forget = (): void => {
      this.#isBeingCopied = false;
      this.#host.removeAttribute(SAVED);
    };
    // Turbo clones the page in a timer that it sets straight after the event.
    setTimeout(() => setTimeout(forget));
  }

  #restoreSaved(): void {
    const state = this.#host.getAttribute(SAVED);
    if (state === null || this.#isBeingCopied) return;
    this.#host.removeAttribute(SAVED);
    this.#host.formStateRestoreCallback(state);
  }

  /** Turbo asks the page before it replaces a control's state. An equal value keeps its caret. */
  #followMorph(): void {
    const host = this.#host;
    const attributeName = host.defaultValue === undefined ? 'checked' : 'value';
    const detail = { attributeName, mutationType: 'update' };
    const init = { bubbles: true, cancelable: true, composed: true, detail };
    const question = new CustomEvent('turbo:before-morph-attribute', init);
    if (host.differsFromDefault && host.dispatchEvent(question)) host.takeDefault();
    this.#isInTurboMorph = false;
  }

  /** A morph by htmx replaces a text only if the server's has changed, and the user is elsewhere. */
  #followSwap(): void {
    const host = this.#host;
    const hasChanged = this.#swaps > 0 && host.defaultValue !== this.#defaultBeforeSwap;
    this.#defaultBeforeSwap = host.defaultValue;
    if (hasChanged && (host.getRootNode() as Document).activeElement !== host) host.takeDefault();
    // A page from the history cache may have been morphed into this one.
    this.#restoreSaved();
  }
}
