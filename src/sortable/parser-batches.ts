/** Up to this many changes are handled at once, so that a short list is complete before the next script. */
const UNBATCHED = 200;

/**
 * The parser runs observers before each custom element. Reading all the items each time would take
 * quadratic time, so while the page loads, the changes to a long list are handled in batches.
 */
export function batchWhileParsing(
  host: Element,
  handle: (records: MutationRecord[]) => void,
): (records: MutationRecord[]) => void {
  let calls = 0;
  const waiting: MutationRecord[][] = [];
  const flush = (): void => {
    host.ownerDocument.removeEventListener('readystatechange', flush);
    if (waiting.length) handle(waiting.splice(0).flat());
  };
  return (records) => {
    const { ownerDocument } = host;
    if (ownerDocument.readyState !== 'loading' || calls++ < UNBATCHED) return handle(records);
    if (waiting.push(records) > 1) return;
    setTimeout(flush);
    ownerDocument.addEventListener('readystatechange', flush);
  };
}
