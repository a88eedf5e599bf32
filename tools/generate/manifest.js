// Reads custom-elements.json into the shape that the generators and the tests want.
import { readFileSync } from 'node:fs';

export const readManifest = () => JSON.parse(readFileSync('custom-elements.json', 'utf8'));

export const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());

/** The properties that the user can change, and the event that says so. An element must have both. */
const CHANGED_BY = {
  data: 'cs-data-change',
  selectedKeys: 'cs-select',
  collapsed: 'cs-toggle',
  expanded: 'cs-toggle',
  indeterminate: 'input',
};

/** The module that registers a tag, as a path under dist/. */
const entryOf = ({ modules }, tagName) =>
  modules
    .find(({ exports }) => exports.some(({ name }) => name === tagName))
    .path.replace('dist/', '');

export function elementsOf(manifest = readManifest()) {
  const declarations = manifest.modules.flatMap((module) => module.declarations);
  const classNames = new Set(declarations.map(({ name }) => name));
  return declarations
    .filter(({ tagName }) => tagName)
    .map((declaration) => {
      const { name, tagName, description } = declaration;
      const { members = [], attributes = [], events = [], slots = [] } = declaration;
      const properties = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
      const has = (wanted) => properties.some((property) => property.name === wanted);
      // The property that a user edits has a matching default, as `value` has `defaultValue`.
      const model = properties
        .map((property) => [property.name, `default${pascalCase(property.name)}`])
        .find(([, initial]) => has(initial));
      const bindings = Object.entries({
        ...(model && { [model[0]]: 'input' }),
        ...CHANGED_BY,
      }).filter(([property, event]) => has(property) && events.some((each) => each.name === event));
      return {
        className: name,
        tagName,
        folder: tagName.replace('cs-', ''),
        entry: entryOf(manifest, tagName),
        description,
        properties,
        attributes,
        model,
        bindings: Object.fromEntries(bindings),
        slots,
        events: events.map(({ name, description, type: { text: type = 'Event' } = {} }) => ({
          name,
          description,
          type,
          isOurs: classNames.has(type),
        })),
      };
    });
}
