// Serves a test file as one bundle. Loading its hundreds of modules one by one takes longer than most tests.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

/** A module that is found at run time would bring a second copy of what it shares with the bundle. */
const findsModulesLate = (file) =>
  !file.includes('node_modules') && /\bimport(\(|\.meta)/.test(readFileSync(file, 'utf8'));

/** Gives nothing for a file that needs the server's own handling of imports. */
async function bundle(file) {
  const result = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    conditions: ['production'],
    ignoreAnnotations: true,
    // The axe plug-in takes esbuild's stand-in for a sign that it runs in Node.
    define: { require: 'undefined' },
    external: ['/__web-dev-server__*', 'axe-core/*'],
    outfile: file.replace(/\.js$/, '.bundle.js'),
    sourcemap: 'inline',
    sourcesContent: false,
    logLevel: 'silent',
    // The server then loads the file, and reports any real error.
  }).catch(() => undefined);
  const isPlain = (input) => !/^(stories|dist)\//.test(input) && !findsModulesLate(input);
  return result && Object.keys(result.metafile.inputs).every(isPlain)
    ? result.outputFiles[0].text
    : undefined;
}

export function bundlePlugin(files) {
  const bundles = new Map();
  return {
    name: 'bundle',
    serve({ path, query }) {
      const file = path.slice(1);
      // Without a session, another test file is importing it.
      if (!files.includes(file) || !query['wtr-session-id']) return undefined;
      if (!bundles.has(file)) bundles.set(file, bundle(file));
      return bundles.get(file);
    },
  };
}
