const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#') && !name.endsWith('Callback');

/** The manifest is the public contract, so it lists nothing else, and in a stable order. */
const publicApiOnly = {
  name: 'public-api-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const module of manifest.modules) {
      for (const declaration of module.declarations) {
        declaration.members &&= declaration.members.filter(isPublic);
      }
    }
    manifest.modules = manifest.modules
      .filter(({ path }) => /\/(element|events|index)\.ts$/.test(path))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  },
};

export default {
  globs: ['src/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicApiOnly],
};
