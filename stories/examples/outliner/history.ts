export type Direction = 'undo' | 'redo';

/** What the user did, such as “delete “Ink””, and the id of the row that it was done to. */
export interface Change {
  name: string;
  id: string;
}

/** The versions before and after the present one. They share most of their data, so all are kept. */
export class History<Data> {
  /** Setting this makes a change that is not a step of its own. */
  present: Data;
  readonly #steps: Record<Direction, { data: Data; change: Change }[]> = { undo: [], redo: [] };

  constructor(present: Data) {
    this.present = present;
  }

  can(direction: Direction): boolean {
    return this.#steps[direction].length > 0;
  }

  record(data: Data, change: Change): void {
    this.#steps.undo.push({ data: this.present, change });
    this.#steps.redo = [];
    this.present = data;
  }

  /** Returns the change that was undone or redone, if there was one. */
  go(direction: Direction): Change | undefined {
    const step = this.#steps[direction].pop();
    if (!step) return undefined;
    this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ ...step, data: this.present });
    this.present = step.data;
    return step.change;
  }
}

/** Reads Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y, also with Command. A text field keeps them for its own undo. */
export function directionOf(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  if (event.composedPath()[0] instanceof HTMLTextAreaElement) return undefined;
  // On a keyboard without Latin letters, the key's position counts.
  const letter = /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.slice(3);
  if (letter === 'Z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'Y' && event.ctrlKey ? 'redo' : undefined;
}
