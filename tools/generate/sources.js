// Generates TypeScript sources from the manifest, keyed by their paths under dist/.
import { doc, lines, quote } from './common.js';
import { reactSources } from './react.js';
import { svelteTypes } from './svelte.js';
import { vueSources } from './vue.js';

/** Every type is looked up on a real class, so a name that the class lacks does not compile. */
function tableEntry(described) {
  const { className, tagName, description, properties, attributes, events } = described;
  const { model, bindings, slots } = described;
  const element = `cs.${className}`;
  const attribute = ({ name, description, fieldName, type }) =>
    `${doc(description)}${quote(name)}: ${fieldName ? `${element}[${quote(fieldName)}]` : (type?.text ?? 'string')};`;
  const event = ({ name, description, type, isOurs }) =>
    `${doc(description)}${quote(name)}: ${isOurs ? 'cs.' : ''}${type};`;
  const slot = ({ name, description }) => `${doc(description)}${quote(name || 'default')}: true;`;
  // Each of our events must be in HTMLElementEventMap, which addEventListener() and Angular use.
  const listened = ({ name, type }) => `Listened<${quote(name)}, cs.${type}>,`;
  return `${doc(description)}${quote(tagName)}: {
    element: Registered<${quote(tagName)}, ${element}>;
    properties: Pick<${element}, ${properties.map(({ name }) => quote(name)).join(' | ') || 'never'}>;
    attributes: { ${lines(attributes, attribute)} };
    events: { ${lines(events, event)} };
    model: ${model ? `${element}[${quote(model[0])}]` : 'never'};
    bindable: ${Object.keys(bindings).map(quote).join(' | ') || 'never'};
    slots: { ${lines(slots, slot)} };
    listened: [${lines(
      events.filter(({ isOurs }) => isOurs),
      listened,
    )}];
  };`;
}

const table = (elements) => `
  import type * as cs from '../index.js';

  type Registered<Tag extends keyof HTMLElementTagNameMap, Class extends HTMLElementTagNameMap[Tag]> = Class;
  type Listened<Name extends keyof HTMLElementEventMap, Class extends HTMLElementEventMap[Name]> = Class;

  export interface Table { ${lines(elements, tableEntry)} }`;

export const sourcesOf = (elements) => ({
  'types/table.ts': table(elements),
  ...reactSources(elements),
  ...vueSources(elements),
  ...svelteTypes(elements),
});
