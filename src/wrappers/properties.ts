// Passes a component's props on to its element.
import type { ReactiveElement } from 'lit';
import type { Props, TemplateDescription } from './description.js';

export type Host = ReactiveElement & Props & { performUpdate(): void };

/** Stops an element from changing the page before it has its props. */
export const DEFERRED = { 'defer-hydration': '' };

/** Reads the default from a new element, because a server-rendered one starts with its props set. */
const defaultOf = ({ localName }: Host, name: string): unknown =>
  (document.createElement(localName) as Host)[name];

/**
 * Sets a property only when its prop changes, or any render would close a card that the user had
 * opened. When a prop is removed, the default returns.
 */
export function setProperties(
  element: Host,
  own: Props,
  last: Props,
  isSet = (name: string): boolean => isUnchanged(name, own[name], last[name]),
): void {
  for (const name of Object.keys(last)) {
    if (!(name in own)) element[name] = defaultOf(element, name);
  }
  for (const [name, value] of Object.entries(own)) {
    if (!(name in last && isSet(name))) element[name] = value;
  }
}

/** An element copies any array but `data`, so only the entries of the others matter. */
const isCopied = (name: string, value: unknown): value is unknown[] =>
  name !== 'data' && Array.isArray(value);

function isUnchanged(name: string, value: unknown, last: unknown): boolean {
  if (Object.is(value, last)) return true;
  if (!isCopied(name, value) || !Array.isArray(last)) return false;
  return value.length === last.length && value.every((entry, index) => entry === last[index]);
}

/** The props that are properties of the element. A prop that is `null` or `undefined` counts as absent. */
export function ownProps(description: TemplateDescription, props: Props): Props {
  const { properties, defaults, bindings, numbers } = description;
  const own: Props = { ...defaults };
  for (const [name, value] of Object.entries(props)) {
    if (value == null || !Object.hasOwn(properties, name)) continue;
    // Reading the entries has the framework notice a push() too.
    if (name in bindings && isCopied(name, value)) own[name] = [...value];
    else own[name] = numbers.includes(name) ? Number(value) : value;
  }
  return own;
}

/** Renders the element at once, so that the app's effects can measure it and read its form. */
export function renderNow(element: Host): void {
  element.requestUpdate();
  element.performUpdate();
}
