import { warnOfUnknown, warnOnce } from '../../runtime/warn.js';
import { tokensOf, type Host } from './host.js';

/** Warns once of an `effect`, `accept` or `type` that cannot mean what its author meant. */
export function warnOfBadValues(host: Host): void {
  const { effect, accept, type } = host;
  for (const token of tokensOf(effect))
    warnOfUnknown(host, 'effect', token, ['move', 'copy', 'link']);
  if (accept?.includes(','))
    warnOnce(host, `accept="${accept}" has a comma. Separate the types with spaces.`);
  if (/\S\s+\S|,/.test(type ?? ''))
    warnOnce(host, `type="${type}" must be one word. To take several types, list them in accept.`);
}
