import { globSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { buildSync, transformSync } from 'esbuild';
import { minifyTemplates } from './tools/minify-templates.js';

rmSync('dist', { recursive: true, force: true });

const elements = globSync('src/*/element.ts').map((file) => basename(dirname(file)));
const sources = globSync('src/**/*.ts').map((file) => file.replaceAll('\\', '/'));
const minify = terser({ ecma: 2022, compress: { passes: 2 } });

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

/** Each has no imports or exports and only ASCII, so it loads as a module or a classic script. */
const browserLocales = {
  name: 'browser-locales',
  generateBundle() {
    for (const name of globSync('*.js', { cwd: 'dist/locales' })) {
      const { outputFiles } = buildSync({
        stdin: { contents: `import './dist/locales/${name}';`, resolveDir: '.' },
        bundle: true,
        minify: true,
        target: 'es2022',
        write: false,
      });
      this.emitFile({ type: 'asset', fileName: `locales/${name}`, source: outputFiles[0].text });
    }
  },
};

export default [
  // For bundlers: a module for each source file. Naming each as an input, where `preserveModules`
  // would do, keeps @lit/react out of a dist/node_modules folder.
  {
    input: Object.fromEntries(sources.map((file) => [file.slice(4, -3), file])),
    // @lit/react is bundled: as a dependency it would install React's types for every user.
    external: /^(lit|react)(\/|$)/,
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
      chunkFileNames: 'shared/[name].js',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    },
    // Files that hold only types are empty once compiled.
    onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
  },
  // For pages without a bundler: a module for each element, with Lit in a shared chunk.
  {
    input: {
      index: 'dist/index.js',
      messages: 'dist/messages.js',
      ...Object.fromEntries(elements.map((name) => [name, `dist/${name}/index.js`])),
    },
    plugins: [nodeResolve({ browser: true }), minify, browserLocales],
    output: { dir: 'dist/browser', sourcemap: true, chunkFileNames: 'chunks/[name]-[hash].js' },
  },
  {
    input: 'dist/index.js',
    plugins: [nodeResolve({ browser: true }), minify],
    output: { file: 'dist/cardstock.min.js', format: 'iife', name: 'Cardstock', sourcemap: true },
  },
];
