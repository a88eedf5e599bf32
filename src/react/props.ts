// Splits a React component's props into element properties and attributes.

export type Props = Record<string, unknown>;

/** What the generator reads from the manifest about one element. */
export interface Description {
  tagName: string;
  displayName: string;
  /** Each writable property, with the attribute that a server writes for it, or `null` if it has none. */
  properties: Record<string, string | null>;
  /** Maps each listener prop to the name of its event. */
  events: Record<string, string>;
  /** For a form control: the property that the user edits, and the one that a form reset restores. */
  model?: [current: string, initial: string];
  /** Props whose default in React differs from the element's default. */
  defaults?: Props;
}

/** On a custom element, React writes `true` as an empty attribute. These need the text "true". */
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
  // React's <input> does this too. A form reset then cannot make the control differ from the state.
  if (model && model[0] in own) own[model[1]] = own[model[0]];
  return [own, rest];
}

/** Turns props into attributes on a server, so that the page looks right before hydration. */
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
