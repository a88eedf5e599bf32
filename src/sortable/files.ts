import { hoverOverRows, OutsideDrops, takesFiles, type Participant } from '../drag/engine.js';

/** Has a list take files. Most lists take none, so its listeners are added only when it does. */
export class ListFiles {
  readonly #list: Participant;
  #drops?: OutsideDrops;

  constructor(list: Participant) {
    this.#list = list;
  }

  /** Call it when `accept` may have changed. */
  update(): void {
    if (takesFiles(this.#list.host)) this.#start();
  }

  disconnect(): void {
    this.#drops?.leave();
  }

  /** Opens the browser's file picker, and drops the choice at `index`. */
  pick(accept: string, index: number | undefined): void {
    const { host, tree } = this.#list;
    if (!takesFiles(host) && !(tree && takesFiles(tree.host)))
      throw new DOMException('showPicker(): the list needs accept="files".', 'InvalidStateError');
    if (host.disabled || host.swap) return;
    const root = host.shadowRoot!;
    root.querySelector('input')?.remove();
    const input = host.ownerDocument.createElement('input');
    Object.assign(input, { type: 'file', multiple: true, hidden: true, accept });
    // The click is not the user's, and the page has heard theirs already.
    input.addEventListener('click', (event) => event.stopPropagation());
    input.addEventListener('change', () => {
      const files = [...input.files!];
      input.remove();
      if (files.length) this.#start().deliver({ dragType: 'files', files }, index);
    });
    // Safari may discard an input that is not on the page while its picker is open.
    root.append(input);
    input.click();
  }

  #start(): OutsideDrops {
    return (this.#drops ??= new OutsideDrops(this.#list, hoverOverRows));
  }
}
