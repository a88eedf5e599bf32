import { messageOf } from '../../shared/words.js';
import { readAddresses, type Imported, type Table } from './columns.js';
import { decode } from './decode.js';

const MAX_MEGABYTES = 5;

/** How a zip file begins, as .xlsx is one, and how an older or encrypted workbook does. */
const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

export interface ReadSheet extends Imported {
  name: string;
  isEncodingGuessed?: boolean;
}

export type Sheet = ReadSheet | { name: string; problem: string };

function readSheet(name: string, table: Table): Sheet {
  try {
    return { name, ...readAddresses(table) };
  } catch (error) {
    return { name, problem: messageOf(error) };
  }
}

/**
 * The sheets of a workbook, or a CSV file as one sheet. The content says which it is, not the
 * name. Each parser is loaded only when it is needed.
 */
export async function readFile(file: File): Promise<Sheet[]> {
  if (file.size > MAX_MEGABYTES * 2 ** 20)
    throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());

  if (WORKBOOK_SIGNATURES.some((start) => start.every((byte, index) => bytes[index] === byte))) {
    const { parseWorkbook } = await import('./workbook.js');
    const tables = [...parseWorkbook(bytes)];
    if (!tables.length) throw new Error('It is empty.');
    return tables.map(([name, table]) => readSheet(name, table));
  }
  const { text, isGuess } = decode(bytes);
  const { parseCsv } = await import('./csv.js');
  return [{ ...readSheet(file.name, parseCsv(text)), isEncodingGuessed: isGuess }];
}
