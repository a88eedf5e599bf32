// What a table's headings mean: those that people type, and those of Google Contacts and Outlook.
import type { PostalPart } from './contact.js';

export type NamePart = 'name' | 'prefix' | 'firstName' | 'middleName' | 'lastName' | 'suffix';

export interface Column {
  /** A `label` is the kind of an address or phone, such as "Home" or "Work Fax". */
  part: NamePart | PostalPart | 'company' | 'phone' | 'label';
  /** The address or phone that the column belongs to, such as "home" or "address2". */
  group: string;
  /** Google puts all the values that have the same label in one cell, with ` ::: ` between them. */
  isList?: boolean;
}

type Synonyms = Partial<Record<Column['part'], string>>;

const byHeading = (synonyms: Synonyms): Map<string, Column['part']> =>
  new Map(
    Object.entries(synonyms).flatMap(([part, headings]) =>
      headings.split(' ').map((heading) => [heading, part as Column['part']]),
    ),
  );

// Headings are listed as `simplify` returns them.
const NAME_HEADINGS = byHeading({
  name: 'name fullname contact contactname recipient',
  prefix: 'nameprefix',
  firstName: 'firstname givenname forename',
  middleName: 'middlename additionalname',
  lastName: 'lastname familyname surname',
  suffix: 'suffix namesuffix',
  company: 'company companyname business organisation organization organisationname',
});

const POSTAL_HEADINGS = byHeading({
  street: 'street streetaddress address address1 addressline1 street1',
  street2: 'address2 addressline2 street2 extendedaddress',
  street3: 'address3 addressline3 street3',
  poBox: 'pobox addresspobox',
  city: 'city town towncity citytown locality',
  region: 'region state county province stateprovince',
  postcode: 'postcode postalcode zip zipcode zippostalcode',
  country: 'country countryregion',
  formatted: 'formatted',
});

const PHONE_HEADING =
  /^((primary|home|business|work|mobile|cell|car|radio|other|companymain|ttytdd)?(phone|telephone|tel)|mobile|cell)(number)?\d*$/;

/** Removes case, accents, spaces and punctuation. */
const simplify = (heading: string): string =>
  heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Reads "Address 1 - City", "Phone 2 - Value" and "Organization 1 - Name". */
function googleColumn(key: string): Column | undefined {
  if (/^organization1?name$/.test(key)) return { part: 'company', group: '', isList: true };
  const [, group, field] = /^((?:address|phone)\d+)(\D+)$/.exec(key) ?? [];
  if (!group || !field) return undefined;
  if (field === 'type' || field === 'label') return { part: 'label', group };
  const part = group.startsWith('phone')
    ? field === 'value' && 'phone'
    : POSTAL_HEADINGS.get(field);
  return part ? { part, group, isList: true } : undefined;
}

/** Reads "City", and Outlook's "Home City" and "Business Street 2". */
function postalColumn(key: string): Column | undefined {
  const group = /^(home|business|work|other)/.exec(key)?.[0] ?? '';
  const part = POSTAL_HEADINGS.get(key.slice(group.length));
  return part && { part, group };
}

/** What a heading means when read alone. */
export function columnFor(heading: string): Column | undefined {
  const key = simplify(heading);
  const part = NAME_HEADINGS.get(key);
  if (part) return { part, group: '' };
  if (PHONE_HEADING.test(key)) return { part: 'phone', group: key };
  return googleColumn(key) ?? postalColumn(key);
}

/** In "Home Address, City, Zip", the plain headings belong to the table's only address. */
function joinOnlyAddress(columns: Column[]): void {
  const postalParts = new Set(POSTAL_HEADINGS.values());
  const postal = columns.filter(({ part }) => postalParts.has(part));
  const groups = new Set(postal.map(({ group }) => group).filter(Boolean));
  const hasRepeats = new Set(postal.map(({ part }) => part)).size < postal.length;
  if (groups.size === 1 && !hasRepeats) for (const column of postal) column.group = '';
}

function rejectDuplicates(header: string[], columns: (Column | undefined)[]): void {
  const seen = new Map<string, string>();
  header.forEach((heading, index) => {
    const column = columns[index];
    // A contact may have any number of phones.
    if (!column || column.part === 'phone') return;
    const meaning = `${column.group} ${column.part}`;
    const earlier = seen.get(meaning);
    if (earlier)
      throw new Error(
        `The columns “${earlier}” and “${heading}” mean the same. Rename or remove one.`,
      );
    seen.set(meaning, heading);
  });
}

/** What each heading means beside the others. A column that the book cannot use is `undefined`. */
export function readHeader(header: string[]): (Column | undefined)[] {
  const keys = header.map(simplify);
  const columns = keys.map((key): Column | undefined => {
    // Outlook's "Title" is "Dr" or "Ms". In a table with no "Job Title", it may be the job.
    if (key === 'title' && keys.includes('jobtitle')) return { part: 'prefix', group: '' };
    const column = columnFor(key);
    const group = column?.group;
    // Beside "Home Street", "Home Address" is the whole address.
    if (group && key === `${group}address` && keys.includes(`${group}street`))
      return { part: 'formatted', group };
    return column;
  });
  joinOnlyAddress(columns.filter((column) => column !== undefined));
  rejectDuplicates(header, columns);
  return columns;
}

/** Shortens "E-mail 2 - Value" and "E-mail 2 - Label" to "E-mail", for the report. */
export const shortNameOf = (heading: string): string =>
  heading
    .replace(/ \d+ - (Value|Type|Label)$/, '')
    .replace(/^(E-mail)( \d)? (Address|Type|Display Name)$/, '$1');

/** What Outlook writes in these columns when the user has entered nothing. */
const OUTLOOK_DEFAULTS = new Map([
  ['Anniversary', /^0+\D0+\D0+$/],
  ['Birthday', /^0+\D0+\D0+$/],
  ['Gender', /^Unspecified$/],
  ['Priority', /^Normal$/],
  ['Private', /^False$/i],
  ['Sensitivity', /^Normal$/],
]);

export const isOutlookDefault = (heading: string, value: string): boolean =>
  OUTLOOK_DEFAULTS.get(heading)?.test(value) ?? false;
