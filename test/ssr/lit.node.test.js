import assert from 'node:assert/strict';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { CsTextarea } from 'cardstock-elements';
import { html, unsafeStatic } from 'lit/static-html.js';
import { elementsOf } from '../../tools/generate/manifest.js';
import { bundle, documentOf, useBrowser } from '../package/pages.js';
import { rendered, sampler, tags, useSampler } from '../package/sampler.js';

const open = useBrowser();

const CLIENT = bundle(`
  import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
  import 'cardstock-elements';
  import 'cardstock-elements/external';`);

const onServer = (markup) => collectResultSync(render(html`${unsafeStatic(markup)}`));

const openRendered = (test, markup) =>
  open(test, { pages: { '/index.html': documentOf('', onServer(markup)), '/client.js': CLIENT } });

/** Loads the script, and lists the nodes that it added, and the controls that it threw away. */
async function hydrate(page) {
  const findChanges = await page.evaluateHandle(() => {
    const within = (root) =>
      [...root.querySelectorAll('*')].flatMap((node) => [
        node,
        ...(node.shadowRoot ? within(node.shadowRoot) : []),
      ]);
    const before = new Set(within(document.body));
    const controls = [...before].filter((node) => node.matches('input, textarea, button'));
    return () => [
      ...within(document.body)
        .filter((node) => !before.has(node))
        .map((node) => `new ${node.localName}`),
      ...controls.filter((node) => !node.isConnected).map((node) => `lost ${node.localName}`),
    ];
  });
  await page.addScriptTag({ type: 'module', url: '/client.js' });
  await rendered(page);
  return findChanges.evaluate((find) => find());
}

it('every element renders on a server, hydrates in place, and works', async (t) => {
  const page = await openRendered(t, sampler);
  const bare = await page.$$eval(
    tags.join(),
    (all) => all.filter((each) => !each.shadowRoot).length,
  );
  assert.equal(bare, 0);
  const height = () => page.evaluate(() => document.body.offsetHeight);
  const before = await height();
  assert.deepEqual(await hydrate(page), []);
  assert.ok(Math.abs((await height()) - before) <= 8, `from ${before} to ${await height()} px`);
  await useSampler(page);
});

/** The values that an attribute is tried with. */
function valuesOf({ name, type }) {
  // These two are typed as any string, but warn of words that they do not know.
  const words = { effect: ['copy'], wrap: ['hard'] };
  const choices = words[name] ?? type?.text.match(/(?<=')[\w-]+(?=')/g);
  return choices ?? [/boolean/.test(type?.text) ? '' : /number/.test(type?.text) ? '2' : 'files'];
}

it('every element hydrates bare, and with each of its attributes', async (t) => {
  const markup = elementsOf().flatMap(({ tagName, attributes }) => {
    const variants = attributes
      // A page has one autofocus.
      .filter(({ name }) => name !== 'autofocus')
      .flatMap((each) => valuesOf(each).map((value) => `${each.name}="${value}"`));
    return ['', ...variants].map((variant) => `<${tagName} ${variant}>Text</${tagName}>`);
  });
  const page = await openRendered(t, markup.join(''));
  assert.deepEqual(await hydrate(page), []);
  assert.deepEqual(page.logged, []);
});

it("a field's errors and slots show before hydration, and stay as they are", async (t) => {
  const page = await openRendered(
    t,
    `<cs-textarea error="Taken"><b slot="start">@</b><button slot="end">Send</button></cs-textarea>
    <cs-textarea><b slot="label">Label</b><i slot="error">Taken</i></cs-textarea>
    <cs-checkbox hint="Hint">Label<i slot="error">Taken</i></cs-checkbox>
    <cs-editable value="Title" error="Taken" actions editing></cs-editable>`,
  );
  const heights = () =>
    page.$$eval('body > :not(script), [slot]', (all) => all.map((each) => each.offsetHeight));
  const before = await heights();
  const errors = await page.$$eval('pierce/[part=error]', (all) =>
    all.map((each) => each.offsetHeight),
  );
  assert.equal(errors.filter(Boolean).length, 4);
  assert.deepEqual(await hydrate(page), []);
  assert.deepEqual(await heights(), before);
  assert.equal((await page.$$('body > :state(error)')).length, 4);
  assert.deepEqual(page.logged, []);
});

it('a textarea has an empty selection on a server', () => {
  const { selectionStart, selectionEnd, selectionDirection } = new CsTextarea();
  assert.deepEqual([selectionStart, selectionEnd, selectionDirection], [0, 0, 'none']);
});

it('a value from the server stays text', () => {
  const value = '"><script>alert(1)</script>';
  const page = collectResultSync(
    render(
      html`<cs-textarea .value=${value}></cs-textarea><cs-editable .value=${value}></cs-editable>`,
    ),
  );
  assert.match(page, /&lt;script&gt;/);
  assert.doesNotMatch(page, /<script>/);
});
