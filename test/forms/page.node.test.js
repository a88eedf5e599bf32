// What only a whole page can show: loading, history, a strict policy, paper and the cost of layout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, it } from 'node:test';
import { launch, onPath } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';

const SCRIPT = '<script src="/dist/cardstock.min.js"></script>';
const FORM = `<form action="/sent.html">
  <cs-textarea name="note" label="Note" rows="2" max-rows="3" counter>Default</cs-textarea>
  <cs-textarea name="untouched" label="Untouched">Same</cs-textarea>
  <cs-textarea name="secret" label="Secret" autocomplete="off"></cs-textarea>
  <cs-editable name="title" label="Title" value="Old"></cs-editable>
  <cs-checkbox name="wrap" id="wrap"></cs-checkbox><label for="wrap">Gift wrap</label>
  <cs-checkbox name="news" checked>News</cs-checkbox>
  <button>Send</button>
</form>`;
const LONG = Array.from({ length: 120 }, (_, index) => `word${index}`).join(' ');

const pages = Object.fromEntries(
  Object.entries({
    early: SCRIPT + FORM,
    late: FORM + SCRIPT,
    sent: 'Sent',
    empty: SCRIPT,
    open: `<cs-editable editing autofocus></cs-editable>${SCRIPT}`,
    paper: `${SCRIPT}<cs-textarea max-rows="2">${LONG}</cs-textarea><cs-editable>Title</cs-editable>`,
    ...Object.fromEntries(
      ['textarea', 'editable', 'checkbox'].map((name) => [
        name,
        `<cs-${name} autofocus></cs-${name}><script type="module" src="/dist/browser/${name}.js"></script>`,
      ]),
    ),
  }).map(([name, body]) => [`/${name}.html`, `<!doctype html><html lang="en">${body}`]),
);

let browser, server;
before(async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  server = await serve('.', { pages, headers: { 'content-security-policy': policy } });
  browser = await launch();
});
after(async () => {
  await browser.close();
  server.close();
});

/** Opens a page, and fails the test if it logs an error, as a breach of the policy does. */
async function open(test, name) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  test.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(`${server.url}/${name}.html`);
  return page;
}

const dataOf = (page) => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));

for (const when of ['early', 'late']) {
  it(`submits, and restores on Back, with the script loaded ${when}`, async (test) => {
    const page = await open(test, when);
    // A page that holds a lock cannot be frozen, so Back has to build it anew.
    await page.evaluate(() => {
      navigator.locks.request('stay-live', () => new Promise(() => {}));
      addEventListener('unload', () => {});
      window.isFirstVisit = true;
    });
    await page.type('[name=note]', 'One\n');
    await page.type('[name=secret]', 'Hush');
    await page.type('[name=title]', '\ner\n');
    await page.click('label');
    await page.click('[name=news]');
    await Promise.all([page.waitForNavigation(), page.click('button')]);
    const kept = { untouched: 'Same', title: 'Older', wrap: 'on' };
    assert.deepEqual(Object.fromEntries(new URL(page.url()).searchParams), {
      ...kept,
      note: 'One\r\nDefault',
      secret: 'Hush',
    });

    await page.goBack();
    assert.equal(await page.evaluate(() => window.isFirstVisit), undefined);
    await page.waitForFunction(() => document.forms[0].wrap.checked);
    assert.deepEqual(await dataOf(page), { ...kept, note: 'One\nDefault', secret: '' });
    await page.$eval('[name=untouched]', (field) => (field.defaultValue = 'Followed'));
    assert.equal((await dataOf(page)).untouched, 'Followed');
    await page.$eval('form', (form) => form.reset());
    assert.deepEqual(await dataOf(page), {
      note: 'Default',
      untouched: 'Followed',
      secret: '',
      title: 'Old',
      news: 'on',
    });
  });
}

it('finds a label that the parser reaches after the control', async (test) => {
  const page = await open(test, 'early');
  assert.ok(await page.$('::-p-aria([name="Gift wrap"][role="checkbox"])'));
});

it('gives an open editor the focus with autofocus, though it is defined late', async (test) => {
  const page = await open(test, 'open');
  await page.waitForSelector('cs-editable >>> textarea:focus');
});

for (const name of ['textarea', 'editable', 'checkbox']) {
  it(`imports the ${name} in Node`, async () => {
    const exported = await import(`../../dist/${name}/index.js`);
    assert.ok(Object.values(exported).includes(customElements.get(`cs-${name}`)));
  });

  it(`gives the ${name} the focus with autofocus, though it is defined late`, async (test) => {
    const page = await open(test, name);
    await page.waitForSelector(`cs-${name}:focus-within`);
  });

  it(`mounts 200 of the ${name} with one layout, and lets them be collected`, async (test) => {
    const page = await open(test, 'empty');
    // The first of a kind sets up what all of them share, and may be kept with it.
    await page.evaluate((tag) => document.body.append(document.createElement(tag)), `cs-${name}`);
    const before = await page.metrics();
    await page.evaluate(async (tag) => {
      const elements = Array.from({ length: 200 }, () => document.createElement(tag));
      window.references = elements.map((element) => new WeakRef(element));
      for (const element of elements) document.body.appendChild(element).value = 'a\nb';
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }, `cs-${name}`);
    assert.ok((await page.metrics()).LayoutCount - before.LayoutCount <= 2);

    await page.evaluate(() => document.body.replaceChildren());
    const session = await page.createCDPSession();
    const alive = () => page.evaluate(() => window.references.filter((ref) => ref.deref()).length);
    for (let round = 0; round < 20 && (await alive()); round++) {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await session.send('HeapProfiler.collectGarbage');
    }
    assert.equal(await alive(), 0);
  });
}

const skip = !onPath('pdftotext') && 'no poppler-utils';
it('prints all the text on narrow paper, past max-rows', { skip }, async (test) => {
  const page = await open(test, 'paper');
  const pdf = await page.pdf({ width: '8cm', height: '30cm' });
  const text = execFileSync('pdftotext', ['-', '-'], { input: pdf, encoding: 'utf8' });
  assert.equal(text.trim().replace(/\s+/g, ' '), `${LONG} Title`);
});
