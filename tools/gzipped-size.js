// Measures scripts in the same way for our size budgets and for the peers in the benchmark.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const gzippedSize = (contents) => gzipSync(contents, { level: 9 }).length;

/** esbuild's options for the entry and its imports, minified, without Lit and the `leftOut` packages. */
export const bundleOptions = (entry, leftOut = []) => ({
  entryPoints: [entry],
  external: ['lit', ...leftOut],
  define: { 'process.env.NODE_ENV': '"production"' },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});

export const bundledSize = (entry) =>
  gzippedSize(buildSync(bundleOptions(entry)).outputFiles[0].contents);
