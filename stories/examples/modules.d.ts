/** Vite gives a file's text for an import that ends in `?raw`. */
declare module '*?raw' {
  const text: string;
  export default text;
}

/** The part of Papa Parse that the address book uses. */
declare module 'papaparse' {
  const Papa: {
    parse(
      text: string,
      options: { delimiter: string; newline: string; preview?: number },
    ): { data: string[][]; errors: { code: string; row: number }[] };
  };
  export default Papa;
}
