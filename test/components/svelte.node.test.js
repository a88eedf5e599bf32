// The Svelte components, mounted in the browser and hydrated from a server's HTML.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { documentOf, useBrowser } from '../package/pages.js';
import { scratchFolder } from '../package/shell.js';
import { describeComponents, hasState, setState, shows, STATES } from './shared.js';
import { sveltePlugin } from './svelte-plugin.js';

const openSite = useBrowser();

async function bundleFor(side, code) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import Page from './svelte/Page.svelte'; ${code}`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
    format: 'esm',
    platform: side === 'server' ? 'node' : 'browser',
    conditions: side === 'server' ? [] : ['development'],
    plugins: [sveltePlugin(side)],
  });
  return outputFiles[0].text;
}

const CLIENT = await bundleFor(
  'client',
  `import { flushSync, hydrate, mount } from 'svelte';
  window.start = (props, hydrates) => {
    (hydrates ? hydrate : mount)(Page, { target: document.querySelector('main'), props });
    flushSync();
  };`,
);
const serverFile = join(scratchFolder(), 'server.mjs');
writeFileSync(
  serverFile,
  await bundleFor(
    'server',
    `import { render } from 'svelte/server';
    export const renderPage = (props) => render(Page, { props }).body;`,
  ),
);
const { renderPage } = await import(pathToFileURL(serverFile));

const onServer = (name, first = STATES[name]) => renderPage({ name, first });

async function open(test, name, { hydrate, state = STATES[name], markup, before }) {
  const main = `<main>${markup ?? (hydrate ? onServer(name, state) : '')}</main>`;
  const head = '<script type="module" src="/client.js"></script>';
  const pages = { '/index.html': documentOf(head, main), '/client.js': CLIENT };
  const page = await openSite(test, { pages });
  await before?.(page);
  await page.evaluate((...args) => window.start(...args), { name, first: state }, hydrate);
  return page;
}

describeComponents({ open, onServer });

const DEFAULTS = { text: 'Draft', saved: 'Saved', code: 'AD', all: false, some: true };

for (const hydrate of [false, true]) {
  it(`a reset that is not cancelled goes to defaultValue${hydrate ? ', after hydration' : ''}`, async (t) => {
    const page = await open(t, 'Defaults', { hydrate, state: { ...DEFAULTS, isKept: true } });
    await page.type('#loose', '!');
    await page.click('[type=reset]');
    await hasState(page, { text: 'Draft' });
    await setState(page, { isKept: false });
    await page.click('[type=reset]');
    await hasState(page, { text: 'Saved' });

    // A field that is not bound follows its default, and one that is bound stays with its state.
    await setState(page, { saved: 'Newer' });
    await shows(page, '#loose', { value: 'Newer' });
    await shows(page, '#bound', { value: 'Saved' });
    assert.deepEqual(page.logged, []);
  });
}

it('a function binding can change the text, and the caret stays', async (t) => {
  const page = await open(t, 'Defaults', { state: DEFAULTS });
  await page.click('#upper >>> textarea');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('bc');
  await shows(page, '#upper', { value: 'ABCD', selectionStart: 3 });
  await page.click('#all >>> input');
  await hasState(page, { code: 'ABCD', all: true, some: false });
  assert.deepEqual(page.logged, []);
});

it('a plain tag that has its state as its default keeps it through a reset', async (t) => {
  const page = await open(t, 'Defaults', { state: { ...DEFAULTS, plain: '' } });
  await page.type('#tag', 'Rye');
  await page.click('[type=reset]');
  await hasState(page, { text: 'Saved', plain: 'Rye' });
  await shows(page, '#tag', { value: 'Rye' });
});

it('autofocus focuses a field', async (t) => {
  const page = await open(t, 'Defaults', { state: { ...DEFAULTS, takesFocus: true } });
  await page.keyboard.type('!');
  await hasState(page, { text: 'Draft!' });
});

it('keeps what was typed before hydration', async (t) => {
  async function before(page) {
    await page.click('#notes >>> textarea');
    await page.keyboard.type('!');
  }
  const page = await open(t, 'Fields', { hydrate: true, before });
  await page.keyboard.type('?');
  await hasState(page, { notes: 'No nuts!?' });
});

it('a mismatch would be noticed', async (t) => {
  const page = await open(t, 'Slots', { hydrate: true, markup: onServer('Every') });
  assert.match(page.logged.join(), /hydrat/);
});
