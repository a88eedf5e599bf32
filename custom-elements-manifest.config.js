const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#') && !name.endsWith('Callback');

/** The manifest is the public contract, so it lists nothing else, and in a stable order. */
const publicApiOnly = {
  name: 'public-api-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = manifest.modules
      .filter(({ path }) => /\/(element|events|index)\.ts$/.test(path))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    for (const module of manifest.modules) {
      const helpers = module.declarations.filter(({ kind }) => kind !== 'class');
      module.declarations = module.declarations.filter((each) => !helpers.includes(each));
      module.exports = module.exports.filter(({ name }) => !helpers.some((h) => h.name === name));
      for (const declaration of module.declarations) {
        declaration.members &&= declaration.members.filter(isPublic);
        declaration.attributes &&= declaration.attributes.filter(isPublic);
        // The analyzer makes a nameless event of each dispatchEvent() call, and mistakes an
        // event's constructor parameters for default values.
        declaration.events &&= declaration.events.filter(({ name }) => name);
        for (const member of declaration.members ?? []) {
          if (member.default === member.name) delete member.default;
        }
      }
    }
  },
};

const ARIA_ATTRIBUTES = {
  'aria-label': 'The name that screen readers speak. Use it when there is no visible label.',
  'aria-labelledby':
    'The ids of the elements whose text names the control, separated by spaces. It takes priority over `aria-label`.',
  'aria-describedby':
    'The ids of the elements whose text describes the control, separated by spaces. Screen readers speak it after the name.',
};

/** The form controls observe these standard attributes, but declare no property to carry JSDoc. */
const ariaAttributes = {
  name: 'aria-attributes',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const { attributes = [] } of modules.flatMap(({ declarations }) => declarations)) {
      for (const attribute of attributes.filter(({ name }) => name in ARIA_ATTRIBUTES)) {
        attribute.description ??= ARIA_ATTRIBUTES[attribute.name];
        attribute.type ??= { text: 'string' };
      }
    }
  },
};

const stringUnions = new Map();

/** A name such as `DragEffect` hides its values from the docs, so `parsedType` spells them out. */
const parsedTypes = {
  name: 'parsed-types',
  analyzePhase({ ts, node }) {
    if (!ts.isTypeAliasDeclaration(node) || !ts.isUnionTypeNode(node.type)) return;
    const values = node.type.types.map((type) => type.getText());
    if (values.every((value) => value.startsWith("'"))) {
      stringUnions.set(node.name.text, values.join(' | '));
    }
  },
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const { members = [] } of modules.flatMap(({ declarations }) => declarations)) {
      for (const member of members.filter(({ type }) => type)) {
        const parts = member.type.text.split(' | ');
        const text = parts.map((part) => stringUnions.get(part) ?? part).join(' | ');
        if (text !== member.type.text) member.parsedType = { text };
      }
    }
  },
};

/** The analyzer does not know that define() registers an element. */
const definitions = {
  name: 'definitions',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const { path, declarations } of modules) {
      const index = modules.find((module) => module.path === path.replace('element.', 'index.'));
      for (const { name, tagName } of declarations.filter(({ tagName }) => tagName)) {
        const declaration = { name, module: path };
        index.exports.push({ kind: 'custom-element-definition', name: tagName, declaration });
      }
    }
  },
};

/** Tools read the manifest in the installed package, which has dist/ and no src/. */
const shippedPaths = {
  name: 'shipped-paths',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const shipped = (path, from) =>
      new URL(path, `file:///${path.startsWith('.') ? from : ''}`).pathname
        .replace(/^\/src\//, 'dist/')
        .replace(/\.ts$/, '.js');
    manifest.modules = manifest.modules.map((module) =>
      JSON.parse(JSON.stringify(module), (key, value) =>
        key === 'path' || key === 'module' ? shipped(value, module.path) : value,
      ),
    );
  },
};

export default {
  globs: ['src/**/*.ts'],
  exclude: ['src/{wrappers,react,vue,svelte}/**'],
  litelement: true,
  packagejson: false,
  plugins: [publicApiOnly, ariaAttributes, parsedTypes, definitions, shippedPaths],
};
