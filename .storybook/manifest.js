// Turns custom-elements.json into controls and API tables.
import manifest from '../custom-elements.json';

const declarations = manifest.modules.flatMap((module) => module.declarations);

export const findElement = (tag) => declarations.find(({ tagName }) => tagName && tagName === tag);

const membersOf = (element, kind) =>
  (element?.members ?? []).filter((member) => member.kind === kind);

const typeOf = (item) => item.type?.text.replace(/\s+/g, ' ').replace(/^\| | \| undefined$/g, '');

function controlFor(type = '') {
  if (/^'[^']*'( \| '[^']*')+$/.test(type)) {
    const options = type.split(' | ').map((option) => option.slice(1, -1));
    return { control: { type: options.length > 3 ? 'select' : 'inline-radio' }, options };
  }
  const control = { boolean: 'boolean', number: 'number', string: 'text' }[type];
  return control && { control: { type: control } };
}

/** Describes each arg that is named after an attribute or property. A story's own words win. */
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

const code = (text) => (text ? `\`${text}\`` : '');

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map((parameter) => {
    const optional = parameter.optional || parameter.default ? '?' : '';
    return [parameter.name + optional, typeOf(parameter)].filter(Boolean).join(': ');
  });
  return `${name}(${list.join(', ')}): ${typeOf(result ?? {}) ?? 'void'}`;
}

function eventFields(event) {
  const eventClass = declarations.find(({ name }) => name === event.type?.text);
  return membersOf(eventClass, 'field').map(({ name }) => code(name));
}

/** A Markdown section. `columns` maps each heading to its cell; empty columns are left out. */
function table(title, items = [], columns) {
  if (!items.length) return '';
  const shown = Object.entries({ ...columns, Description: (item) => item.description }).filter(
    ([, cell]) => items.some(cell),
  );
  const escape = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const rows = [
    shown.map(([heading]) => heading),
    shown.map(() => '---'),
    ...items.map((item) => shown.map(([, cell]) => escape(cell(item)))),
  ];
  return `### ${title}\n\n${rows.map((row) => `| ${row.join(' | ')} |`).join('\n')}\n\n`;
}

export function apiMarkdown(element) {
  const Name = ({ name }) => code(name) || '(default)';
  const Default = (item) => code(item.default);
  const fields = membersOf(element, 'field');
  const attributeOf = (field) =>
    field.attribute ?? element.attributes?.find(({ name }) => name === field.name)?.name;
  const loneAttributes = (element.attributes ?? [])
    .filter(({ name }) => !fields.some((field) => attributeOf(field) === name))
    .map((attribute) => ({ ...attribute, name: '', attribute: attribute.name }));
  return [
    table('Attributes and properties', [...fields, ...loneAttributes], {
      Attribute: (field) => code(attributeOf(field)),
      Property: ({ name, readonly }) => code(name) + (readonly ? ' (read-only)' : ''),
      Type: (field) => typeOf(field)?.split(' | ').map(code).join(' '),
      Default,
    }),
    table('Methods', membersOf(element, 'method'), { Method: (method) => code(signature(method)) }),
    table(
      'Events',
      element.events?.filter(({ name }) => name),
      {
        Name,
        Class: (event) => code(typeOf(event)),
        Fields: (event) => eventFields(event).join(' '),
      },
    ),
    table('Slots', element.slots, { Name }),
    table('Parts', element.cssParts, { Name }),
    table('CSS properties', element.cssProperties, { Name, Default }),
    table('States', element.cssStates, { Selector: ({ name }) => code(`:state(${name})`) }),
  ].join('');
}
