// A contact as a file describes it, and how it becomes the one address that the book keeps.
import { joinFilled, type Address } from '../address.js';

export const MAX_ADDRESSES = 10_000;

export const POSTAL_PARTS = [
  'street',
  'street2',
  'street3',
  'poBox',
  'city',
  'region',
  'postcode',
  'country',
  // The whole address as one text.
  'formatted',
] as const;

export type PostalPart = (typeof POSTAL_PARTS)[number];
export type PostalAddress = Partial<Record<PostalPart, string>>;

/** The lists are in the file's order, and may have blank items. */
export interface Contact {
  name: string;
  company: string;
  postalAddresses: PostalAddress[];
  phones: string[];
  /** The names of the filled-in fields that the book has no place for, such as "Birthday". */
  leftOut: string[];
}

export interface Imported {
  addresses: Address[];
  /** The `leftOut` names of all the contacts. */
  leftOut: string[];
  /** How many contacts had more than the book keeps, or nothing that it keeps. */
  counts: { severalAddresses: number; severalPhones: number; skipped: number };
}

type Location = Omit<Address, 'name' | 'phone'>;

const NO_LOCATION: Location = { street: '', city: '', region: '', postcode: '', country: '' };

/** Text that is only dashes or other marks counts as blank. */
export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Numbers with such a label cannot be called, so they are not taken as the phone. */
export const isFaxOrPager = (label: string): boolean => /fax|pager/i.test(label);

const tidyLines = (text = ''): string =>
  joinFilled(
    text.split(/[\r\n]/).map((line) => line.trim()),
    '\n',
  ).normalize();

const oneLine = (text = ''): string => tidyLines(text).replaceAll('\n', ' ');

function toLocation(postal: PostalAddress): Location {
  const location = {
    street: tidyLines([postal.street, postal.street2, postal.street3, postal.poBox].join('\n')),
    city: oneLine(postal.city),
    region: oneLine(postal.region),
    postcode: oneLine(postal.postcode),
    country: oneLine(postal.country),
  };
  // An address that was typed as one text has no parts, or only a country that the app added.
  const formatted = tidyLines(postal.formatted);
  const hasParts = location.street || location.city || location.region || location.postcode;
  if (hasParts || !formatted || formatted === location.country) return location;
  const country = formatted.endsWith(location.country) ? '' : location.country;
  return { ...location, street: formatted, country };
}

const textOf = (fields: object): string => Object.values(fields).join('\n');

/** Exports often repeat a value, for example as both the primary and the mobile phone. */
const differ = (values: string[]): boolean => new Set(values).size > 1;

/** Takes each contact's first address and first phone that are filled in, and counts the rest. */
export function importContacts(contacts: Iterable<Contact>): Imported {
  const addresses: Address[] = [];
  const leftOut = new Set<string>();
  const counts = { severalAddresses: 0, severalPhones: 0, skipped: 0 };

  for (const contact of contacts) {
    const locations = contact.postalAddresses
      .map(toLocation)
      .filter((location) => hasWords(textOf(location)));
    const phones = contact.phones.map((phone) => oneLine(phone)).filter(hasWords);
    const location = locations[0] ?? NO_LOCATION;
    const company = oneLine(contact.company);
    const name = oneLine(contact.name) || company;
    const address = {
      name,
      ...location,
      street: joinFilled([company === name ? '' : company, location.street], '\n'),
      phone: phones[0] ?? '',
    };

    if (hasWords(textOf(address))) addresses.push(address);
    else counts.skipped++;
    if (differ(locations.map(textOf))) counts.severalAddresses++;
    if (differ(phones.map((phone) => phone.replace(/[\s().-]/g, '')))) counts.severalPhones++;
    for (const field of contact.leftOut) leftOut.add(field);
    if (addresses.length > MAX_ADDRESSES) {
      const limit = MAX_ADDRESSES.toLocaleString('en');
      throw new Error(`It has more than ${limit} addresses. Split it up.`);
    }
  }
  return { addresses, leftOut: [...leftOut], counts };
}
