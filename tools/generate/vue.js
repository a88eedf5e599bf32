// Generates the Vue components.
import { describeForTemplates, doc, HELPERS, lines, quote, TYPES } from './common.js';
import { pascalCase } from './manifest.js';

/** The type in types/vue-components.ts, which depends on what `v-model` binds. */
function typeOf({ model, bindings }) {
  if (bindings.data) return 'ListComponent';
  if (!model) return 'Component';
  return bindings.checked ? 'CheckboxComponent' : 'TextComponent';
}

const component = (element) => `
  import '../${element.entry}';
  import type { ${typeOf(element)} } from '../types/vue-components.js';
  import { wrap } from './wrap.js';

  ${doc(element.description)}export const ${pascalCase(element.folder)}: ${typeOf(element)}<${quote(element.tagName)}> =
    wrap(${JSON.stringify(describeForTemplates(element), null, 2)});`;

const reexport = ({ folder }) => `export { ${pascalCase(folder)} } from './${folder}.js';`;

export const vueSources = (elements) => ({
  'vue/components.ts': [lines(elements, reexport), HELPERS, TYPES].join('\n'),
  ...Object.fromEntries(elements.map((each) => [`vue/${each.folder}.ts`, component(each)])),
});
