import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { compile } from 'svelte/compiler';
import { elementsOf, pascalCase, readManifest } from '../../tools/generate/manifest.js';
import { sveltePlugin } from '../components/svelte-plugin.js';
import { pack, run } from './shell.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const elements = elementsOf();

/** The other elements that an element renders or is documented to bring. */
const NEEDS = {
  editable: ['label', 'textarea'],
  sortable: ['handle'],
  draggable: ['handle'],
  tree: ['handle', 'sortable', 'tree-item'],
};
const tagsFor = (folder) => [folder, ...(NEEDS[folder] ?? [])].map((name) => `cs-${name}`).sort();

describe('the tarball', { concurrency: true }, () => {
  let tarball;
  before(async () => (tarball = await pack()));

  it('passes publint', () =>
    run('npm', ['exec', '--no', '--', 'publint', 'run', tarball, '--strict']));

  it('has the right types for ES modules and bundlers', () => {
    const notModules = /^\.\/dist\/|\.css$/;
    // Each entry takes seconds, so one stands for those of its kind. publint checks that all have types.
    const repeats = /^\.\/(locales\/(?!de)|react\/(?!card)|(?!card)[\w-]+\/element)/;
    const skipped = Object.keys(exports).filter(
      (path) => notModules.test(path) || repeats.test(path),
    );
    const options = ['--profile', 'esm-only', '--exclude-entrypoints', ...skipped];
    return run('npm', ['exec', '--no', '--', 'attw', tarball, ...options]);
  });
});

describe('in Node', () => {
  it('a class imports without being registered', async () => {
    for (const { folder, className, tagName } of elements) {
      const module = await import(`cardstock-elements/${folder}/element`);
      assert.deepEqual(Object.keys(module), [className]);
      assert.equal(globalThis.customElements.get(tagName), undefined);
    }
  });

  it('every entry imports, first and alone, in silence', async () => {
    // Svelte's components are source, which the app compiles.
    const notForNode = /^\.\/(dist\/|svelte$)|\.(css|json)$/;
    const entries = Object.keys(exports).filter((path) => !notForNode.test(path));
    for (const entry of entries) {
      const script = `console.warn = console.error = console.log; await import('cardstock-elements${entry.slice(1)}')`;
      assert.equal(await run(process.execPath, ['--input-type=module', '-e', script]), '', entry);
    }
  });

  it('the main entry has all that the others have', async () => {
    const all = await import('cardstock-elements');
    for (const { folder, className, tagName } of elements) {
      assert.equal(globalThis.customElements.get(tagName), all[className]);
      for (const [name, value] of Object.entries(await import(`cardstock-elements/${folder}`))) {
        assert.equal(all[name], value, name);
      }
    }
  });

  it('internals cannot be imported', async () => {
    for (const path of ['dist/drag/session/drag.js', 'drag/session/drag', 'runtime/define']) {
      await assert.rejects(import(`cardstock-elements/${path}`), {
        code: 'ERR_PACKAGE_PATH_NOT_EXPORTED',
      });
    }
  });
});

let rollupCache;

const bundlers = {
  async esbuild(contents) {
    const { outputFiles, warnings } = await build({
      stdin: { contents, resolveDir: resolve() },
      bundle: true,
      write: false,
      format: 'esm',
      external: ['lit', 'react', 'react-dom', 'vue', 'svelte'],
      plugins: [sveltePlugin()],
    });
    assert.deepEqual(warnings, []);
    return outputFiles[0].text;
  },
  async Rollup(code) {
    const entry = resolve('entry.js');
    const source = {
      resolveId: (id) => (id === entry ? id : null),
      load: (id) => (id === entry ? code : null),
      transform: (text, id) => (id.endsWith('.svelte') ? compile(text, {}).js.code : null),
    };
    const built = await rollup({
      input: entry,
      external: /^(lit|react|react-dom|vue|svelte)(\/|$)/,
      plugins: [source, nodeResolve()],
      logLevel: 'silent',
      cache: rollupCache,
    });
    rollupCache = built.cache;
    return (await built.generate({})).output[0].code;
  },
};

for (const [name, bundler] of Object.entries(bundlers)) {
  describe(`${name} keeps the registrations that an import needs, and no others`, () => {
    const registered = async (code) =>
      [...(await bundler(code)).matchAll(/\bdefine\w*\(["'](cs-[\w-]+)/g)]
        .map(([, tag]) => tag)
        .sort();

    it('for the whole library', async () => {
      const tags = elements.map(({ tagName }) => tagName).sort();
      assert.deepEqual(await registered("import 'cardstock-elements';"), tags);
    });

    it('for one element', async () => {
      for (const { folder } of elements) {
        assert.deepEqual(
          await registered(`import 'cardstock-elements/${folder}';`),
          tagsFor(folder),
        );
      }
    });

    for (const framework of ['React', 'Vue', 'Svelte']) {
      it(`for one ${framework} component`, async () => {
        for (const { folder } of elements) {
          const code = `export { ${pascalCase(folder)} } from 'cardstock-elements/${framework.toLowerCase()}';`;
          assert.deepEqual(await registered(code), tagsFor(folder));
        }
      });
    }
  });
}

it('the manifest points at files that are shipped', () => {
  const paths = [...JSON.stringify(readManifest()).matchAll(/"(?:path|module)":"(.*?)"/g)];
  assert.ok(paths.length);
  assert.deepEqual(
    paths.map(([, path]) => path).filter((path) => !path.startsWith('dist/') || !existsSync(path)),
    [],
  );
});
