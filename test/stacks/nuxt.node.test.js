// A Nuxt app, type-checked and built for production.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { freePort } from '../../tools/testing/free-port.js';
import { useBrowser } from '../package/pages.js';
import { attempt, run } from '../package/shell.js';
import { installStack } from './install.js';
import { hydrated, shippedTags, useSavedBoard } from './saved-board.js';
import { startServer } from './server.js';

const NUXT = 'node_modules/nuxt/bin/nuxt.mjs';
const OFFLINE = {
  NUXT_TELEMETRY_DISABLED: '1',
  NUXT_IGNORE_UPDATE_CHECK: '1',
  NO_UPDATE_NOTIFIER: '1',
};

/** The checker must report this, or it has not seen the library's types. */
const MISTAKE = `<script setup lang="ts">
import { Card } from 'cardstock-elements/vue';
</script>
<template><Card variant="flat" /></template>`;

const open = useBrowser();
let checked, server, url;

before(async () => {
  const options = { cwd: await installStack('nuxt'), env: OFFLINE };
  writeFileSync(join(options.cwd, 'app/Mistake.vue'), MISTAKE);
  await run(process.execPath, [NUXT, 'prepare'], options);
  const checker = ['node_modules/vue-tsc/bin/vue-tsc.js', '--build', '--noEmit'];
  checked = attempt(process.execPath, checker, options);
  await run(process.execPath, [NUXT, 'build'], options);
  const env = { HOST: '127.0.0.1', PORT: await freePort() };
  server = await startServer(['.output/server/index.mjs'], { ...options, env }, 'Listening');
  url = `http://127.0.0.1:${env.PORT}/`;
});
after(() => server?.kill());

it('hydrates a form, and saves what v-model has bound', async (t) => {
  const page = await open(t, url);
  await hydrated(page);
  await page.click('form cs-editable');
  await page.keyboard.type(' for Friday\n');
  await page.click('cs-textarea >>> textarea');
  await page.keyboard.type(', please ');
  await page.click('cs-checkbox >>> input');
  await page.click('form > button');
  await page.waitForSelector('output::-p-text(Saved)');
  assert.deepEqual(await (await fetch(`${url}api/order`)).json(), {
    title: 'Birthday cake for Friday',
    notes: 'No nuts, please',
    paid: true,
  });
  assert.deepEqual(page.logged, []);
});

it('ships only the components that it imports', async (t) => {
  const page = await open(t, url);
  await hydrated(page);
  const used = ['card', 'checkbox', 'editable', 'handle', 'sortable', 'textarea'];
  assert.deepEqual(
    await shippedTags(page),
    used.map((name) => `cs-${name}`),
  );
});

it('binds a fetched board, and the server renders it in silence', async (t) => {
  await useSavedBoard(await open(t, url));
  assert.match(server.output, /^Listening.*\n$/);
});

it('has no type error but the one that was put in', async () => {
  const { output } = await checked;
  assert.match(output, /^app\/Mistake.vue.*"flat".*\n$/);
});
