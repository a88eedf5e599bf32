// Rollup plugins for dist/browser/ and dist/cardstock.min.js.
import { globSync } from 'node:fs';
import { basename } from 'node:path';
import terser from '@rollup/plugin-terser';
import { buildSync, transformSync } from 'esbuild';

/** With `isSimulated` as a constant, Rollup drops the code for jsdom and happy-dom. */
export const withoutSimulatedDom = {
  name: 'without-simulated-dom',
  load(id) {
    if (basename(id) !== 'is-simulated.js') return null;
    const code = `
      export const isSimulated = false;
      if (globalThis.document && !globalThis.CSSTransition)
        console.warn("This build of Cardstock needs a browser. In unit tests, import 'cardstock-elements'.");`;
    return { code, moduleSideEffects: true };
  },
};

/** After gzip, esbuild followed by terser gives 2% less than terser alone. */
export const minify = [
  {
    name: 'esbuild-minify',
    renderChunk(source) {
      const options = { minify: true, target: 'es2022', sourcemap: true };
      const { code, map } = transformSync(source, options);
      return { code, map };
    },
  },
  terser({ ecma: 2022, compress: { passes: 2 } }),
];

/** Each has no imports or exports and only ASCII, so it loads as a module or a classic script. */
export const locales = {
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
