// The Vue components, mounted in the browser and hydrated from a server's HTML.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { bundle, documentOf, useBrowser } from '../package/pages.js';
import { describeComponents, dropOn, hasState, setState, shows, STATES } from './shared.js';
import { pageOf } from './vue-pages.js';

const openSite = useBrowser();

const CLIENT = bundle(
  `import { createApp, createSSRApp } from 'vue';
  import { pageOf } from './test/components/vue-pages.js';

  window.start = (name, first, hydrate) => {
    const { state, Page } = pageOf(name, first);
    window.state = state;
    (hydrate ? createSSRApp : createApp)(Page).mount('main');
  };`,
  {
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  },
);

function onServer(name, state = STATES[name]) {
  const app = createSSRApp(pageOf(name, state).Page);
  app.config.warnHandler = (message) => assert.fail(message);
  return renderToString(app);
}

async function open(test, name, { hydrate, state = STATES[name], markup }) {
  const main = `<main>${markup ?? (hydrate ? await onServer(name, state) : '')}</main>`;
  const head = '<script type="module" src="/client.js"></script>';
  const pages = { '/index.html': documentOf(head, main), '/client.js': CLIENT };
  const page = await openSite(test, { pages });
  await page.evaluate((...args) => window.start(...args), name, state, hydrate);
  return page;
}

describeComponents({ open, onServer });

it('v-model takes the modifiers and the values that it takes on a native control', async (t) => {
  const state = { trimmed: '', count: 1, sizes: [2], answer: 'yes', heard: '' };
  const page = await open(t, 'Models', { state });
  await shows(page, '#size2', { checked: true });
  await page.type('#trimmed', ' a b ');
  await page.type('#count', '2');
  await hasState(page, { trimmed: 'a b', count: 1 });
  await page.type('#heard', 'ab');
  for (const id of ['size1', 'size2', 'answer']) await page.click(`#${id} >>> input`);
  await hasState(page, { count: 12, sizes: [1], answer: 'no', heard: 'ab' });
  await setState(page, { sizes: [2] });
  await shows(page, '#size1', { checked: false });
  assert.deepEqual(page.logged, []);
});

it('a v-model that cannot work on a plain tag gets a warning, and the page goes on', async (t) => {
  const page = await open(t, 'Tags', { state: { paid: true, rows: [] } });
  assert.equal(page.logged.length, 2, page.logged.join('\n'));
  assert.match(page.logged[0], /^<cs-checkbox>: .*type="checkbox"/);
  assert.match(page.logged[1], /^<cs-sortable>: .*cardstock-elements\/vue/);
});

it('a list says so when its array is inside a shallow ref', async (t) => {
  const page = await open(t, 'Shallow', { state: { rows: ['a', 'b'] } });
  await dropOn(page, '#a', '#b', 0.9);
  assert.match(page.logged.join(), /deep: true/);
});

it('a mismatch would be noticed', async (t) => {
  const markup = (await onServer('Fields')).replace('Paid', 'Due');
  const page = await open(t, 'Fields', { hydrate: true, markup });
  assert.match(page.logged.join(), /mismatch/);
});
