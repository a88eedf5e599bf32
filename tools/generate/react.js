// Generates the React components.
import { describe, doc, HELPERS, lines, quote, TYPES } from './common.js';
import { pascalCase } from './manifest.js';

/** An event's prop is named after its class: `CsDragStartEvent` gives `onCsDragStart`. */
const reactName = ({ name, type, isOurs }) =>
  `on${isOurs ? type.replace(/Event$/, '') : pascalCase(name)}`;

const controlProps = (className) => `
  /** Called each time the user edits the control. */
  onChange?: React.ChangeEventHandler<${className}> | undefined;
  /** The id of the control's form. Set it when the control is outside that form. */
  form?: string | undefined;`;

function reactComponent(element) {
  const { className, tagName, folder, entry, description, model } = element;
  const name = pascalCase(folder);
  const tag = quote(tagName);
  // A form control's edits use React's own events, so React batches them with the app's handlers.
  const events = element.events.filter((event) => !model || !/^(input|change)$/.test(event.name));
  const handler = (event) =>
    `${doc(event.description)}${reactName(event)}?: Listener<${tag}, ${quote(event.name)}> | undefined;`;
  const settings = {
    ...describe(element),
    events: Object.fromEntries(events.map((event) => [reactName(event), event.name])),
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
    import { ${className} } from '../${entry}';
    import type { Listener, Override, Properties } from '../types/parts.js';
    import { wrap, type Component } from './wrap.js';

    interface OwnProps {
      ${lines(events, handler)}
      ${model ? controlProps(className) : ''}
    }

    ${element.bindings.data ? bound : plain}`;
}

/** It has no `'use client'`, because Turbopack would then ship all that it exports. */
function reactEntry(elements) {
  const reexport = ({ folder }) =>
    `export { ${pascalCase(folder)}, type ${pascalCase(folder)}Props } from './${folder}.js';`;
  return `${lines(elements, reexport)}
    ${HELPERS}
    ${TYPES}`;
}

export const reactSources = (elements) => ({
  // package.json gives every index.js side effects. Another name lets bundlers drop unused components.
  'react/components.ts': reactEntry(elements),
  // Under webpack, Next.js does the opposite: it drops unused components only from a marked entry.
  'react/client-components.ts': `'use client';\n${reactEntry(elements)}`,
  ...Object.fromEntries(elements.map((each) => [`react/${each.folder}.ts`, reactComponent(each)])),
});
