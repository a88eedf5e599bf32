// Measures scripts in the same way for our size budgets and for the peers in the benchmark.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const gzippedSize = (contents) => gzipSync(contents, { level: 9 }).length;

/** The gzipped size of the entry and its imports, minified, without Lit and the `leftOut` packages. */
export function bundledSize(entry, leftOut = []) {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    external: ['lit', ...leftOut],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzippedSize(outputFiles[0].contents);
}
