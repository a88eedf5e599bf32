// How much a page fetches before it has an element, without a bundler and with one.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { elementsOf } from '../../tools/generate/manifest.js';
import { gzippedSize } from '../../tools/gzipped-size.js';
import { bundle, documentOf, drag, pointIn, useBrowser } from './pages.js';

const open = useBrowser();
const TAGS = elementsOf().map(({ tagName }) => tagName);
const definedTags = (page) =>
  page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);

describe('dist/browser/', () => {
  /** Loads modules into an empty page. Each fetched file comes with the one that asked for it. */
  async function load(test, ...names) {
    const page = await open(test, { pages: { '/index.html': documentOf('', '') } });
    const files = [];
    page.on('request', (request) => {
      const path = new URL(request.url()).pathname.slice(1);
      if (path.endsWith('.js')) files.push({ path, importer: request.initiator().url });
    });
    for (const name of names)
      await page.evaluate(`import('/dist/browser/${name}.js').then(() => {})`);
    assert.deepEqual(page.logged, []);
    return { page, files };
  }

  for (const name of ['textarea', 'sortable']) {
    it(`gives a ${name} in at most five files and two round trips`, async (t) => {
      const { page, files } = await load(t, name);
      assert.ok((await definedTags(page)).includes(`cs-${name}`));
      assert.ok(files.length <= 5, files.map(({ path }) => path).join());
      for (const { path, importer } of files.slice(1)) {
        assert.equal(basename(importer), `${name}.js`, `${path} needs a third round trip`);
      }
    });
  }

  it('has external in a module of its own', async (t) => {
    const { page, files } = await load(t, 'index');
    const hasFormat = ({ path }) => readFileSync(path, 'utf8').includes('x.cardstock.');
    assert.deepEqual(files.filter(hasFormat), []);
    const tabIndex = await page.evaluate(async () => {
      await import('/dist/browser/external.js');
      document.body.innerHTML = '<cs-sortable external type="t"></cs-sortable>';
      await document.body.firstChild.updateComplete;
      return document.body.firstChild.tabIndex;
    });
    assert.equal(tabIndex, 0, 'an empty list can take a paste');
  });

  it('has one Lit for all the elements', async (t) => {
    const { page } = await load(t, ...elementsOf().map(({ folder }) => folder));
    assert.deepEqual(await definedTags(page), TAGS);
    const copies = await page.evaluate(() =>
      ['litHtml', 'litElement', 'reactiveElement'].map((part) => window[`${part}Versions`].length),
    );
    assert.deepEqual(copies, [1, 1, 1]);
  });

  for (const { folder } of elementsOf()) {
    it(`gives ${folder}.js the tags of its bundle, in little more than its bytes`, async (t) => {
      const script = bundle(`export * from 'cardstock-elements/${folder}';`, {
        conditions: [],
        minify: true,
      });
      const head = '<script type="module" src="/app.js"></script>';
      const pages = { '/index.html': documentOf(head, ''), '/app.js': script };
      const expected = await definedTags(await open(t, { pages }));

      const { page, files } = await load(t, folder);
      assert.deepEqual(await definedTags(page), expected);
      const bytes = files.reduce((sum, { path }) => sum + gzippedSize(readFileSync(path)), 0);
      // The chunks are shared, so each has some code for other elements, but not a whole drag engine.
      const extra = bytes - gzippedSize(script);
      assert.ok(extra < 25_000, `${extra} bytes more than its bundle`);
    });
  }
});

it("keeps Cardstock out of a first bundle, by the manual's recipe", async (t) => {
  const guide = readFileSync('stories/guides/loading.mdx', 'utf8');
  const [script, markup] = ['js', 'html'].map(
    (language) => guide.match(new RegExp(`\`\`\`${language}\\r?\\n([^]*?)\`\`\``))[1],
  );
  const { outputFiles } = buildSync({
    stdin: { contents: script, resolveDir: process.cwd() },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'app',
    write: false,
  });
  const pages = Object.fromEntries(
    outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]),
  );
  assert.ok(pages['/stdin.js'].length < 1000, 'The first bundle has more than the recipe.');
  pages['/index.html'] = '';
  pages['/app.html'] = documentOf(
    '<link rel="stylesheet" href="/stdin.css"><script type="module" src="/stdin.js"></script>',
    markup,
  );

  // The page is opened with every script but the first held back.
  const page = await open(t, { pages });
  const { promise: released, resolve: release } = Promise.withResolvers();
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (/(?<!stdin)\.js$/.test(request.url())) await released;
    await request.continue();
  });
  await page.goto(`${page.url()}app.html`, { waitUntil: 'domcontentloaded' });
  await page.waitForFunction(() => document.styleSheets.length);
  const edges = () =>
    page.$$eval('cs-card, cs-textarea', (all) =>
      all.flatMap((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        return [left, top, right, bottom];
      }),
    );
  assert.deepEqual(await definedTags(page), []);
  const waiting = await edges();

  release();
  await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
  const loaded = await edges();
  assert.ok(
    loaded.every((edge, index) => Math.abs(edge - waiting[index]) <= 2),
    `The page jumped from ${waiting} to ${loaded}.`,
  );
  const keys = () => page.$eval('cs-sortable', (list) => list.keys);
  const order = await keys();
  await drag(
    page,
    await pointIn(page, 'cs-handle'),
    await pointIn(page, 'cs-card + cs-card', 0.1, 0.9),
  );
  assert.deepEqual(await keys(), order.toReversed());
  assert.deepEqual(page.logged, []);
});
