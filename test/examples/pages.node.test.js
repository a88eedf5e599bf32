// What needs a whole page: a reload, paper, the clipboard and a file from the disk.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import { launch, onPath } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { readPages } from '../columns/pdf.js';

const ENTRY = `
  import './address-book/address-book.ts';
  import './checklist/builder.ts';
  import { addressFormat } from './address-book/address.ts';
  import { checklistFormat } from './checklist/model.ts';
  import { LocalStore } from './shared/store.ts';
  const tag = location.search.slice(1);
  const store = new LocalStore(tag, tag === 'address-book' ? addressFormat : checklistFormat);
  document.body.append(Object.assign(document.createElement(tag), { store }));`;

async function bundle() {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: 'stories/examples' },
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    loader: { '.csv': 'text' },
    outdir: '/',
    write: false,
  });
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [path.replace(/.*[\\/]/, '/'), text]),
  );
}

describe('The example apps in a page', () => {
  let server, browser, context, page;
  const downloadPath = mkdtempSync(join(tmpdir(), 'cardstock-'));
  const open = (tag) => page.goto(`${server.url}/?${tag}`);
  const find = (selector) => page.waitForSelector(`>>> ${selector}`);
  const textOf = async (selector) => (await find(selector)).evaluate(({ innerText }) => innerText);
  const press = async (name) => (await page.waitForSelector(`::-p-aria(${name})`)).click();

  before(async () => {
    const index =
      '<!doctype html><html lang="en"><meta charset="utf-8"><body><script type="module" src="stdin.js"></script>';
    const pages = { '/index.html': index, ...(await bundle()) };
    [server, browser] = await Promise.all([serve('test/examples/fixtures', { pages }), launch()]);
  });

  beforeEach(async () => {
    context = await browser.createBrowserContext({
      downloadBehavior: { policy: 'allow', downloadPath },
    });
    page = await context.newPage();
    await page.setViewport({ width: 1100, height: 720 });
  });

  afterEach(() => context.close());

  after(async () => {
    await browser?.close();
    server?.close();
    rmSync(downloadPath, { recursive: true });
  });

  it('imports a file dragged from the disk, loads only its parser, and has it after a reload', async () => {
    const scripts = [];
    page.on('request', (request) => scripts.push(request.url()));
    const parsers = () => scripts.join().match(/(?<=\/)(csv|workbook|vcard)(?=-)/g);
    await open('address-book');
    const { x, y } = await (await find('.scroller')).clickablePoint();
    assert.equal(parsers(), null);

    const devtools = await page.createCDPSession();
    async function dropFile(path) {
      const data = { items: [], files: [resolve(path)], dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await devtools.send('Input.dispatchDragEvent', { type, x, y, data });
    }
    await dropFile('stories/examples/address-book/samples.csv');
    assert.equal(await textOf('.toast span'), 'Imported 50 addresses from “samples.csv”.');
    assert.deepEqual(parsers(), ['csv']);

    await page.reload();
    assert.equal(await textOf('.store .count'), '50');
    const name = await (await find('.entry cs-editable')).evaluate(({ value }) => value);
    assert.equal(name, 'Paper Lantern Bookshop');
    assert.match(await textOf('.entry'), /01204 Port Marrow/);

    await dropFile('test/examples/samples/android.vcf');
    assert.match(await textOf('.toast span'), /^Imported 2 addresses from “android.vcf”/);
    assert.deepEqual(parsers(), ['csv', 'vcard']);
  });

  it('hands over saved data that it cannot read', { timeout: 30_000 }, async ({ signal }) => {
    await page.evaluateOnNewDocument(() => (localStorage['address-book'] = '{"torn'));
    await open('address-book');
    await press('Download it');
    const file = join(downloadPath, 'saved-data.txt');
    const rescued = () => existsSync(file) && readFileSync(file, 'utf8');
    while (!rescued()) await setTimeout(20, undefined, { signal });
    assert.equal(rescued(), '{"torn');
  });

  it('keeps a tick through a reload, and copies a page that shows it', async () => {
    await context.overridePermissions(server.url, ['clipboard-read', 'clipboard-sanitized-write']);
    await open('checklist-builder');
    await (await find('.paper cs-card cs-card cs-checkbox')).click();
    await page.reload();
    assert.equal(await textOf('.preview .count'), '3 of 8 done');

    await press('Copy as HTML');
    await find('.toast');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto('about:blank');
    await page.setContent(copied);
    assert.deepEqual(
      await page.$$eval('label:has(:checked)', (all) => all.map((each) => each.innerText)),
      [
        'Unlock the door and turn the sign',
        'Chalk up the cake of the day',
        'Fresh flowers on each',
      ],
    );
  });

  it(
    'prints a long preview, and nothing else, on one page',
    { skip: !onPath('pdftotext') && 'no poppler-utils' },
    async () => {
      const numbers = (count) => [...Array(count).keys()];
      const section = (text, parts) => ({ id: text, kind: 'section', text, parts });
      const check = (text) => ({ id: text, kind: 'check', text, checked: false });
      const cards = numbers(16).map((card) =>
        section(
          `Card${card}`,
          numbers(5).map((row) => check(`Task${card}x${row}`)),
        ),
      );
      await page.evaluateOnNewDocument(
        (data) => {
          localStorage['checklist-builder'] = JSON.stringify({ version: 1, data });
          window.print = () => (window.isPrinting = true);
        },
        section('Stocktake', cards),
      );
      await open('checklist-builder');
      await press('Print');
      await page.waitForFunction(() => window.isPrinting);

      const pages = readPages(await page.pdf({ format: 'A4' }));
      assert.equal(pages.length, 1);
      const expected = [
        'Stocktake',
        ...cards.flatMap((card) => [card, ...card.parts].map(({ text }) => text)),
      ];
      assert.deepEqual(pages[0].words.map(({ text }) => text).sort(), expected.sort());
    },
  );
});
