// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x19\x1b-\x1f]/;
const UNDECODED = /\ufffd/g;
const BEYOND_ASCII = /[\x80-\ufffc]/g;

function utf16Order(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, the zero half of each Latin letter gives it away.
  const start = [...bytes.subarray(0, 200)];
  const isMostlyZero = (half: number): boolean =>
    start.filter((byte, index) => index % 2 === half && !byte).length > start.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  return isMostlyZero(0) ? 'utf-16be' : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

const lineOf = (text: string, pattern: RegExp): number =>
  text.slice(0, text.search(pattern)).split(/\r\n?|\n/).length;

/** Read as Windows-1252, UTF-8 with a few bad bytes would have all its good letters garbled. */
function rejectDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (count(BEYOND_ASCII) >= count(UNDECODED))
    throw new Error(
      `It is in UTF-8, but line ${lineOf(text, UNDECODED)} is not. Retype that line.`,
    );
}

/** A file's text. `isGuess` says that it is not Unicode, and was taken to be Windows-1252. */
export function decode(bytes: Uint8Array): { text: string; isGuess: boolean } {
  const unicode = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const text = new TextDecoder(unicode ?? 'windows-1252').decode(bytes);
  if (CONTROL_CHARACTER.test(text)) {
    const line = lineOf(text, CONTROL_CHARACTER);
    throw new Error(
      `It is neither a workbook nor plain text: line ${line} holds a control character.`,
    );
  }
  if (!unicode) rejectDamagedUtf8(bytes);
  // Old DOS programs end a file with Ctrl+Z.
  return { text: text.replaceAll('\x1a', ''), isGuess: !unicode };
}
