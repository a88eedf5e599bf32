// Reads custom-elements.json into the shape that the generators and the tests want.
import { readFileSync } from 'node:fs';

export const readManifest = () => JSON.parse(readFileSync('custom-elements.json', 'utf8'));

export const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());

export function elementsOf(manifest = readManifest()) {
  const declarations = manifest.modules.flatMap((module) => module.declarations);
  const classNames = new Set(declarations.map(({ name }) => name));
  return declarations
    .filter(({ tagName }) => tagName)
    .map(({ name, tagName, description, members = [], attributes = [], events = [] }) => {
      const properties = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
      const has = (wanted) => properties.some((property) => property.name === wanted);
      // The property that a user edits has a matching default, as `value` has `defaultValue`.
      const model = properties
        .map((property) => [property.name, `default${pascalCase(property.name)}`])
        .find(([, initial]) => has(initial));
      return {
        className: name,
        tagName,
        folder: tagName.replace('cs-', ''),
        description,
        properties,
        attributes,
        model,
        events: events.map(({ name, description, type: { text: type = 'Event' } = {} }) => ({
          name,
          description,
          type,
          isOurs: classNames.has(type),
        })),
      };
    });
}
