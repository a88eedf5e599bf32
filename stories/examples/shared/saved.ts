import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { icon } from './icons.js';
import { MemoryStore, StoreError, type Store } from './store.js';

/** An app's data, kept in a store, and the banner that tells the user when that fails. */
export class Saved<Data> {
  data: Data;
  problem?: StoreError;
  readonly #host: ReactiveControllerHost;
  #store: Store<Data> = new MemoryStore();

  /** `initial` is shown until the store holds something. */
  constructor(host: ReactiveControllerHost, initial: Data) {
    this.#host = host;
    this.data = initial;
  }

  load(store: Store<Data> = this.#store): void {
    this.#store = store;
    this.#attempt(() => (this.data = store.load() ?? this.data));
  }

  /** Takes the new data only if the store does, and says whether it did. */
  commit(data: Data): boolean {
    this.#attempt(() => {
      this.#store.save(data);
      this.data = data;
    });
    return !this.problem;
  }

  /** Takes the new data even if the store does not, so that nothing that was typed is lost. */
  keep(data: Data): void {
    this.data = data;
    this.commit(data);
  }

  renderProblem(): TemplateResult | typeof nothing {
    if (!this.problem) return nothing;
    const { kind, message, savedText } = this.problem;
    const save = (overwrite: boolean) => () =>
      this.#attempt(() => this.#store.save(this.data, { overwrite }));
    const retry = html`<button @click=${save(false)}>Try again</button>`;
    const remedies = {
      unavailable: retry,
      full: retry,
      unreadable: html`
        <button @click=${() => download(savedText)}>Download it</button>
        <button @click=${save(true)}>Replace it</button>
      `,
      changed: html`
        <button @click=${() => this.load()}>Load that version</button>
        <button @click=${save(true)}>Keep this one</button>
      `,
    };
    return html`
      <div class="problem">
        ${icon('alert')}
        <p role="alert" dir="auto"><b>Changes are not being saved.</b> ${message}</p>
        ${remedies[kind]}
      </div>
    `;
  }

  #attempt(work: () => void): void {
    try {
      work();
      this.problem = undefined;
    } catch (error) {
      if (!(error instanceof StoreError)) throw error;
      this.problem = error;
    }
    this.#host.requestUpdate();
  }
}

function download(text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: 'saved-data.txt' }).click();
  URL.revokeObjectURL(href);
}
