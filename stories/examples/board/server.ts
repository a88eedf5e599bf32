/** Stands for your API. `save` resolves once a change is stored, and rejects with the reason if not. */
export interface Server {
  save(change: object): Promise<void>;
}

const EXCUSES = ['The server is too busy.', 'The server timed out.', 'The board was locked.'];

/** Answers after `delay` ms, and refuses a share of the changes, from 0 to 1, at random. */
export function pretendServer({ delay = 700, refusals = 0.2 } = {}): Server {
  return {
    async save() {
      await new Promise((resolve) => setTimeout(resolve, delay));
      if (Math.random() < refusals)
        throw new Error(EXCUSES[Math.floor(Math.random() * EXCUSES.length)]);
    },
  };
}
