import { globSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { transformSync } from 'esbuild';
import { locales, minify } from './tools/browser-build.js';
import { sharedChunks } from './tools/browser-chunks.js';
import { minifyTemplates } from './tools/minify-templates.js';

rmSync('dist', { recursive: true, force: true });

const elements = globSync('src/*/element.ts').map((file) => basename(dirname(file)));
const sources = globSync('src/**/*.ts').map((file) => file.replaceAll('\\', '/'));
const browserEntries = {
  index: 'dist/index.js',
  messages: 'dist/messages.js',
  external: 'dist/external/index.js',
  ...Object.fromEntries(elements.map((name) => [name, `dist/${name}/index.js`])),
};
const forBrowsers = [nodeResolve({ browser: true }), minify];

const placeholders = {
  name: 'placeholders',
  generateBundle() {
    const { code } = transformSync(readFileSync('src/placeholders.css'), {
      loader: 'css',
      minify: true,
    });
    this.emitFile({ type: 'asset', fileName: 'placeholders.css', source: code });
  },
};

export default [
  // For bundlers: a module for each source file. Naming each as an input, where `preserveModules`
  // would do, keeps @lit/react out of a dist/node_modules folder.
  {
    input: Object.fromEntries(sources.map((file) => [file.slice(4, -3), file])),
    // @lit/react is bundled: as a dependency it would install React's types for every user.
    external: /^(lit|react|react-dom|vue|svelte)(\/|$)/,
    plugins: [
      typescript({ noEmitOnError: true }),
      nodeResolve({ browser: true, resolveOnly: ['@lit/react'] }),
      minifyTemplates(),
      placeholders,
    ],
    // As package.json says. Otherwise a re-export leaves a bare import, of which bundlers warn.
    treeshake: { moduleSideEffects: (id) => id.endsWith('index.ts') },
    output: {
      dir: 'dist',
      sourcemap: true,
      chunkFileNames: 'chunks/[name].js',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    },
    // Files that hold only types are empty once compiled.
    onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
  },
  // For pages without a bundler: a module for each element, and a few chunks that they share.
  {
    input: browserEntries,
    plugins: [forBrowsers, locales],
    output: {
      dir: 'dist/browser',
      sourcemap: true,
      chunkFileNames: 'chunks/[name]-[hash].js',
      manualChunks: sharedChunks(browserEntries),
    },
  },
  {
    input: 'dist/script.js',
    plugins: forBrowsers,
    output: { file: 'dist/cardstock.min.js', format: 'iife', name: 'Cardstock', sourcemap: true },
  },
];
