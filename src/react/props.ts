// Sorts a React component's props by where they go.

export type Props = Record<string, unknown>;

/** What the generator reads from the manifest about one element. */
export interface Description {
  tagName: string;
  displayName: string;
  /** Each writable property, with the attribute that stands for it on a server, if one does. */
  properties: Record<string, string | null>;
  /** Event names, by the prop that listens for them. */
  events: Record<string, string>;
  /** For a form control: the property that the user edits, and the one that a reset returns to. */
  model?: [current: string, initial: string];
  /** Props whose default in React is not the element's own. */
  defaults?: Props;
}

/** React writes `true` as an empty attribute on a custom element, where these need the word. */
const SPELLED_OUT = /^(aria-|data-|spellCheck$)/;

/** Separates the element's own properties from the rest. An `undefined` prop counts as absent. */
export function sortProps(
  { properties, model, defaults }: Description,
  props: Props,
): [own: Props, rest: Props] {
  const own: Props = { ...defaults };
  const rest: Props = {};
  for (const [name, value] of Object.entries(props)) {
    if (value == null) continue;
    if (Object.hasOwn(properties, name)) own[name] = value;
    else rest[name] = SPELLED_OUT.test(name) ? String(value) : value;
  }
  // As on React's <input>, so that resetting the form cannot part the control from the state.
  if (model && model[0] in own) own[model[1]] = own[model[0]];
  return [own, rest];
}

/** What a server can write of the props, so that the page looks right before it is hydrated. */
export function toAttributes({ properties }: Description, own: Props, rest: Props): Props {
  const attributes: Props = {};
  for (const [name, value] of Object.entries(own)) {
    const attribute = properties[name];
    if (!attribute) continue;
    if (value === true) attributes[attribute] = '';
    else if (typeof value === 'string' || typeof value === 'number') attributes[attribute] = value;
  }
  for (const [name, value] of Object.entries(rest)) {
    if (value === false || typeof value === 'function') continue;
    attributes[name === 'className' ? 'class' : name] = value;
  }
  return attributes;
}
