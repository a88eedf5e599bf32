// Rollup plugins for dist/browser/ and dist/cardstock.min.js.
import { globSync } from 'node:fs';
import terser from '@rollup/plugin-terser';
import { buildSync, transformSync } from 'esbuild';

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
