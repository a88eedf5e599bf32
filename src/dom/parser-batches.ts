/** Up to this many calls are handled at once, so that a short list is complete before the next script. */
const UNBATCHED = 200;

/**
 * The parser runs observers and updates before each custom element. Reading a whole list each time
 * would take quadratic time, so while `page` loads, many changes are handled in batches.
 */
export function batchWhileParsing<Change>(
  handle: (changes: Change[]) => void,
): (page: Document, changes: Change[]) => void {
  let calls = 0;
  const waiting: Change[][] = [];
  return (page, changes) => {
    if (page.readyState !== 'loading' || calls++ < UNBATCHED) return handle(changes);
    if (waiting.push(changes) > 1) return;
    const flush = (): void => {
      page.removeEventListener('readystatechange', flush);
      if (waiting.length) handle(waiting.splice(0).flat());
    };
    setTimeout(flush);
    page.addEventListener('readystatechange', flush);
  };
}
