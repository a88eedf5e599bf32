// One way to weigh a script, for our budgets and for the peers in the benchmark.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const gzippedSize = (contents) => gzipSync(contents, { level: 9 }).length;

/** The entry and what it imports, minified, without Lit and whatever else is `leftOut`. */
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
