// How items are written for another document. Other releases read this, so a change needs a new version.
import { isObject } from '../../apply/entries.js';

const VERSION = 1;
const MOST_BYTES = 1_000_000;
const MOST_LEVELS = 100;
/** The levels around an item's data: the whole, `items` and the item. */
const OUTER_LEVELS = 3;

export interface SentItem {
  name: string;
  data: unknown;
}

/** Its message names the cause, and never quotes what was sent. */
export class FormatError extends Error {}

/**
 * During a drag, a target sees only the names of the formats, so the type is part of the name.
 * Browsers turn those into lower case, which is why capitals are escaped too.
 */
export function formatFor(type: string): string {
  const escaped = type.replace(/[^a-z\d-]/gu, (char) => `_${char.codePointAt(0)!.toString(16)}_`);
  return `application/x.cardstock.${escaped}+json`;
}

export function checkSize(text: string): void {
  if (text.length > MOST_BYTES || new TextEncoder().encode(text).length > MOST_BYTES)
    throw new FormatError('it is larger than 1 MB');
}

/** It runs before the parser, which would spend time and stack on deep text. */
function checkDepth(text: string): void {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') isInString = !isInString;
    else if (isInString) at += char === '\\' ? 1 : 0;
    else if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') depth--;
    if (depth > MOST_LEVELS + OUTER_LEVELS)
      throw new FormatError(`it is nested deeper than ${MOST_LEVELS} levels`);
  }
}

/** Copying or merging the first two would change a prototype. With the third, `String()` throws. */
function checkProperties(value: unknown): void {
  if (!isObject(value)) return;
  const has = (object: unknown, name: string): boolean =>
    isObject(object) && Object.hasOwn(object, name);
  const forbidden =
    (has(value, '__proto__') && '__proto__') ||
    (has(value.constructor, 'prototype') && 'constructor.prototype') ||
    (has(value, 'toString') && 'toString');
  if (forbidden) throw new FormatError(`it has a property named ${forbidden}`);
  Object.values(value).forEach(checkProperties);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new FormatError('it is not valid JSON');
  }
}

const isItem = (item: unknown): item is SentItem =>
  isObject(item) && typeof item.name === 'string' && item.data != null;

/** Reads text that anyone may have written. It throws a `FormatError`, and no other. */
export function readItems(text: string, type: string): SentItem[] {
  checkSize(text);
  checkDepth(text);
  const sent = parse(text);
  if (!isObject(sent) || !Number.isInteger(sent.version))
    throw new FormatError('it has no version');
  if (sent.version !== VERSION)
    throw new FormatError(`it has version ${sent.version}, and this release reads ${VERSION}`);
  if (sent.type !== type) throw new FormatError('its type is not the one that its format names');
  const { items } = sent;
  if (!Array.isArray(items) || !items.length || !items.every(isItem))
    throw new FormatError('its items are missing, or one lacks its name or its data');
  checkProperties(sent);
  return items.map(({ name, data }) => ({ name, data }));
}

/** `JSON.stringify()` would write a Map, a File or an element as `{}`. */
function refuseUnwritable(_: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (isObject(value) && kind !== 'Object' && kind !== 'Array')
    throw new FormatError(`it holds a ${kind}`);
  return value;
}

/** Throws if the data is not JSON, or if `readItems` would refuse it. */
export function writeItems(items: SentItem[], type: string): string {
  const text = JSON.stringify({ version: VERSION, type, items }, refuseUnwritable);
  readItems(text, type);
  return text;
}
