import type { Format } from '../shared/store.js';

export const FIELDS = ['name', 'street', 'city', 'region', 'postcode', 'country', 'phone'] as const;

/** Every field is text, so a postcode keeps its leading zeros. */
export type Address = Record<(typeof FIELDS)[number], string>;

export interface Entry extends Address {
  id: string;
}

export const BLANK = Object.fromEntries(FIELDS.map((field) => [field, ''])) as Address;

export const joinFilled = (parts: string[], separator: string): string =>
  parts.filter(Boolean).join(separator);

export const trimmed = (address: Address): Address =>
  Object.fromEntries(FIELDS.map((field) => [field, address[field].trim()])) as Address;

/** An imported address may have no name. */
export const titleOf = ({ name }: Address): string => name || 'No name';

export const townOf = ({ postcode, city }: Address): string => joinFilled([postcode, city], ' ');

/** The address as it is written on an envelope. */
export const postalTextOf = (address: Address): string =>
  joinFilled(
    [address.name, address.street, townOf(address), address.region, address.country],
    '\n',
  );

export const isAddress = (value: unknown): value is Address =>
  FIELDS.every((field) => typeof (value as Partial<Address> | null)?.[field] === 'string');

const isEntry = (entry: Partial<Entry> | null): boolean =>
  typeof entry?.id === 'string' && isAddress(entry);

export const addressFormat: Format<Entry[]> = {
  version: 1,
  isValid: (data): data is Entry[] =>
    Array.isArray(data) &&
    data.every(isEntry) &&
    new Set(data.map(({ id }) => id)).size === data.length,
};
