// An id does not reach out of a shadow root, so the input gets a copy of the page's `<datalist>`.
import { setAttribute } from '../dom/reflect.js';
import { hiddenPart } from '../dom/slots.js';
import { windowOf } from '../dom/windows.js';

const COPY_ID = 'suggestions';

export class Suggestions {
  readonly #host: HTMLElement;
  #source: Element | null = null;
  #observer?: MutationObserver;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Follows the list that the host's `list` attribute names, for as long as it is on the page. */
  update(control: Element): void {
    const host = this.#host;
    const id = host.isConnected && control.localName === 'input' && host.getAttribute('list');
    const found = id ? (host.getRootNode() as Document).getElementById(id) : null;
    const source = found?.localName === 'datalist' ? found : null;
    setAttribute(control, 'list', source && COPY_ID);
    if (source === this.#source) return;
    this.#source = source;
    this.#observer?.disconnect();
    this.#copy();
    if (!source) return;
    this.#observer = new (windowOf(host).MutationObserver)(() => this.#copy());
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    this.#observer.observe(source, everything);
  }

  #copy(): void {
    const copy = hiddenPart(this.#host.shadowRoot!, 'datalist', COPY_ID);
    const options = [...(this.#source?.querySelectorAll('option') ?? [])];
    copy.replaceChildren(...options.map((option) => option.cloneNode(true)));
  }
}
