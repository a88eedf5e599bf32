import { messageOf } from './words.js';

/** Where an app keeps its data. A method that fails throws a `StoreError`, and changes nothing. */
export interface Store<Data> {
  /** What was saved last, if anything was. */
  load(): Data | undefined;
  /** Without `overwrite`, it refuses to replace anything that `load` has not returned. */
  save(data: Data, options?: { overwrite?: boolean }): void;
}

export class StoreError extends Error {
  constructor(
    readonly kind: 'unavailable' | 'full' | 'unreadable' | 'changed',
    message: string,
    /** What the store holds, so that the user can rescue it. */
    readonly savedText = '',
  ) {
    super(message);
  }
}

export class MemoryStore<Data> implements Store<Data> {
  #data?: Data;

  constructor(data?: Data) {
    this.#data = data;
  }

  load(): Data | undefined {
    return this.#data;
  }

  save(data: Data): void {
    this.#data = data;
  }
}

export interface Format<Data> {
  version: number;
  isValid(data: unknown): data is Data;
}

/** Keeps `{ version, data }` as JSON under one key of `localStorage`. */
export class LocalStore<Data> implements Store<Data> {
  readonly #key: string;
  readonly #format: Format<Data>;
  /** The text that was last loaded or saved. Any other is not ours to replace. */
  #known: string | null = null;

  constructor(key: string, format: Format<Data>) {
    this.#key = key;
    this.#format = format;
  }

  load(): Data | undefined {
    const text = this.#read();
    const data = text === null ? undefined : this.#parse(text);
    this.#known = text;
    return data;
  }

  save(data: Data, { overwrite = false } = {}): void {
    const found = this.#read();
    if (!overwrite && found !== null && found !== this.#known) {
      // Throws first if the text is unreadable, which is the better explanation.
      this.#parse(found);
      throw new StoreError('changed', 'Another tab has changed the saved data.');
    }
    const text = JSON.stringify({ version: this.#format.version, data });
    try {
      localStorage.setItem(this.#key, text);
    } catch {
      throw new StoreError('full', 'This browser’s storage is full.');
    }
    this.#known = text;
  }

  #read(): string | null {
    try {
      return localStorage.getItem(this.#key);
    } catch (error) {
      throw new StoreError('unavailable', `This browser allows no storage (${messageOf(error)}).`);
    }
  }

  #parse(text: string): Data {
    const unreadable = (why: string): StoreError =>
      new StoreError('unreadable', `The saved data cannot be read: ${why}.`, text);
    let saved: { version?: unknown; data?: unknown } | null;
    try {
      saved = JSON.parse(text);
    } catch {
      throw unreadable('it is not valid JSON');
    }
    const { version, isValid } = this.#format;
    if (typeof saved?.version === 'number' && saved.version !== version)
      throw unreadable(`it is in format ${saved.version}, and this app knows format ${version}`);
    if (saved?.version !== version || !isValid(saved.data)) throw unreadable('it is damaged');
    return saved.data;
  }
}
