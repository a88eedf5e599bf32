import { guarded } from '../runtime/warn.js';

/** The values that a message can include. */
export interface MessageValues {
  /** The item's name, or the `items` message when there are several. */
  item: string;
  /** The name of the item that a place is beside. */
  other: string;
  /** The label of the list or zone. */
  list: string;
  /** Counted from 1. */
  position: number;
  /** How many items the list has. In other messages: how many items, files or characters. */
  count: number;
  /** The `place` message in a list, and the label elsewhere. */
  place: string;
  /** In a tree: the level, where the top one is 1. */
  level?: number;
  /** A field's `maxlength`. */
  max?: number;
}

/** A text for each plural category of the language. `count` chooses one. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Text with placeholders such as `{item}`, plural forms of such text, or a function. */
export type Message = string | PluralForms | ((values: MessageValues) => string);

/** `Intl` throws for a malformed language tag, which a page's `lang` may be. */
function inLanguage<Result>(lang: string, use: (lang: string) => Result): Result {
  try {
    return use(lang);
  } catch {
    return use('en');
  }
}

export function formatNumber(value: number, lang: string): string {
  // A page's first use of `Intl` takes a whole frame, which would stall its first drop.
  if (/^en(-us|-gb)?$/.test(lang) && Number.isSafeInteger(value))
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
  return inLanguage(lang, (tag) => value.toLocaleString(tag));
}

const chooseForm = (forms: PluralForms, count: number | undefined, lang: string): string =>
  forms[inLanguage(lang, (tag) => new Intl.PluralRules(tag)).select(count ?? NaN)] ?? forms.other;

/**
 * Fills in a message that is written in `lang`. There is no result if the message is missing or
 * malformed, or if it throws.
 */
export function formatMessage(
  message: Message | undefined,
  values: Partial<MessageValues>,
  lang: string,
  numberLang = lang,
): string | undefined {
  if (typeof message === 'function') return guarded(() => message(values as MessageValues));
  const text =
    message && typeof message === 'object' ? chooseForm(message, values.count, lang) : message;
  if (typeof text !== 'string') return undefined;
  return text.replace(/{(\w+)}/g, (placeholder, name: keyof MessageValues) => {
    const value = values[name] ?? placeholder;
    return typeof value === 'number' ? formatNumber(value, numberLang) : value;
  });
}
