// The builds for pages without a bundler.
import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { elementsOf } from '../../tools/generate/manifest.js';
import { documentOf, useBrowser } from './pages.js';
import { sampler, useSampler } from './sampler.js';
import { scratchFolder } from './shell.js';

const open = useBrowser();
const headers = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
};
const openStrictly = (test, head) =>
  open(test, { headers, pages: { '/index.html': documentOf(head, sampler) } });

const CLASSIC = '<script src="/dist/cardstock.min.js"></script>';
const moduleOf = (name) => `<script type="module" src="/dist/browser/${name}.js"></script>`;

describe('under a strict content security policy, with Trusted Types', () => {
  it('the classic script runs every element', async (t) => {
    await useSampler(await openStrictly(t, CLASSIC));
  });

  it('the modules run every element', async (t) => {
    const modules = elementsOf().map(({ folder }) => moduleOf(folder));
    await useSampler(await openStrictly(t, modules.join('')));
  });

  it('three copies of the library share a page', async (t) => {
    const root = scratchFolder();
    cpSync('dist/browser', join(root, 'first'), { recursive: true });
    cpSync('dist/browser', join(root, 'second'), { recursive: true });
    copyFileSync('dist/cardstock.min.js', join(root, 'third.js'));

    // The editable renders a label from the first copy and a textarea from the second. The list
    // has its handles from the second copy, and drops on a zone from the third.
    const registers = {
      first: ['draggable', 'label', 'sortable'],
      second: ['card', 'handle', 'textarea'],
    };
    // The second goes first, as a list registers the handle too.
    const modules = ['second', 'first'].flatMap((copy) =>
      registers[copy].map((name) => `<script type="module" src="/${copy}/${name}.js"></script>`),
    );
    // The third registers the rest. Then the others find every remaining tag taken.
    const head = `${modules.join('')}
      <script defer src="/third.js"></script>
      <script type="module" src="/first/index.js"></script>
      <script type="module" src="/second/index.js"></script>`;
    const pages = { '/index.html': documentOf(head, sampler) };
    const page = await open(t, { root, headers, pages });
    await useSampler(page);

    const owners = await page.evaluate(async (elements) => {
      const copies = Object.entries({
        first: await import('/first/index.js'),
        second: await import('/second/index.js'),
        third: window.Cardstock,
      });
      return elements.map(({ tagName, className, folder }) => {
        const found = copies.filter(([, all]) => all[className] === customElements.get(tagName));
        return `${folder}: ${found.map(([copy]) => copy)}`;
      });
    }, elementsOf());
    const ownerOf = (folder) =>
      Object.keys(registers).find((copy) => registers[copy].includes(folder)) ?? 'third';
    assert.deepEqual(
      owners,
      elementsOf().map(({ folder }) => `${folder}: ${ownerOf(folder)}`),
    );
  });

  it('a breach of the policy would be noticed', async (t) => {
    const page = await openStrictly(t, '<style>p { color: red }</style>');
    await assert.rejects(
      page.evaluate(() => (document.body.innerHTML = '<p>')),
      /TrustedHTML/,
    );
    assert.match(page.logged.join(), /Content Security Policy/);
  });
});

it('the classic script is all that a page opened from a file needs', async (t) => {
  const folder = scratchFolder();
  const file = join(folder, 'index.html');
  copyFileSync('dist/cardstock.min.js', join(folder, 'cardstock.min.js'));
  writeFileSync(file, documentOf('<script src="cardstock.min.js"></script>', sampler));
  const page = await open(t, pathToFileURL(file).href);
  await useSampler(page);
  const moved = await page.evaluate(() =>
    window.Cardstock.applyDrop(['a', 'b'], { from: [0], to: 1, effect: 'move' }),
  );
  assert.deepEqual(moved, ['b', 'a']);
});

it('the classic script keeps the code for simulated DOMs', () => {
  for (const file of ['dist/compat/test-dom/simulated-internals.js', 'dist/cardstock.min.js'])
    assert.ok(readFileSync(file, 'utf8').includes('fieldset[disabled]'), file);
});

const MANY_ROWS = Array.from(
  { length: 2000 },
  (_, index) => `<div><cs-handle></cs-handle> Row ${index}</div>`,
).join('');

it('a long list that is parsed after the script is not read again for each row', async (t) => {
  const spy = `<script>
    let reads = 0;
    const { querySelectorAll } = Element.prototype;
    Element.prototype.querySelectorAll = function (selector) {
      reads += this.localName === 'cs-sortable';
      return querySelectorAll.call(this, selector);
    };
    addEventListener('DOMContentLoaded', () => {
      window.atLoad = { reads, items: document.querySelectorAll('[role=listitem]').length };
    });
  </script>`;
  const body = `<cs-sortable>${MANY_ROWS}</cs-sortable>`;
  const page = await open(t, { pages: { '/index.html': documentOf(spy + CLASSIC, body) } });
  const { reads, items } = await page.evaluate(() => window.atLoad);
  assert.ok(reads > 0 && reads < 1000, `${reads} reads`);
  assert.equal(items, 2000);
  const name = await page.$eval(
    'div:last-child > cs-handle >>> button',
    (button) => button.ariaLabel,
  );
  assert.equal(name, 'Move Row 1999');
});

it('rows that are parsed into a wrapper are not assigned to its slot again for each', async (t) => {
  const spy = `<script>
    let reads = 0;
    const { get } = Object.getOwnPropertyDescriptor(Element.prototype, 'assignedSlot');
    let lastRow;
    Object.defineProperty(Element.prototype, 'assignedSlot', {
      get() {
        // The browser assigns the rows again if one has come since it was last asked.
        const row = document.querySelector('x-list')?.lastElementChild;
        reads += row !== lastRow;
        lastRow = row;
        return get.call(this);
      },
    });
    customElements.define('x-list', class extends HTMLElement {
      root = (this.attachShadow({ mode: 'open' }).innerHTML = '<cs-sortable><slot></slot></cs-sortable>');
    });
    addEventListener('DOMContentLoaded', () => {
      const buttons = [...document.querySelectorAll('cs-handle')].map((each) => each.shadowRoot.querySelector('button'));
      window.atLoad = { reads, misnamed: buttons.filter((button, index) => button.ariaLabel !== 'Move Row ' + index).length };
    });
  </script>`;
  const body = `<x-list>${MANY_ROWS}</x-list>`;
  const page = await open(t, { pages: { '/index.html': documentOf(spy + CLASSIC, body) } });
  const { reads, misnamed } = await page.evaluate(() => window.atLoad);
  assert.ok(reads > 0 && reads < 1000, `${reads} reads`);
  assert.equal(misnamed, 0);
});
