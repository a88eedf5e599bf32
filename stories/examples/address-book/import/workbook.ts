import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { messageOf } from '../../shared/words.js';
import { isFilled, type Cell, type Table } from './table.js';

function open(bytes: Uint8Array): WorkBook {
  try {
    return read(bytes, { dense: true, cellNF: true, cellHTML: false });
  } catch (cause) {
    const isLocked = /password|encrypt/i.test(messageOf(cause));
    throw new Error(
      isLocked ? 'It is protected by a password.' : 'It is damaged, or not a workbook.',
      { cause },
    );
  }
}

/** Returns the text that the spreadsheet shows: 1234 in the format 00000 is "01234". */
function textOf(cell: CellObject | undefined, row: number, column: number): Cell {
  if (cell?.t === 'e')
    return new Error(`Cell ${utils.encode_cell({ r: row, c: column })} holds the error ${cell.w}.`);
  // The general format would round a long phone number to 4.477E+11.
  const text = cell?.z === 'General' && cell.t === 'n' ? cell.v : (cell?.w ?? cell?.v);
  return String(text ?? '').replace(/\r\n?/g, '\n');
}

const rowsOf = (sheet?: WorkSheet): Cell[][] =>
  Array.from(sheet?.['!data'] ?? [], (cells: CellObject[] = [], row) =>
    cells.map((cell, column) => textOf(cell, row, column)),
  );

/** Returns the sheets that are neither hidden nor empty, by name. */
export function parseWorkbook(bytes: Uint8Array): Map<string, Table> {
  const { SheetNames, Sheets, Workbook } = open(bytes);
  const tables = new Map<string, Table>();
  SheetNames.forEach((name, index) => {
    if (Workbook?.Sheets?.[index]?.Hidden) return;
    const rows = rowsOf(Sheets[name]);
    if (rows.some((row) => row.some(isFilled))) tables.set(name, { rows });
  });
  return tables;
}
