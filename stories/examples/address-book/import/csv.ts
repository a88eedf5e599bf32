import Papa from 'papaparse';
import { findHeader, HEADER_DEPTH, type Table } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** Some files write `="01234"`, so that Excel keeps the leading zeros. */
const unwrapFormula = (cell: string): string => cell.replace(/^="([^"]*)"$/, '$1');

export function parseCsv(fileText: string): Table {
  const text = fileText.replace(/\r\n?/g, '\n');
  const parse = (delimiter: string, preview?: number) =>
    Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

  // Counting separators goes wrong if there is a title above the header. So take the separator
  // that gives the most known headings.
  const scores = DELIMITERS.map((each) => findHeader(parse(each, HEADER_DEPTH).data).matches);
  const { data, errors } = parse(DELIMITERS[scores.indexOf(Math.max(...scores))]!);
  if (errors[0])
    throw new Error(`Row ${(errors[0].row ?? 0) + 1} has a stray or unclosed quotation mark.`);
  return { rows: data.map((row) => row.map(unwrapFormula)), isDelimited: true };
}
