import { nameOf } from '../../drag/model/names.js';
import type { ListRow, Participant } from '../../drag/model/participants.js';
import { rowsFrom } from '../model/rows.js';

/** After a pause this long, a letter starts a new search. */
const PAUSE = 1000;

/** Neither case nor accents count. */
const simplify = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .trimStart();

/** Finds a row by the first letters of its name. */
export class TypeAhead {
  readonly #tree: Participant;
  #typed = '';
  #lastTime = 0;

  constructor(tree: Participant) {
    this.#tree = tree;
  }

  reset(): void {
    this.#typed = '';
  }

  /** The row that the letters so far lead to from `row`. A space counts only inside a name. */
  find({ key, timeStamp }: KeyboardEvent, row: ListRow): ListRow | undefined {
    if (timeStamp - this.#lastTime > PAUSE) this.reset();
    this.#lastTime = timeStamp;
    const typed = (this.#typed = simplify(this.#typed + key));
    const [first] = typed;
    if (!first) return undefined;
    const starts = (text: string, { item }: ListRow): boolean =>
      simplify(nameOf(item)).startsWith(text);
    // The same letter again and again goes through the rows that start with it.
    const isRepeat = [...typed].every((letter) => letter === first);
    if (!isRepeat && starts(typed, row)) return row;
    for (const start of [row, undefined]) {
      for (const each of rowsFrom(this.#tree, start, 1)) {
        if (starts(isRepeat ? first : typed, each)) return each;
        if (each.item === row.item) return undefined;
      }
    }
    return undefined;
  }
}
