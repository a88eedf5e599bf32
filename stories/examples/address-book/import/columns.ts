// From rows of cells to addresses, by the headings above them.
import { joinFilled, type Address } from '../address.js';

export const MAX_ROWS = 10_000;
/** How far down the header may be, below titles and empty rows. */
export const HEADER_DEPTH = 50;

/** What each column may be called, without case, accents, spaces or punctuation. */
const HEADINGS = {
  name: 'name fullname contact contactname recipient',
  firstName: 'firstname givenname forename',
  lastName: 'lastname familyname surname',
  company: 'company companyname business organisation organization',
  street: 'street streetaddress address address1 addressline1 street1',
  street2: 'address2 addressline2 street2',
  city: 'city town towncity citytown locality',
  region: 'region state county province stateprovince',
  postcode: 'postcode postalcode zip zipcode zippostalcode',
  country: 'country countryregion',
  phone: 'phone phonenumber telephone tel',
};

type Part = keyof typeof HEADINGS;

const PARTS = new Map(
  Object.entries(HEADINGS).flatMap(([part, names]) =>
    names.split(' ').map((name) => [name, part as Part]),
  ),
);

/** An `Error` stands for a cell that has no usable value. It matters only in a column that is read. */
export type Cell = string | Error;

export interface Table {
  rows: Cell[][];
  /** In a CSV file, a cell past the last heading means that the row's cells have slipped. */
  isDelimited?: boolean;
}

export interface Imported {
  addresses: Address[];
  /** The columns that hold something and match no field. */
  leftOut: string[];
}

const partOf = (heading: Cell): Part | undefined =>
  PARTS.get(
    String(heading)
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ''),
  );

export const isFilled = (cell: Cell = ''): boolean => String(cell).trim() !== '';

/** The first of the rows that name the most fields, and how many that is. */
export function findHeader(rows: Cell[][]): { index: number; matches: number } {
  const counts = rows.slice(0, HEADER_DEPTH).map((row) => row.filter(partOf).length);
  const matches = Math.max(0, ...counts);
  return { index: counts.indexOf(matches), matches };
}

function locateParts(header: Cell[]): Map<Part, number> {
  const columns = new Map<Part, number>();
  header.forEach((heading, column) => {
    const part = partOf(heading);
    if (!part) return;
    if (columns.has(part)) {
      const rival = header[columns.get(part)!];
      throw new Error(
        `The columns “${rival}” and “${heading}” mean the same. Rename or remove one.`,
      );
    }
    columns.set(part, column);
  });
  return columns;
}

function toAddress(text: (part: Part) => string): Address {
  const [name, lastName] = [text('name'), text('lastName')];
  // Beside a surname, "Name" may hold the whole name or only the first.
  const person =
    name && name.includes(lastName) ? name : joinFilled([name || text('firstName'), lastName], ' ');
  const line = (value: string): string => value.replaceAll('\n', ' ');
  return {
    name: line(person || text('company')),
    street: joinFilled([person && text('company'), text('street'), text('street2')], '\n'),
    city: line(text('city')),
    region: line(text('region')),
    postcode: line(text('postcode')),
    country: line(text('country')),
    phone: line(text('phone')),
  };
}

/** Throws an error that names the cause, unless every row can be read. */
export function readAddresses({ rows, isDelimited }: Table): Imported {
  if (!rows.some((row) => row.some(isFilled))) throw new Error('It is empty.');
  const { index, matches } = findHeader(rows);
  if (matches < 2)
    throw new Error(
      'It has no header row with two or more headings such as Name, Street, City and Postcode.',
    );
  const header = rows[index]!;
  const columns = locateParts(header);
  const addresses: Address[] = [];
  const leftOut = new Set<string>();

  rows.forEach((row, rowIndex) => {
    // A long report repeats its header on each page.
    const isHeader = [...columns].every(([part, column]) => partOf(row[column] ?? '') === part);
    if (rowIndex <= index || isHeader) return;
    if (isDelimited && row.slice(header.length).some(isFilled))
      throw new Error(
        `Row ${rowIndex + 1} has more cells than the header. Put quotes around text that holds a separator.`,
      );
    row.forEach((cell, column) => {
      const heading = String(header[column] ?? '').trim();
      if (isFilled(cell) && !partOf(heading)) leftOut.add(heading || `column ${column + 1}`);
    });
    const address = toAddress((part) => {
      const cell = row[columns.get(part) ?? -1] ?? '';
      if (cell instanceof Error) throw cell;
      return cell
        .trim()
        .replace(/\s*\n\s*/g, '\n')
        .normalize();
    });
    // A row of dashes or other marks is as good as empty.
    if (/[\p{L}\p{N}]/u.test(Object.values(address).join(''))) addresses.push(address);
    if (addresses.length > MAX_ROWS)
      throw new Error(`It has more than ${MAX_ROWS.toLocaleString('en')} rows. Split it up.`);
  });

  if (!addresses.length) throw new Error('It has no addresses below its header.');
  return { addresses, leftOut: [...leftOut] };
}
