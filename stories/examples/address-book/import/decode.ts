// Works out a text file's encoding.

// eslint-disable-next-line no-control-regex
export const CONTROL_CHARACTER = /[\0-\x08\x0e-\x19\x1b-\x1f]/;
const UNDECODED = /\ufffd/g;
const BEYOND_ASCII = /[\x80-\ufffc]/g;

/** What the user should know about how a file's bytes became text. */
export interface Decoding {
  /** Some of the text was not Unicode and named no charset, so it was read as Windows-1252. */
  isGuess: boolean;
  /** The first line with a character that could not be read. */
  damagedLine?: number;
}

export function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no byte-order mark, look for zeros: one of the two bytes of each Latin letter is zero.
  const start = [...bytes.subarray(0, 200)];
  const isMostlyZero = (half: number): boolean =>
    start.filter((byte, index) => index % 2 === half && !byte).length > start.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  return isMostlyZero(0) ? 'utf-16be' : undefined;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Detects UTF-8 with a few bad bytes. Reading it as Windows-1252 would garble its good letters. */
export function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return !isUtf8(bytes) && count(BEYOND_ASCII) >= count(UNDECODED);
}

const lineOf = (text: string, pattern: RegExp): number =>
  text.slice(0, text.search(pattern)).split(/\r\n?|\n/).length;

/** Returns the text of a file that has one encoding throughout. */
export function decode(bytes: Uint8Array): { text: string; decoding: Decoding } {
  const unicode = utf16Encoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const text = new TextDecoder(unicode ?? 'windows-1252').decode(bytes);
  if (CONTROL_CHARACTER.test(text)) {
    const line = lineOf(text, CONTROL_CHARACTER);
    throw new Error(
      `It is neither a workbook nor plain text: line ${line} holds a control character.`,
    );
  }
  if (!unicode && isDamagedUtf8(bytes)) {
    const line = lineOf(new TextDecoder().decode(bytes), UNDECODED);
    throw new Error(`It is in UTF-8, but line ${line} is not. Retype that line.`);
  }
  // Old DOS programs end a file with Ctrl+Z.
  return { text: text.replaceAll('\x1a', ''), decoding: { isGuess: !unicode } };
}
