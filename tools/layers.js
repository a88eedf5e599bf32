// The ESLint rule that keeps imports running one way.
import { dirname, relative, resolve } from 'node:path';

/** The folders of src/, from the bottom up. A file may import from its own folder and from earlier ones. */
export const LAYERS = `
  runtime dom compat/test-dom compat/morphing compat/css compat/browsers languages core field
  label textarea editable checkbox card columns
  drag/geometry drag/dom drag/styles drag/list drag/model drag/scrolling drag/motion drag/room
  drag/preview drag/placement drag/gap drag/marker drag/session
  drag/input drag/input/scrolling drag/input/keys drag/input/pointer
  drag/options drag/options/tables drag/options/pinned drag/options/files drag/apply
  drag/options/data drag/input/external drag
  handle sortable draggable drop-zone tree-item tree/model tree/drag tree/items tree external . locales
  wrappers react vue svelte
`
  .trim()
  .split(/\s+/);

const folderOf = (file) => dirname(relative('src', file)).replaceAll('\\', '/');

const oneWay = {
  create(context) {
    const folder = folderOf(context.filename);
    function check({ source }) {
      if (!source?.value.startsWith('.')) return;
      const imported = folderOf(resolve(dirname(context.filename), source.value));
      const unknown = [folder, imported].find((each) => !LAYERS.includes(each));
      if (unknown) context.report({ node: source, message: `Add ${unknown}/ to tools/layers.js.` });
      else if (LAYERS.indexOf(imported) > LAYERS.indexOf(folder))
        context.report({
          node: source,
          message: `${folder}/ must not import from ${imported}/, which is above it.`,
        });
    }
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

export const layersConfig = {
  files: ['src/**/*.ts'],
  plugins: { layers: { rules: { 'one-way': oneWay } } },
  rules: { 'layers/one-way': 'error' },
};
