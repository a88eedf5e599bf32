// Generates the Svelte components. They ship as source, which the app's own Svelte compiles.
import { readFileSync } from 'node:fs';
import { describeForTemplates, doc, HELPERS, lines, quote, TYPES } from './common.js';
import { pascalCase } from './manifest.js';

/**
 * A named slot takes a snippet, or a child with a `slot` attribute. Svelte hands such a child only to
 * a <slot>. There is no white space between the parts, as it would hide a slot's fallback.
 */
const slot = (name) =>
  name === 'default'
    ? '<Snippet content={rest.children} />'
    : `{#if typeof rest.${name} === 'function'}<Snippet name="${name}" content={rest.${name}} />` +
      `{:else}<!-- svelte-ignore slot_element_deprecated --><slot name="${name}" />{/if}`;

function component(element) {
  const description = describeForTemplates(element);
  const { tagName, slots, bindings } = description;
  const each = (text) => Object.keys(bindings).map(text).join(' ');
  const given = (name) => `given${pascalCase(name)}`;
  const content = slots.length > 1 ? slots.map(slot).join('') : '{@render rest.children?.()}';
  return `<svelte:options runes />

<script module>
  import '../${element.entry}';
  import { Connection } from './connection.js';
  ${slots.length > 1 ? "import Snippet from './Snippet.svelte';" : ''}

  const description = ${JSON.stringify(description)};
</script>

<script>
  // A bindable prop is read twice. If the parent does not bind it, only the second stays the parent's.
  let { ${each((name) => `${name} = $bindable(), ${name}: ${given(name)},`)} element = $bindable(), ...rest } = $props();

  const connection = new Connection(
    description,
    () => ({ ${each((name) => `${name}: ${given(name)},`)} ...rest }),
    { ${each((name) => `${name}: [() => ${name}, (next) => (${name} = next)],`)} },
  );

  function connect(node) {
    const destroy = connection.listen(node);
    $effect.pre(() => connection.update(node));
    return { destroy };
  }
</script>

<${tagName} {...connection.attributes} bind:this={element} use:connect>${content}</${tagName}>
`;
}

const declaration = ({ folder, tagName, description, bindings }) =>
  `${doc(description)}export declare const ${pascalCase(folder)}: ${bindings.data ? 'ListComponent' : 'Component'}<${quote(tagName)}>;`;

/** The compiler turns this into the entry's declarations. */
export const svelteTypes = (elements) => ({
  'svelte/components.ts': `
    import type { Component, ListComponent } from '../types/svelte-components.js';
    ${lines(elements, declaration)}
    ${HELPERS}
    ${TYPES}`,
});

const reexport = ({ folder }) =>
  `export { default as ${pascalCase(folder)} } from './${pascalCase(folder)}.svelte';`;

/** Each file's path and text. */
export const svelteFiles = (elements) => [
  ['dist/svelte/components.js', `${lines(elements, reexport)}\n${HELPERS}\n`],
  ['dist/svelte/Snippet.svelte', readFileSync('src/svelte/Snippet.svelte', 'utf8')],
  ...elements.map((each) => [`dist/svelte/${pascalCase(each.folder)}.svelte`, component(each)]),
];
