/** "1 card", "3 cards". */
export const countOf = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
