// A Next.js app, built for production by each of its two bundlers.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { freePort } from '../../tools/testing/free-port.js';
import { drag, pointIn, useBrowser } from '../package/pages.js';
import { rendered, tags } from '../package/sampler.js';
import { run } from '../package/shell.js';
import { installStack } from './install.js';
import { scriptsOf, startServer } from './server.js';

const NEXT = 'node_modules/next/dist/bin/next';

const open = useBrowser();
let cwd;
before(async () => (cwd = await installStack('next')));

const gzipped = (scripts) => scripts.reduce((sum, text) => sum + gzipSync(text).length, 0);

for (const bundler of ['turbopack', 'webpack']) {
  describe(`built by ${bundler}`, () => {
    let server, url;
    before(async () => {
      const env = { NEXT_TELEMETRY_DISABLED: '1', DIST_DIR: `.next-${bundler}` };
      await run(process.execPath, [NEXT, 'build', `--${bundler}`], { cwd, env });
      const port = await freePort();
      const args = [NEXT, 'start', '--hostname', '127.0.0.1', '--port', port];
      server = await startServer(args, { cwd, env }, 'Ready');
      url = `http://127.0.0.1:${port}`;
    });
    after(() => server?.kill());

    /** Uses the card on a page, and returns the tags whose components the page has loaded. */
    async function shippedTo(page) {
      await page.waitForFunction(() => document.querySelector('cs-card').hasUpdated);
      await page.click('cs-card >>> [part=toggle]');
      await page.waitForSelector('cs-card[collapsed]');
      assert.deepEqual(page.logged, []);
      const scripts = await scriptsOf(page);
      return tags.filter((tag) => scripts.some((text) => text.includes(`tagName:"${tag}"`))).sort();
    }

    it('ships no unused element for a server component that imports Card', async (t) => {
      // With webpack, a page also gets what the app's other server components take from the entry.
      const others = bundler === 'webpack' ? ['cs-checkbox', 'cs-textarea'] : [];
      assert.deepEqual(await shippedTo(await open(t, `${url}/card`)), ['cs-card', ...others]);
    });

    it("ships only the card and Lit from the card's own path", async (t) => {
      const plain = await scriptsOf(await open(t, `${url}/plain`));
      const page = await open(t, `${url}/own-path`);
      assert.deepEqual(await shippedTo(page), ['cs-card']);
      const added = gzipped(await scriptsOf(page)) - gzipped(plain);
      assert.ok(added < 15_000, `The card adds ${added} bytes.`);
    });

    it('paints the placeholders before any script has run', async (t) => {
      const page = await open(t, `${url}/plain`);
      await page.setJavaScriptEnabled(false);
      await page.goto(`${url}/order`);
      const colorsFor = (text) =>
        page.evaluate((text) => {
          document.body.style.color = text;
          const context = new OffscreenCanvas(1, 1).getContext('2d');
          return [
            ['cs-card', null, 'backgroundColor'],
            ['cs-checkbox', '::before', 'backgroundColor'],
            ['cs-textarea', '::after', 'borderTopColor'],
          ].map(([tag, pseudo, name]) => {
            context.reset();
            context.fillStyle = getComputedStyle(document.querySelector(tag), pseudo)[name];
            context.fillRect(0, 0, 1, 1);
            return context.getImageData(0, 0, 1, 1).data.join();
          });
        }, text);
      assert.deepEqual(await colorsFor('#111'), [
        '255,255,255,255',
        '53,88,214,255',
        '194,38,29,255',
      ]);
      assert.deepEqual(await colorsFor('#eee'), [
        '33,35,40,255',
        '148,172,255,255',
        '255,154,145,255',
      ]);
    });

    it('hydrates a form, and sends its fields and order to a server action', async (t) => {
      const page = await open(t, `${url}/order`);
      await rendered(page);
      await page.click('cs-textarea >>> textarea');
      await page.keyboard.type(', please');
      const [first, last] = ['cs-card:first-child', 'cs-card:last-child'];
      await drag(page, await pointIn(page, first), await pointIn(page, last, 0.5, 0.9));
      await page.click('form > button');
      await page.waitForFunction(() => location.pathname === '/plain');
      assert.equal(
        await page.evaluate(() => location.search),
        '?notes=No+nuts%2C+please&paid=on&steps=Bake&steps=Ice&steps=Mix',
      );
      assert.deepEqual(page.logged, []);
    });
  });
}
