// Splits a vCard file into cards and their properties. This comes before decoding, because in
// version 2.1 each property may have its own charset, and any version may fold in mid-character.

/** One property as it is in the file. Each character of its strings stands for one byte. */
export interface RawProperty {
  lineNumber: number;
  /** In upper case, and without its group: "TEL" for `item1.tel`. */
  name: string;
  /** All that comes before the value: the group, the name and the parameters. */
  head: string;
  value: string;
}

export interface RawCard {
  /** True for version 2.1, which folds and escapes in its own way. */
  isLegacy: boolean;
  properties: RawProperty[];
}

/** A line of the file, with the lines that continue it. */
interface FoldedLine {
  lineNumber: number;
  pieces: string[];
}

const PROPERTY_HEAD = /^(?:[\w-]+\.)*([\w-]+)(?:;(?:"[^"]*"|[^":])*)?(?=:)/;
const PROPERTY_START = /^[\w.-]+[;:]/;
const BEGIN = /^\s*BEGIN:VCARD\s*$/i;
const END = /^\s*END:VCARD\s*$/i;
/** Some programs do not indent the further lines of a note or a picture. */
const MAY_RUN_ON = /^NOTE[;:]|^[^:]*BASE64/i;

export const isQuotedPrintable = (line: string): boolean => /^[^:]*QUOTED-PRINTABLE/i.test(line);

function toByteString(bytes: Uint8Array): string {
  const chunkSize = 8192;
  let text = '';
  for (let start = 0; start < bytes.length; start += chunkSize)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + chunkSize));
  return text;
}

function* physicalLines(bytes: Uint8Array): Iterable<[lineNumber: number, text: string]> {
  // Old DOS programs end a file with Ctrl+Z.
  const lines = toByteString(bytes)
    .replaceAll('\x1a', '')
    .split(/\r{0,2}\n|\r/);
  for (const [index, line] of lines.entries()) {
    // Where files were joined into one, there may be a byte-order mark or no line break.
    for (const text of line.replaceAll('\xef\xbb\xbf', '').split(/(?<=^END:VCARD)(?=BEGIN)/i))
      yield [index + 1, text];
  }
}

function foldedLines(bytes: Uint8Array): FoldedLine[] {
  const lines: FoldedLine[] = [];
  let hasSoftBreak = false;
  for (const [lineNumber, text] of physicalLines(bytes)) {
    const pieces = lines.at(-1)?.pieces;
    const isBoundary = BEGIN.test(text) || END.test(text);
    if (pieces && hasSoftBreak && !isBoundary) {
      // Quoted-printable text continues after a final "=", even on a line that is empty.
      pieces.push(pieces.pop()!.trimEnd().slice(0, -1) + text);
    } else if (!text.trim()) {
      continue;
    } else if (!pieces || isBoundary) {
      lines.push({ lineNumber, pieces: [text] });
    } else if (/^[ \t]/.test(text) || (!PROPERTY_START.test(text) && MAY_RUN_ON.test(pieces[0]!))) {
      pieces.push(text);
    } else {
      lines.push({ lineNumber, pieces: [text] });
    }
    hasSoftBreak = /=[ \t]*$/.test(text) && isQuotedPrintable(lines.at(-1)!.pieces[0]!);
  }
  return lines;
}

function toCard(lines: FoldedLine[]): RawCard {
  const isLegacy = lines.some(({ pieces }) => /^VERSION:\s*2\.1/i.test(pieces[0]!));
  const properties = lines.map(({ lineNumber, pieces: [first, ...others] }) => {
    // Version 2.1 folds at a space that is part of the text. Later versions add the space.
    const text = first + others.map((piece) => (isLegacy ? piece : piece.slice(1))).join('');
    const [head, name] = PROPERTY_HEAD.exec(text) ?? [];
    if (!head || !name) throw new Error(`Line ${lineNumber} is not of the form “NAME:value”.`);
    return { lineNumber, name: name.toUpperCase(), head, value: text.slice(head.length + 1) };
  });
  return { isLegacy, properties };
}

/** Throws an error that names the line, unless the file consists of whole cards. */
export function splitCards(bytes: Uint8Array): RawCard[] {
  const cards: RawCard[] = [];
  const openCards: { lineNumber: number; lines: FoldedLine[] }[] = [];
  const unclosed = (lineNumber: number): Error =>
    new Error(`The contact that begins on line ${lineNumber} has no “END:VCARD”.`);

  for (const line of foldedLines(bytes)) {
    const { lineNumber, pieces } = line;
    const card = openCards.at(-1);
    if (BEGIN.test(pieces[0]!)) {
      // Version 2.1 may nest the card of a contact's assistant, which is not imported.
      const isAgent = /^AGENT[;:]/i.test(card?.lines.at(-1)?.pieces[0] ?? '');
      if (card && !isAgent) throw unclosed(card.lineNumber);
      openCards.push({ lineNumber, lines: [] });
    } else if (!card) {
      throw new Error(`Line ${lineNumber} is outside any contact.`);
    } else if (END.test(pieces[0]!)) {
      openCards.pop();
      if (!openCards.length) cards.push(toCard(card.lines));
    } else {
      card.lines.push(line);
    }
  }
  if (openCards[0]) throw unclosed(openCards[0].lineNumber);
  return cards;
}
