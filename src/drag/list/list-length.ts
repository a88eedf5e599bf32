// What the engine leaves out in a long list, to keep each frame short.

/** The most rows for which each piece of work is done. */
const MOST_ROWS = {
  /** Above this, a pointer enters a list in steps, over three frames. */
  enterAtOnce: 20,
  /** Above this, a visitor that is as wide as the rows is taken to keep its height. */
  measureVisitor: 50,
  /** Above this, only the rows in view are measured for a slide. */
  measureEveryRow: 60,
  /** Above this, the first rows speak for all, hit tests can wait, and slides start in batches. */
  visitEveryRowEachFrame: 200,
  /** Above this, a list on one line always slides, and is not laid out at each move. */
  reflow: 300,
  /** Above this, one layout takes a good part of a frame, so none is spent on looks. */
  layOutForLooks: 2000,
};

export const isTooLongTo = (work: keyof typeof MOST_ROWS, rows: number): boolean =>
  rows > MOST_ROWS[work];
