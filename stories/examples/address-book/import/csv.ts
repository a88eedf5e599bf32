import Papa from 'papaparse';
import { findHeader, HEADER_DEPTH, type Table } from './columns.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** `="01234"` is how a CSV file makes Excel keep leading zeros. */
const unguard = (cell: string): string => cell.replace(/^="([^"]*)"$/, '$1');

export function parseCsv(fileText: string): Table {
  const text = fileText.replace(/\r\n?/g, '\n');
  const parse = (delimiter: string, preview?: number) =>
    Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

  // A title above the header misleads a guess by counting, so the headings decide.
  const scores = DELIMITERS.map((each) => findHeader(parse(each, HEADER_DEPTH).data).matches);
  const { data, errors } = parse(DELIMITERS[scores.indexOf(Math.max(...scores))]!);
  if (errors[0])
    throw new Error(`Row ${(errors[0].row ?? 0) + 1} has a stray or unclosed quotation mark.`);
  return { rows: data.map((row) => row.map(unguard)), isDelimited: true };
}
