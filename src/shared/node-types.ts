// A node may come from another window, so `instanceof` cannot tell what it is.

const typeOf = (value: unknown): number | undefined => (value as Node | undefined)?.nodeType;

export const isElement = (value: unknown): value is Element => typeOf(value) === Node.ELEMENT_NODE;

export const isText = (value: unknown): value is Text => typeOf(value) === Node.TEXT_NODE;
