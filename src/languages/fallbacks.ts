// Lists the language tags whose messages suit a reader. All tags here are in lower case.

const known = new Map<string, string[]>();

/** The script that a tag names, or else the one that it is most likely written in. */
function scriptOf(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script?.toLowerCase();
  } catch {
    // A malformed tag is matched by its text alone.
    return undefined;
  }
}

/** For `pt-br`, these are `pt-br` and `pt`. */
function shortenings(tag: string): string[] {
  return tag.split('-').map((_, index, parts) => parts.slice(0, parts.length - index).join('-'));
}

function listFallbacks(lang: string): string[] {
  const script = scriptOf(lang);
  if (!script) return shortenings(lang);
  const withoutScript = lang.replace(RegExp(`^([a-z]+)-${script}\\b`), '$1');
  const tags = shortenings(withoutScript).flatMap((tag) => {
    const withScript = tag.replace(/^[a-z]+/, `$&-${script}`);
    return scriptOf(tag) === script ? [withScript, tag] : [withScript];
  });
  return [...new Set([lang, ...tags])];
}

/**
 * The tags to look in, with the closest first. They all have the reader's script, so `zh-tw` is
 * followed by `zh-hant-tw` and `zh-hant`, but not by `zh`, which stands for simplified characters.
 */
export function fallbacksOf(lang: string): string[] {
  if (!known.has(lang)) known.set(lang, listFallbacks(lang));
  return known.get(lang)!;
}
