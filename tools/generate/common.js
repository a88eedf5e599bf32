// What the generators of all frameworks share.
import { pascalCase } from './manifest.js';

export const quote = (text) => JSON.stringify(text);
export const doc = (text) =>
  text ? `/** ${text.replaceAll('*/', '*\\/').replaceAll('\n', ' ')} */\n` : '';
export const lines = (items, line) => items.map(line).join('\n');

/** What each framework's entry exports beside its components. */
export const HELPERS = `export { applyDrop } from '../drag/apply/apply-drop.js';
export { addMessages } from '../messages.js';
export { applyTreeDrop } from '../tree/apply-tree-drop.js';`;
export const TYPES = `export type * from '../index.js';`;

/** A framework owns the rows' DOM nodes, so by default a list must not move them itself. */
const DEFAULTS = {
  'cs-sortable': { controlled: true },
  'cs-draggable': { controlled: true },
};

/** The slots that are drawn before the default one. A page shows children in order until its script loads. */
const LEADING_SLOTS = ['media', 'header', 'actions', 'start', 'label'];

/** An element's `Description`, of src/wrappers/description.ts. */
export function describe({ tagName, folder, properties, attributes, model }) {
  const attributeOf = (property) =>
    attributes.find(({ fieldName }) => fieldName === property.name)?.name ?? null;
  return {
    tagName,
    displayName: pascalCase(folder),
    properties: Object.fromEntries(properties.map((each) => [each.name, attributeOf(each)])),
    model,
    defaults: DEFAULTS[tagName],
  };
}

/** An element's `TemplateDescription`. */
export function describeForTemplates(element) {
  const ofType = (wanted) =>
    element.properties
      .filter(({ type }) => type?.text.replace(' | undefined', '') === wanted)
      .map(({ name }) => name);
  const named = element.slots.map(({ name }) => name).filter(Boolean);
  const leading = LEADING_SLOTS.filter((name) => named.includes(name));
  return {
    ...describe(element),
    bindings: element.bindings,
    slots: [...new Set([...leading, 'default', ...named])],
    booleans: ofType('boolean'),
    numbers: ofType('number'),
  };
}
