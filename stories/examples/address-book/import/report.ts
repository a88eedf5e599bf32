import { countOf } from '../../shared/words.js';
import type { ReadSheet } from './read-file.js';

/** What the user is told of an import, with anything that was left out or guessed. */
export function reportOn({ name, addresses, leftOut, isEncodingGuessed }: ReadSheet): string {
  const sentences = [
    `Imported ${countOf(addresses.length, 'address', 'addresses')} from “${name}”.`,
  ];
  if (leftOut.length) sentences.push(`Left out: ${leftOut.join(', ')}.`);
  if (isEncodingGuessed)
    sentences.push(
      'It was read as Windows-1252. If letters look wrong, undo and save it as UTF-8.',
    );
  return sentences.join(' ');
}
