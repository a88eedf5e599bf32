// Lets the test runner resolve the example apps' imports as Storybook's Vite does.
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';

const PAPA_PARSE = '/papaparse.js';

export const exampleImportsPlugin = () => ({
  name: 'example-imports',
  resolveImport: ({ source }) =>
    ({
      'cardstock-elements': '/src/index.ts',
      'cardstock-elements/external': '/src/external/index.ts',
      papaparse: PAPA_PARSE,
    })[source],
  async serve({ path, query }) {
    if (path === PAPA_PARSE) {
      // It is published as CommonJS only.
      const options = { entryPoints: ['papaparse'], bundle: true, format: 'esm', write: false };
      return (await build(options)).outputFiles[0].text;
    }
    if (path.startsWith('/test/examples/samples/')) {
      // The server would take these files for UTF-8, and so change the bytes of those that are not.
      const bytes = await readFile(`.${path}`);
      return { type: 'js', body: `export default new Uint8Array([${bytes.join()}]);` };
    }
    if (!path.endsWith('.csv') || !('raw' in query)) return undefined;
    const text = await readFile(`.${path}`, 'utf8');
    return { type: 'js', body: `export default ${JSON.stringify(text)};` };
  },
});
