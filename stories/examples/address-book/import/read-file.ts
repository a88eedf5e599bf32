import { messageOf } from '../../shared/words.js';
import type { Imported } from './contact.js';
import { decode, utf16Encoding, type Decoding } from './decode.js';
import { readTable, type Table } from './table.js';

/** A vCard file may be larger because it often holds the contacts' photos. */
const MAX_MEGABYTES = { vcard: 50, workbook: 5, csv: 5 };

/** The first bytes of a zip file, such as an .xlsx, and of an older or encrypted workbook. */
const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

export interface ReadSheet extends Imported {
  name: string;
  decoding?: Decoding;
}

export type Sheet = ReadSheet | { name: string; problem: string };

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** Goes by the file's content, because its name may have the wrong extension or none. */
async function formatOf(file: File): Promise<keyof typeof MAX_MEGABYTES> {
  const start = await bytesOf(file.slice(0, 1024));
  if (WORKBOOK_SIGNATURES.some((bytes) => bytes.every((byte, index) => start[index] === byte)))
    return 'workbook';
  const text = new TextDecoder(utf16Encoding(start)).decode(start);
  return /^\s*BEGIN:VCARD/i.test(text) ? 'vcard' : 'csv';
}

function readSheet(name: string, table: Table): Sheet {
  try {
    return { name, ...readTable(table) };
  } catch (error) {
    return { name, problem: messageOf(error) };
  }
}

/**
 * Returns the sheets of a workbook. A CSV or vCard file counts as one sheet.
 * Each parser is loaded only when a file needs it.
 */
export async function readFile(file: File): Promise<Sheet[]> {
  const format = await formatOf(file);
  const limit = MAX_MEGABYTES[format];
  if (file.size > limit * 2 ** 20) throw new Error(`It is larger than ${limit} MB.`);
  const bytes = await bytesOf(file);

  if (format === 'workbook') {
    const { parseWorkbook } = await import('./workbook.js');
    const tables = [...parseWorkbook(bytes)];
    if (!tables.length) throw new Error('It is empty.');
    return tables.map(([name, table]) => readSheet(name, table));
  }
  if (format === 'vcard') {
    const { readVCards } = await import('./vcard.js');
    return [{ name: file.name, ...readVCards(bytes) }];
  }
  const { text, decoding } = decode(bytes);
  const { parseCsv } = await import('./csv.js');
  return [{ ...readSheet(file.name, parseCsv(text)), decoding }];
}
