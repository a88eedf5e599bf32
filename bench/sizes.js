// Prints the bytes that each library adds to its page: minified by esbuild, gzip -9, without Lit or React.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundleOptions, gzippedSize } from '../tools/gzipped-size.js';

/** A library that the benchmark drives is measured by its page. The others have a file in `imports/`. */
const GROUPS = {
  List: {
    Cardstock: ['pages/drag-cardstock.js'],
    Pragmatic: ['pages/drag-pragmatic.js'],
    SortableJS: ['pages/drag-sortablejs.js'],
    '@hello-pangea/dnd': ['imports/hello-pangea.js'],
    'dnd-kit': ['pages/drag-dnd-kit.js'],
    "React Aria's GridList, with dragging": ['imports/react-aria-list.js'],
  },
  Tree: {
    Cardstock: ['../dist/tree/index.js'],
    "React Aria's Tree, with dragging": ['imports/react-aria-tree.js'],
  },
  Textarea: {
    Cardstock: ['pages/field-cardstock.js'],
    autosize: ['pages/field-autosize.js'],
    'Web Awesome': ['pages/field-web-awesome.js'],
    'Web Awesome, with its theme': ['pages/field-web-awesome.js', 'imports/web-awesome-theme.css'],
    'Material Web': ['imports/material-web.js'],
  },
};

const LEFT_OUT = ['react', 'react-dom', './lists.js', './fields.js'];

/** React Aria bundles all its languages unless a plugin drops them. Cardstock's size is for English too. */
const englishOnly = {
  name: 'english-only',
  setup({ onLoad }) {
    onLoad({ filter: /intl.*[a-z]{2}-[A-Z]{2}\.m?js$/ }, ({ path }) =>
      path.includes('en-US') ? undefined : { contents: 'export default undefined;' },
    );
  },
};

async function sizeOf(file) {
  const options = bundleOptions(fileURLToPath(new URL(file, import.meta.url)), LEFT_OUT);
  const { outputFiles } = await build({ ...options, plugins: [englishOnly] });
  return gzippedSize(outputFiles[0].contents);
}

console.log('Gzipped bytes, without Lit or React, in English\n');
for (const [group, libraries] of Object.entries(GROUPS)) {
  console.log(`| ${group} | Bytes |\n| --- | --: |`);
  for (const [name, files] of Object.entries(libraries)) {
    const bytes = (await Promise.all(files.map(sizeOf))).reduce((sum, size) => sum + size);
    console.log(`| ${name} | ${bytes.toLocaleString('en')} |`);
  }
  console.log();
}
