import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { bundle, documentOf, drag, pointIn, useBrowser } from '../package/pages.js';
import { rendered, tags } from '../package/sampler.js';
import { Page } from './react-page.js';

const open = useBrowser();

const CLIENT = bundle(`
  import { createElement, StrictMode } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { Page } from './test/ssr/react-page.js';

  window.hydrate = () =>
    hydrateRoot(document.querySelector('main'), createElement(StrictMode, null, createElement(Page)));`);

const onServer = () => renderToString(createElement(Page));

/** The elements are defined, and have rendered, well before React gets to them. */
async function hydrate(test, markup, client = CLIENT) {
  const head = '<script type="module" src="/client.js"></script>';
  const pages = { '/index.html': documentOf(head, `<main>${markup}</main>`), '/client.js': client };
  const page = await open(test, { pages });
  await rendered(page);
  await page.evaluate(() => void window.hydrate());
  await page.waitForFunction(() => window.isHydrated);
  return page;
}

it('a server writes the props that it can as attributes, in silence', (t) => {
  const errors = t.mock.method(console, 'error');
  const markup = onServer().replaceAll(' defer-hydration=""', '');
  for (const tag of [
    '<cs-textarea label="Notes" max-rows="4" counter="" value="No &lt;nuts&gt;" id="notes" class="wide" style="margin:4px">',
    '<cs-editable label="Title" value="Birthday cake">',
    '<cs-checkbox checked="">',
    '<cs-checkbox hint="By post" error="No address" inline-errors="">',
    '<cs-editable actions="" select-on-edit="">',
    '<cs-textarea single-line="" pattern="[0-9]+" maxlength="4" readonly="" id="code">',
    '<cs-sortable controlled="" id="steps">',
    '<cs-draggable controlled="" type="sticker" id="star">',
    ...tags.map((tag) => `</${tag}>`),
  ]) {
    assert.ok(markup.includes(tag), `${tag} in ${markup}`);
  }
  assert.equal(errors.mock.callCount(), 0);
});

it('hydrates with no mismatch, and then works', async (t) => {
  const page = await hydrate(t, onServer());
  assert.deepEqual(page.logged, []);

  // What the elements held back until now.
  for (const selector of [
    '#mix[role=listitem][tabindex]',
    '#a[data-cs-selected]',
    '#star[role=button]',
    '#paste[tabindex]',
    'input[aria-labelledby]',
  ]) {
    await page.waitForSelector(selector);
  }
  await page.waitForSelector(
    '[role=tree] [aria-expanded=true] #menu[aria-level="2"][aria-selected=true]',
  );
  assert.equal(await page.$('[defer-hydration]'), null);

  await page.click('cs-editable[actions]');
  assert.equal(await page.$('cs-editable[editing]'), null);

  await page.click('#notes >>> textarea');
  await page.keyboard.type('!');
  await drag(page, await pointIn(page, '#mix'), await pointIn(page, '#ice', 0.5, 0.9));
  assert.equal(await page.$eval('output', ({ value }) => value), 'No <nuts>! bake,ice,mix');
  assert.deepEqual(page.logged, []);
});

it('a plain field in a dialog hydrates with no mismatch if it has its tabIndex', async (t) => {
  const dialog = (h) =>
    h('div', { className: 'modal' }, h('cs-textarea', { label: 'Notes', tabIndex: 0 }));
  const client = bundle(`
    import './dist/index.js';
    import { createElement, useEffect } from 'react';
    import { hydrateRoot } from 'react-dom/client';

    function App() {
      useEffect(() => void (window.isHydrated = true));
      return (${dialog})(createElement);
    }
    window.hydrate = () => hydrateRoot(document.querySelector('main'), createElement(App));`);
  const page = await hydrate(t, renderToString(dialog(createElement)), client);
  assert.deepEqual(page.logged, []);
});

it('a mismatch would be noticed', async (t) => {
  const page = await hydrate(t, onServer().replaceAll(' defer-hydration=""', ''));
  assert.match(page.logged.join(), /didn't match/);
});
