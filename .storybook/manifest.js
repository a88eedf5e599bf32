// Reads custom-elements.json for the stories' controls and the API reference.
import manifest from '../custom-elements.json';

const declarations = manifest.modules.flatMap((module) => module.declarations);

export const findElement = (tag) => declarations.find(({ tagName }) => tagName && tagName === tag);

export const findDeclaration = (wanted) => declarations.find(({ name }) => name === wanted);

export const membersOf = (element, kind) =>
  (element?.members ?? []).filter((member) => member.kind === kind);

export const typeOf = (item) =>
  (item.parsedType ?? item.type)?.text.replace(/\s+/g, ' ').replace(/^\| | \| undefined$/g, '');

function controlFor(type = '') {
  if (/^'[^']*'( \| '[^']*')+$/.test(type)) {
    const options = type.split(' | ').map((option) => option.slice(1, -1));
    return { control: { type: options.length > 3 ? 'select' : 'inline-radio' }, options };
  }
  const control = { boolean: 'boolean', number: 'number', string: 'text' }[type];
  return control && { control: { type: control } };
}

/** Gives a control to each arg that is named after an attribute or property. A story can override it. */
export function describeArgs({ component, initialArgs, argTypes }) {
  const fields = membersOf(findElement(component), 'field');
  const described = { ...argTypes };
  for (const name of Object.keys({ ...initialArgs, ...argTypes })) {
    const field = fields.find((field) => field.name === name || field.attribute === name);
    if (!field) continue;
    described[name] = {
      name: field.attribute ?? name,
      description: field.description,
      table: { type: { summary: typeOf(field) }, defaultValue: { summary: field.default } },
      ...controlFor(typeOf(field)),
      ...argTypes[name],
    };
  }
  return described;
}

/** A method's parameters and result, as in `(text: string): void`. */
export function signatureOf({ parameters = [], return: result }) {
  const list = parameters.map((parameter) => {
    // A rest parameter's type names each argument, as in `[start?: number, end?: number]`.
    const spread = /^\[(\w+\??:.*)\]$/.exec(typeOf(parameter));
    if (spread) return spread[1];
    const optional = parameter.optional || parameter.default ? '?' : '';
    return [parameter.name + optional, typeOf(parameter)].filter(Boolean).join(': ');
  });
  return `(${list.join(', ')}): ${typeOf(result ?? {}) ?? 'void'}`;
}

/** An element's properties and attributes in one sorted list. Each item has one name or both. */
export function propertiesOf(element) {
  const attributes = element.attributes ?? [];
  const fields = membersOf(element, 'field');
  // The `value` attribute belongs to `defaultValue`, and not to the property of the same name.
  const unclaimed = attributes
    .map(({ name }) => name)
    .filter((name) => !fields.some(({ attribute }) => attribute === name));
  const properties = fields.map((field) => ({
    ...field,
    property: field.name,
    attribute: field.attribute ?? unclaimed.find((name) => name === field.name),
  }));
  const attributesOnly = attributes
    .filter(({ name }) => !properties.some(({ attribute }) => attribute === name))
    .map((attribute) => ({ ...attribute, attribute: attribute.name }));
  const nameOf = ({ attribute, property }) => attribute ?? property;
  return [...properties, ...attributesOnly].sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
}
