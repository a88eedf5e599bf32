import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

/** Compiles Svelte components for esbuild. The browser's are in development mode. A compiler's warning is an error. */
export const sveltePlugin = (generate = 'client') => ({
  name: 'svelte',
  setup(build) {
    build.onLoad({ filter: /\.svelte$/ }, ({ path }) => {
      const options = { filename: path, generate, dev: generate === 'client', css: 'injected' };
      const { js, warnings } = compile(readFileSync(path, 'utf8'), options);
      return { contents: js.code, errors: warnings.map(({ message }) => ({ text: message })) };
    });
  },
});
