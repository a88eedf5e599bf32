import { countOf } from '../../shared/words.js';
import type { ReadSheet } from './read-file.js';

/** A longer list would make the message too tall for a phone. */
const MAX_LISTED = 12;

function listOf(names: string[]): string {
  const listed = names.slice(0, MAX_LISTED).join(', ');
  return names.length > MAX_LISTED ? `${listed} and ${names.length - MAX_LISTED} more` : listed;
}

/** The message after an import. It names whatever was chosen, left out or guessed. */
export function reportOn({ name, addresses, leftOut, counts, decoding }: ReadSheet): string {
  const sentences = [
    `Imported ${countOf(addresses.length, 'address', 'addresses')} from “${name}”.`,
  ];
  const choices = [
    counts.severalAddresses &&
      `the first address of ${countOf(counts.severalAddresses, 'contact')} with several`,
    counts.severalPhones &&
      `the first phone of ${countOf(counts.severalPhones, 'contact')} with several`,
  ].filter(Boolean);
  if (choices.length) sentences.push(`Took ${choices.join(', and ')}.`);
  if (counts.skipped)
    sentences.push(
      `Skipped ${countOf(counts.skipped, 'entry', 'entries')} with no contact details.`,
    );
  if (leftOut.length) sentences.push(`Left out: ${listOf(leftOut)}.`);
  if (decoding?.isGuess)
    sentences.push(
      'It was read as Windows-1252. If letters look wrong, undo and save it as UTF-8.',
    );
  if (decoding?.damagedLine)
    sentences.push(`Damaged letters show as “\ufffd”, first on line ${decoding.damagedLine}.`);
  return sentences.join(' ');
}
