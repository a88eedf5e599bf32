/** A key for a new item. Unlike `crypto.randomUUID()`, this also works on a plain HTTP page. */
export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);

export const byId = ({ id }: { id: string }): string => id;
