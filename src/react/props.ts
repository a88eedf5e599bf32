// Splits a React component's props into element properties and attributes.
import { attributesFor, type Description, type Props } from '../wrappers/description.js';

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

/** All that a server writes on the tag. */
export function toAttributes(description: Description, own: Props, rest: Props): Props {
  const attributes = attributesFor(description, own);
  for (const [name, value] of Object.entries(rest)) {
    if (value === false || typeof value === 'function') continue;
    attributes[name === 'className' ? 'class' : name] = value;
  }
  return attributes;
}
