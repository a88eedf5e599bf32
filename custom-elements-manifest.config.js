/** The analyzer lists all of `static properties`, whatever is marked as internal. */
const INTERNAL = ['deferHydration', 'defer-hydration'];

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' &&
  !isStatic &&
  !name.startsWith('#') &&
  !name.endsWith('Callback') &&
  !INTERNAL.includes(name);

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
        // The analyzer guesses nameless events from dispatchEvent(), and takes an event's
        // constructor parameters for defaults.
        declaration.events &&= declaration.events.filter(({ name }) => name);
        for (const member of declaration.members ?? []) {
          if (member.default === member.name) delete member.default;
        }
      }
    }
  },
};

/** The analyzer cannot see through define(). */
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
  exclude: ['src/react/**'],
  litelement: true,
  packagejson: false,
  plugins: [publicApiOnly, definitions, shippedPaths],
};
