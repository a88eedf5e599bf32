// Generates TypeScript sources from the manifest, keyed by their paths under dist/.
import { pascalCase } from './manifest.js';

/** React owns the rows' DOM nodes, so by default a list must not move them itself. */
const REACT_DEFAULTS = {
  'cs-sortable': { controlled: true },
  'cs-draggable': { controlled: true },
};

/** An event's prop is named after its class: `CsDragStartEvent` gives `onCsDragStart`. */
const reactName = ({ name, type, isOurs }) =>
  `on${isOurs ? type.replace(/Event$/, '') : pascalCase(name)}`;

const quote = (text) => JSON.stringify(text);
const doc = (text) =>
  text ? `/** ${text.replaceAll('*/', '*\\/').replaceAll('\n', ' ')} */\n` : '';
const lines = (items, line) => items.map(line).join('\n');

/** Every type is looked up on a real class, so a name that the class lacks does not compile. */
function tableEntry({ className, tagName, description, properties, attributes, events, model }) {
  const element = `cs.${className}`;
  const attribute = ({ name, description, fieldName, type }) =>
    `${doc(description)}${quote(name)}: ${fieldName ? `${element}[${quote(fieldName)}]` : (type?.text ?? 'string')};`;
  const event = ({ name, description, type, isOurs }) =>
    `${doc(description)}${quote(name)}: ${isOurs ? 'cs.' : ''}${type};`;
  // Each of our events must be in HTMLElementEventMap, which addEventListener() and Angular use.
  const listened = ({ name, type }) => `Listened<${quote(name)}, cs.${type}>,`;
  return `${doc(description)}${quote(tagName)}: {
    element: Registered<${quote(tagName)}, ${element}>;
    properties: Pick<${element}, ${properties.map(({ name }) => quote(name)).join(' | ') || 'never'}>;
    attributes: { ${lines(attributes, attribute)} };
    events: { ${lines(events, event)} };
    model: ${model ? `${element}[${quote(model[0])}]` : 'never'};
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

const controlProps = (className) => `
  /** Called each time the user edits the control. */
  onChange?: React.ChangeEventHandler<${className}> | undefined;
  /** The id of the control's form. Set it when the control is outside that form. */
  form?: string | undefined;`;

function reactComponent(element) {
  const { className, tagName, folder, description, properties, attributes, model } = element;
  const name = pascalCase(folder);
  const tag = quote(tagName);
  // A form control's edits use React's own events, so React batches them with the app's handlers.
  const events = element.events.filter((event) => !model || !/^(input|change)$/.test(event.name));
  const handler = (event) =>
    `${doc(event.description)}${reactName(event)}?: Listener<${tag}, ${quote(event.name)}> | undefined;`;
  const attributeOf = (property) =>
    attributes.find(({ fieldName }) => fieldName === property.name)?.name ?? null;
  const settings = {
    tagName,
    displayName: name,
    properties: Object.fromEntries(properties.map((each) => [each.name, attributeOf(each)])),
    events: Object.fromEntries(events.map((event) => [reactName(event), event.name])),
    model,
    defaults: REACT_DEFAULTS[tagName],
  };
  const props = `Override<React.HTMLAttributes<${className}>, Properties<${tag}> & OwnProps>`;
  const wrapped = `wrap(${className}, ${JSON.stringify(settings, null, 2)})`;
  const plain = `export type ${name}Props = ${props};

    ${doc(description)}export const ${name}: Component<${className}, ${name}Props> = ${wrapped};`;
  const bound = `import { bind, type BoundComponent, type BoundProps } from './bind.js';

    type OtherProps = Omit<${props}, keyof BoundProps<unknown>>;

    export type ${name}Props<Entry = unknown> = OtherProps & BoundProps<Entry>;

    ${doc(description)}export const ${name}: BoundComponent<${className}, OtherProps> =
      bind<${className}, OtherProps>(${wrapped});`;
  return `'use client';
    import type * as React from 'react';
    import { ${className} } from '../${folder}/index.js';
    import type { Listener, Override, Properties } from '../types/parts.js';
    import { wrap, type Component } from './wrap.js';

    interface OwnProps {
      ${lines(events, handler)}
      ${model ? controlProps(className) : ''}
    }

    ${events.some((event) => event.name === 'cs-data-change') ? bound : plain}`;
}

/** It has no `'use client'`, because Turbopack would then ship all that it exports. */
function reactEntry(elements) {
  const reexport = ({ folder }) =>
    `export { ${pascalCase(folder)}, type ${pascalCase(folder)}Props } from './${folder}.js';`;
  return `${lines(elements, reexport)}
    export { applyDrop } from '../drag/apply/apply-drop.js';
    export { addMessages } from '../messages.js';
    export { applyTreeDrop } from '../tree/apply-tree-drop.js';
    export type * from '../index.js';`;
}

export const sourcesOf = (elements) => ({
  'types/table.ts': table(elements),
  // package.json gives every index.js side effects. Another name lets bundlers drop unused components.
  'react/components.ts': reactEntry(elements),
  // Under webpack, Next.js does the opposite: it drops unused components only from a marked entry.
  'react/client-components.ts': `'use client';\n${reactEntry(elements)}`,
  ...Object.fromEntries(elements.map((each) => [`react/${each.folder}.ts`, reactComponent(each)])),
});
