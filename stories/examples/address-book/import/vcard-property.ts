// Parses one property of a vCard with ical.js. That reads versions 3.0 and 4.0, so what is special
// to version 2.1 (parameters with no name, quoted-printable and charsets) is converted first.
import ICAL from 'ical.js';
import { CONTROL_CHARACTER, isDamagedUtf8, isUtf8, type Decoding } from './decode.js';
import { isQuotedPrintable, type RawProperty } from './vcard-lines.js';

export interface Property {
  /** Ties properties together, as in `item1.TEL` and `item1.X-ABLabel`. */
  group?: string;
  /** Such as "work" and "fax". */
  types: string[];
  /** In version 4.0, an address as one text. */
  label?: string;
  /** The value's parts between semicolons, each with its items between commas. */
  components: string[][];
}

export interface Source {
  isLegacy: boolean;
  /** The file has a byte-order mark, so an editor has saved it and its charsets are out of date. */
  isUnicode: boolean;
  /** Updated whenever a charset is guessed or a character cannot be read. */
  decoding: Decoding;
}

/** What ical.js returns for a property (jCard, RFC 7095). */
type JCardProperty = [
  name: string,
  parameters: { group?: string; type?: string | string[]; label?: string },
  valueType: string,
  value: string | (string | string[])[],
];

/** ical.js takes `\\;` for an escaped semicolon, so this stands for a backslash while it parses. */
const BACKSLASH = '\0';

const toBytes = (byteString: string): Uint8Array =>
  Uint8Array.from(byteString, (character) => character.charCodeAt(0));

function decodeQuotedPrintable({ name, value }: RawProperty): string {
  // An encoded semicolon is text, unless the writer has encoded the separators too.
  const hasEncodedSeparators = (name === 'ADR' || name === 'N') && !value.includes(';');
  return (hasEncodedSeparators ? value : value.replace(/(?<!\\)=3B/gi, '\\;'))
    .replace(/=[ \t]*$/, '')
    .replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function decodeBase64({ value, lineNumber }: RawProperty): string {
  try {
    return atob(value);
  } catch (cause) {
    throw new Error(`Line ${lineNumber} is marked as Base64, but is not.`, { cause });
  }
}

function declaredDecoder({ head, lineNumber }: RawProperty): TextDecoder | undefined {
  const charset = /;CHARSET="?([^;"]+)/i.exec(head)?.[1];
  try {
    return charset ? new TextDecoder(charset) : undefined;
  } catch (cause) {
    throw new Error(`Line ${lineNumber} is in the unknown charset “${charset}”.`, { cause });
  }
}

function decodeText(bytes: Uint8Array, declared: TextDecoder | undefined, source: Source): string {
  // Files that say Windows-1252 are often in UTF-8, and text is almost never valid as both.
  const mayBeUtf8 = !declared || declared.encoding === 'windows-1252';
  if (mayBeUtf8 && isUtf8(bytes)) return new TextDecoder().decode(bytes);
  if (declared) return declared.decode(bytes);
  if (isDamagedUtf8(bytes)) return new TextDecoder().decode(bytes);
  source.decoding.isGuess = true;
  return new TextDecoder('windows-1252').decode(bytes);
}

function decodeValue(property: RawProperty, source: Source): string {
  const decode = (byteString: string): string =>
    decodeText(toBytes(byteString), declaredDecoder(property), source);
  if (isQuotedPrintable(property.head)) return decode(decodeQuotedPrintable(property));
  if (/;(ENCODING=(B|BASE64)|BASE64)(;|$)/i.test(property.head))
    return decode(decodeBase64(property));
  if (source.isUnicode) return decodeText(toBytes(property.value), undefined, source);
  return decode(property.value);
}

/** Turns `TEL;WORK;FAX` into `TEL;TYPE=WORK;TYPE=FAX`, and leaves quoted text alone. */
const nameParameters = (head: string): string =>
  head.replace(/"[^"]*"|;([^;="]*)(?=;|$)/g, (match, bare?: string) =>
    bare === undefined ? match : `;TYPE=${bare}`,
  );

/** In version 2.1, commas are plain text, and a backslash escapes only a semicolon. */
const escapeValue = (value: string, isLegacy: boolean): string =>
  (isLegacy
    ? value.replace(/\\(?!;)/g, BACKSLASH).replaceAll(',', '\\,')
    : value.replaceAll('\\\\', BACKSLASH)
  ).replace(/\r\n?|\n/g, '\\n');

/** Google and Apple also escape these characters, which ical.js does not expect. */
const finishUnescaping = (text: string): string =>
  text.replace(/\\([;:"])/g, '$1').replaceAll(BACKSLASH, '\\');

function parseLine(line: string, lineNumber: number): JCardProperty {
  try {
    // The properties that the book reads have the same syntax in versions 3.0 and 4.0.
    return ICAL.parse.property(line, ICAL.design.vcard3);
  } catch (cause) {
    throw new Error(`Line ${lineNumber} has a parameter that cannot be read.`, { cause });
  }
}

export function parseProperty(property: RawProperty, source: Source): Property {
  const { lineNumber } = property;
  const head = decodeText(toBytes(property.head), undefined, source);
  const text = decodeValue(property, source);
  if (CONTROL_CHARACTER.test(text))
    throw new Error(`Line ${lineNumber} holds a control character.`);
  if (text.includes('\ufffd')) source.decoding.damagedLine ??= lineNumber;

  const line = `${nameParameters(head)}:${escapeValue(text, source.isLegacy)}`;
  const [, { group, type = [], label }, , value] = parseLine(line, lineNumber);
  return {
    group,
    types: [type].flat(2),
    label: label && finishUnescaping(label),
    components: (Array.isArray(value) ? value : [value]).map((component) =>
      [component].flat().map((item) => finishUnescaping(String(item))),
    ),
  };
}
