// Turns rows of cells, from a CSV file or a workbook, into addresses.
import { joinFilled } from '../address.js';
import {
  hasWords,
  importContacts,
  isFaxOrPager,
  POSTAL_PARTS,
  type Contact,
  type Imported,
  type PostalAddress,
} from './contact.js';
import { columnFor, isOutlookDefault, readHeader, shortNameOf, type Column } from './headings.js';

/** How many rows are searched for the header, which may be below titles and empty rows. */
export const HEADER_DEPTH = 50;

/** A cell with no usable value is an `Error`. It is thrown only if its column is read. */
export type Cell = string | Error;

export interface Table {
  rows: Cell[][];
  /** True for CSV, where a cell past the last heading means that a separator was not quoted. */
  isDelimited?: boolean;
}

/** A row's values in one group of columns. A part has several values if its cell is a list. */
type Group = Partial<Record<Column['part'], string[]>>;

export const isFilled = (cell: Cell = ''): boolean => String(cell).trim() !== '';

/** Finds the row with the most known headings, and says how many it has. */
export function findHeader(rows: Cell[][]): { index: number; matches: number } {
  const counts = rows
    .slice(0, HEADER_DEPTH)
    .map((row) => row.filter((cell) => columnFor(String(cell ?? ''))).length);
  const matches = Math.max(0, ...counts);
  return { index: counts.indexOf(matches), matches };
}

function groupValues(row: Cell[], columns: (Column | undefined)[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  columns.forEach((column, index) => {
    if (!column) return;
    const cell = row[index] ?? '';
    if (cell instanceof Error) throw cell;
    const values = (column.isList ? cell.split(':::') : [cell]).map((value) => value.trim());
    // Plain address columns are kept apart from the name's, so that addresses stay in file order.
    const key = column.group || (isPostal(column.part) ? 'address' : 'name');
    const group = groups.get(key) ?? {};
    group[column.part] = [...(group[column.part] ?? []), ...values];
    groups.set(key, group);
  });
  return groups;
}

const isPostal = (part: string): boolean => POSTAL_PARTS.some((each) => each === part);

function nameIn(group: Group): string {
  const text = (part: Column['part']): string => group[part]?.[0] ?? '';
  // Beside a last name, "Name" may hold the whole name or only the first name.
  if (text('name') && text('name').includes(text('lastName'))) return text('name');
  const firstName = text('firstName') || text('name');
  return joinFilled(
    [text('prefix'), firstName, text('middleName'), text('lastName'), text('suffix')],
    ' ',
  );
}

/** The first values of the group's lists make one address, the second values another, and so on. */
function postalAddressesIn(group: Group): PostalAddress[] {
  const length = Math.max(...POSTAL_PARTS.map((part) => group[part]?.length ?? 0));
  return Array.from({ length }, (_, index) =>
    Object.fromEntries(POSTAL_PARTS.map((part) => [part, group[part]?.[index]])),
  );
}

function toContact(row: Cell[], header: string[], columns: (Column | undefined)[]): Contact {
  const leftOut = row.flatMap((cell, index) => {
    const heading = header[index] || `column ${index + 1}`;
    const isUnused = !columns[index] && isFilled(cell) && !isOutlookDefault(heading, String(cell));
    return isUnused ? [shortNameOf(heading)] : [];
  });
  const groups = groupValues(row, columns);
  const postalAddresses: PostalAddress[] = [];
  const phones: string[] = [];
  for (const group of groups.values()) {
    const label = group.label?.[0] ?? '';
    if (!group.phone) postalAddresses.push(...postalAddressesIn(group));
    else if (isFaxOrPager(label)) leftOut.push(label);
    else phones.push(...group.phone);
  }
  const nameGroup = groups.get('name') ?? {};
  const [company = '', ...otherCompanies] = nameGroup.company?.filter(Boolean) ?? [];
  if (otherCompanies.length) leftOut.push('Other companies');
  return { name: nameIn(nameGroup), company, postalAddresses, phones, leftOut };
}

function* contactsIn({ rows, isDelimited }: Table, headerIndex: number): Iterable<Contact> {
  const header = Array.from(rows[headerIndex]!, (cell = '') => String(cell).trim());
  const columns = readHeader(header);
  const knownIndexes = columns.flatMap((column, index) => (column ? [index] : []));
  // A long report repeats its header on each page.
  const isHeader = (row: Cell[]): boolean =>
    knownIndexes.every(
      (index) => String(row[index]).trim().toLowerCase() === header[index]!.toLowerCase(),
    );

  for (const [index, row] of rows.entries()) {
    if (index <= headerIndex || isHeader(row) || !hasWords(row.join(''))) continue;
    if (isDelimited && row.slice(header.length).some(isFilled))
      throw new Error(
        `Row ${index + 1} has more cells than the header. Put quotes around text that holds a separator.`,
      );
    yield toContact(row, header, columns);
  }
}

/** Reads every row, or throws an error that names the cause. */
export function readTable(table: Table): Imported {
  if (!table.rows.some((row) => row.some(isFilled))) throw new Error('It is empty.');
  const { index, matches } = findHeader(table.rows);
  if (matches < 2)
    throw new Error(
      'It has no header row with two or more headings such as Name, Street, City and Postcode.',
    );
  const imported = importContacts(contactsIn(table, index));
  if (!imported.addresses.length) throw new Error('It has no addresses below its header.');
  return imported;
}
