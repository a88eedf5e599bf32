// A SvelteKit app, type-checked and built for production.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { freePort } from '../../tools/testing/free-port.js';
import { becomes, useBrowser } from '../package/pages.js';
import { attempt } from '../package/shell.js';
import { installStack } from './install.js';
import { hydrated, shippedTags, useSavedBoard } from './saved-board.js';
import { startServer } from './server.js';

/** The checker must report this, or it has not seen the library's types. */
const MISTAKE = `<script lang="ts">
  import { Card } from 'cardstock-elements/svelte';
</script>
<Card variant="flat" />`;

const open = useBrowser();
let cwd, built, server, url;

before(async () => {
  cwd = await installStack('sveltekit');
  writeFileSync(join(cwd, 'src/Mistake.svelte'), MISTAKE);
  built = await attempt(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd });
  assert.equal(built.code, 0, built.output);
  const port = await freePort();
  url = `http://127.0.0.1:${port}`;
  const env = { HOST: '127.0.0.1', PORT: port, ORIGIN: url };
  server = await startServer(['build/index.js'], { cwd, env }, 'Listening');
});
after(() => server?.kill());

/** The app has hydrated once it has taken over the page's links. */
async function openApp(test) {
  const page = await open(test, url);
  await page.waitForSelector('#svelte-announcer');
  return page;
}

it('keeps a form and its state in step through saves with use:enhance', async (t) => {
  const page = await openApp(t);
  const read = () =>
    page.$eval('form', (form) => ({
      heading: document.querySelector('h1').textContent,
      status: form.querySelector('output').textContent,
      error: form.elements.notes.error,
      ...Object.fromEntries(new FormData(form)),
    }));
  async function save(expected) {
    await page.click('form > button');
    await becomes(read, expected);
  }

  await page.click('cs-editable');
  await page.keyboard.type(' for two\n');
  await page.click('cs-checkbox >>> input');
  await page.click('cs-textarea >>> textarea');
  await page.keyboard.type(' Sunday');
  const title = 'Birthday cake for two';
  const order = { heading: title, title, paid: 'on' };
  await save({ ...order, notes: 'No nuts Sunday', status: '', error: 'We are closed on Sundays.' });

  await page.focus('cs-textarea');
  for (let count = 'Sunday'.length; count--;) await page.keyboard.press('Backspace');
  await page.keyboard.type('Monday');
  await save({ ...order, notes: 'No nuts Monday', status: 'Saved', error: '' });

  // This save leaves the title as it is, and its reset must not blank it.
  await page.click('cs-checkbox >>> input');
  await page.click('form > button');
  await page.waitForSelector('cs-checkbox:not([checked])');
  const last = { heading: title, title, notes: 'No nuts Monday', status: 'Saved', error: '' };
  await becomes(read, last);
  // The browser reports the answer that refused the first save.
  assert.deepEqual(
    page.logged.filter((line) => !line.includes('status of 400')),
    [],
  );
});

it('ships a page only the components that it imports', async (t) => {
  const used = ['cs-checkbox', 'cs-editable', 'cs-textarea'];
  assert.deepEqual(await shippedTags(await openApp(t)), used);
});

it('binds a loaded board after a navigation, and the server renders it in silence', async (t) => {
  const page = await openApp(t);
  await page.click('[href="/board"]');
  await useSavedBoard(page);
  assert.match(server.output, /^Listening.*\n$/);
  assert.doesNotMatch(built.output, /\[vite-plugin-svelte\]/);
});

it('hydrates the board', async (t) => {
  const page = await open(t, `${url}/board`);
  await hydrated(page);
  assert.deepEqual(page.logged, []);
});

it('has no type error but the one that was put in', async () => {
  const checker = ['node_modules/svelte-check/bin/svelte-check', '--output', 'machine'];
  const { output } = await attempt(process.execPath, checker, { cwd });
  assert.match(output, /ERROR "src\/Mistake.svelte".*flat/);
  assert.match(output, / 1 ERRORS 0 WARNINGS/);
});
