import type { DragMessages } from './drag/model/messages.js';
import { updateTexts } from './languages/follow.js';
import type { Message } from './languages/format-message.js';
import { normalizeTag } from './languages/language.js';
import { lookUp } from './languages/look-up.js';
import { pageMessages } from './languages/page-messages.js';
import { languages, refreshFollowers } from './languages/registry.js';
import { warnOfOtherVersions } from './runtime/other-versions.js';
import type { DEFAULTS as CARD } from './card/messages.js';
import type { DEFAULTS as DROP_ZONE } from './drop-zone/messages.js';
import type { DEFAULTS as EDITABLE } from './editable/messages.js';
import type { DEFAULTS as TEXTAREA } from './textarea/messages.js';
import type { DEFAULTS as TREE } from './tree/model/messages.js';
import type { DEFAULTS as TREE_ITEM } from './tree-item/messages.js';

export type { Message, MessageValues, PluralForms } from './languages/format-message.js';

type English = typeof CARD &
  typeof DROP_ZONE &
  typeof EDITABLE &
  typeof TEXTAREA &
  typeof TREE &
  typeof TREE_ITEM;

/** Every string that the elements speak or show. */
export type Messages = DragMessages & Record<keyof English, Message>;

const WITH_MESSAGES = [
  'cs-card',
  'cs-draggable',
  'cs-drop-zone',
  'cs-editable',
  'cs-handle',
  'cs-sortable',
  'cs-textarea',
  'cs-tree',
  'cs-tree-item',
];

const LANGUAGE_TAG = /^[a-z]{1,8}([-_][a-z\d]{1,8})*$/i;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

const isText = (value: unknown): boolean => typeof value === 'string';

const isMessage = (value: unknown): boolean =>
  isRecord(value)
    ? isText(value.other) && Object.values(value).every(isText)
    : isText(value) || typeof value === 'function';

/**
 * Registers messages for the elements whose nearest `lang` is this language, or a variant of it.
 * They are merged with those that the language has already. Elements on the page update.
 */
export function addMessages(lang: string, messages: Partial<Messages>): void {
  if (!isText(lang) || !LANGUAGE_TAG.test(lang))
    throw new TypeError(`addMessages(): "${lang}" is not a language tag, such as "pt-BR".`);
  if (!isRecord(messages))
    throw new TypeError(`addMessages(): the messages for "${lang}" are not a plain object.`);
  const entries = Object.entries(messages).filter(([, message]) => message !== undefined);
  for (const [name, message] of entries) {
    if (!isMessage(message))
      throw new TypeError(
        `addMessages(): "${name}" is not a string, a function, or plural forms with "other".`,
      );
  }
  warnOfOtherVersions(WITH_MESSAGES, 'it may not use the messages that this version adds');
  const tag = normalizeTag(lang);
  languages.messages.set(tag, { ...languages.messages.get(tag), ...Object.fromEntries(entries) });
  languages.revision++;
  pageMessages.lookUp ??= lookUp;
  refreshFollowers();
  for (const reference of pageMessages.waiting) {
    pageMessages.waiting.delete(reference);
    const element = reference.deref();
    if (element) updateTexts(element);
  }
}
