// Turns a vCard file, of version 2.1, 3.0 or 4.0, into addresses.
import { joinFilled } from '../address.js';
import {
  hasWords,
  importContacts,
  isFaxOrPager,
  type Contact,
  type Imported,
  type PostalAddress,
} from './contact.js';
import { utf16Encoding, type Decoding } from './decode.js';
import { splitCards, type RawCard } from './vcard-lines.js';
import { parseProperty, type Property, type Source } from './vcard-property.js';

/** Properties that are imported, or that are about the card and not about the contact. */
const NOT_REPORTED = new Set(
  'FN N ORG ADR LABEL TEL VERSION PRODID REV UID KIND CLASS PROFILE SORT-STRING'.split(' '),
);

/** The extensions that apps add for their own use, as opposed to those that hold users' data. */
const INTERNAL_EXTENSION = /^X-(AB(LABEL|ADR|UID|SHOWAS)|ADDRESSBOOKSERVER-|MS-OL-|IMAGE)/;

/** Names for the report, where the property's own name is not plain enough. */
const PLAIN_NAMES = new Map([
  ['BDAY', 'Birthday'],
  ['EMAIL', 'E-mail'],
  ['GEO', 'Map position'],
  ['IMPP', 'Chat address'],
  ['TITLE', 'Job title'],
  ['TZ', 'Time zone'],
  ['URL', 'Website'],
]);

function plainNameOf(name: string): string {
  if (name.startsWith('X-')) return 'Custom fields';
  return PLAIN_NAMES.get(name) ?? name[0] + name.slice(1).toLowerCase();
}

const componentsOf = (property: Property | undefined, separator = ', '): string[] =>
  property?.components.map((items) =>
    joinFilled(
      items.map((item) => item.trim()),
      separator,
    ),
  ) ?? [];

const textOf = (property?: Property): string => componentsOf(property).join(';');

function nameFromParts(property?: Property): string {
  const [last = '', first = '', middle = '', prefix = '', suffix = ''] = componentsOf(
    property,
    ' ',
  );
  return joinFilled([prefix, first, middle, last, suffix], ' ');
}

function toPostalAddress(property: Property): PostalAddress {
  // Google adds the whole address as an eighth component.
  const [poBox, street2, street, city, region, postcode, country, formatted] =
    componentsOf(property);
  const parts = { poBox, street2, street, city, region, postcode, country };
  return { ...parts, formatted: formatted || property.label };
}

/** Version 4.0 writes a number as a URI, such as `tel:+1-555-0100;ext=12`. */
const toPhone = (property: Property): string =>
  textOf(property).replace(/^tel:/i, '').replace(/;ext=/i, ' ext. ');

function toContact({ properties }: RawCard, source: Source): Contact {
  const all = (name: string): Property[] =>
    properties.filter((each) => each.name === name).map((each) => parseProperty(each, source));
  const firstFilled = (name: string): Property | undefined =>
    all(name).find((property) => hasWords(textOf(property)));

  // A mailing list has a card of its own, but it is not a contact.
  const kind = firstFilled('KIND') ?? firstFilled('X-ADDRESSBOOKSERVER-KIND');
  if (textOf(kind).toLowerCase() === 'group')
    return { name: '', company: '', postalAddresses: [], phones: [], leftOut: ['Groups'] };

  const leftOut = properties
    .filter(({ name }) => !NOT_REPORTED.has(name) && !INTERNAL_EXTENSION.test(name))
    .filter(({ name, value }) => value.trim() || name === 'AGENT')
    .map(({ name }) => plainNameOf(name));

  const [organization, ...otherOrganizations] = all('ORG').filter((each) => hasWords(textOf(each)));
  const [company = '', ...departments] = componentsOf(organization);
  if (departments.some(hasWords)) leftOut.push('Department');
  if (otherOrganizations.length) leftOut.push('Other companies');

  // Apple and Google put a number's label in another property of the same group.
  const labels = new Map(all('X-ABLABEL').map((label) => [label.group, textOf(label)]));
  const phones: string[] = [];
  for (const property of all('TEL')) {
    const label = [...property.types, property.group && labels.get(property.group)].join();
    // A line may take both calls and faxes.
    if (!isFaxOrPager(label) || /voice/i.test(label)) phones.push(toPhone(property));
    else if (textOf(property)) leftOut.push(/fax/i.test(label) ? 'Fax' : 'Pager');
  }

  // A LABEL repeats an address as one text, so it is needed only if no ADR is filled in.
  let postalAddresses = all('ADR').map(toPostalAddress);
  if (!postalAddresses.some((address) => hasWords(Object.values(address).join(''))))
    postalAddresses = all('LABEL').map((label) => ({ formatted: textOf(label) }));

  const name = textOf(firstFilled('FN')) || nameFromParts(firstFilled('N'));
  return { name, company, postalAddresses, phones, leftOut };
}

/** Reads every card, or throws an error that names the line and the cause. */
export function readVCards(fileBytes: Uint8Array): Imported & { decoding: Decoding } {
  const utf16 = utf16Encoding(fileBytes);
  const bytes = utf16
    ? new TextEncoder().encode(new TextDecoder(utf16).decode(fileBytes))
    : fileBytes;
  const isUnicode = !!utf16 || [0xef, 0xbb, 0xbf].every((byte, index) => bytes[index] === byte);
  const decoding: Decoding = { isGuess: false };

  const imported = importContacts(
    splitCards(bytes).map((card) =>
      toContact(card, { isLegacy: card.isLegacy, isUnicode, decoding }),
    ),
  );
  if (!imported.addresses.length)
    throw new Error('It has no contact with a name, an address or a phone.');
  return { ...imported, decoding };
}
