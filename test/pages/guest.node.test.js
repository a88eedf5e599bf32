// What the elements write into the page is the same on each load, and loses to the page's own.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { serve } from '../../tools/serve.js';
import { documentOf, useBrowser } from '../package/pages.js';
import { rendered, sampler, tags } from '../package/sampler.js';

const open = useBrowser();
const SCRIPT = '<script src="/dist/cardstock.min.js"></script>';

const MORE = `
  <cs-card id="pictured" style="width: 300px"><a slot="media" href="#top"><img id="logo" alt="Logo"
    src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='1200' height='600'/%3E"></a></cs-card>
  <label for="price">Price</label><input id="price"><cs-label for="price">in euros</cs-label>
  <div role="dialog"><cs-label for="note">Note</cs-label><cs-textarea id="note"></cs-textarea></div>
  <cs-sortable multiple><div data-key="a">A</div></cs-sortable>
  <p id="text">Text</p>`;

async function show(test, head = '', body = sampler + MORE + SCRIPT) {
  const page = await open(test, { pages: { '/index.html': documentOf(head, body) } });
  await rendered(page);
  return page;
}

const writtenTo = (page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const rules = document.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
    return [document.documentElement.outerHTML, ...rules.map(({ cssText }) => cssText)];
  });

const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);

const adopt = (page, css) =>
  page.evaluate((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets.push(sheet);
  }, css);

/** A link to a style sheet that the page's scripts cannot read. */
async function foreignLink(test, css) {
  const server = await serve('dist', { pages: { '/foreign.css': css } });
  test.after(() => server.close());
  return `<link rel="stylesheet" href="${server.url}/foreign.css">`;
}

it('a page of all the elements has the same markup and sheets on two loads', async (t) => {
  const first = await writtenTo(await show(t));
  assert.match(first[0], /<input id="price" aria-labelledby=/);
  assert.deepEqual(await writtenTo(await show(t)), first);
});

it('a control has its name while the page is still loading', async (t) => {
  const read = '<script>window.early = document.querySelector("input").outerHTML</script>';
  const page = await show(t, SCRIPT, `<cs-label for="a">A</cs-label><input id="a">${read}`);
  assert.match(await page.evaluate(() => window.early), /aria-labelledby="cs-label-1-for-a"/);
});

it('a long page names all its controls, without a search for each', async (t) => {
  const count = `<script>
    window.searches = 0;
    document.querySelectorAll = (selector) => {
      if (selector === 'label') searches++;
      return Document.prototype.querySelectorAll.call(document, selector);
    };
  </script>`;
  const row = (_, id) =>
    `<cs-label for="f${id}">A</cs-label><cs-textarea id="f${id}"></cs-textarea>`;
  const page = await show(t, count + SCRIPT, Array.from({ length: 600 }, row).join(''));
  assert.equal(await page.$('cs-textarea:not([aria-labelledby])'), null);
  assert.ok((await page.evaluate(() => window.searches)) < 600);
});

it("the page's own ARIA stays, on every element and row", async (t) => {
  const own = { role: 'note', 'aria-label': 'Own', 'aria-description': 'Mine', tabindex: '-1' };
  const attributes = Object.entries(own).map(([name, value]) => `${name}="${value}"`);
  const body = (sampler + MORE).replace(
    RegExp(`<(${tags.join('|')}|input|div(?= data-key))`, 'g'),
    `$& data-own ${attributes.join(' ')}`,
  );
  const page = await show(t, '', body + SCRIPT);
  await page.click('[data-key=a]');
  await page.waitForSelector('[data-cs-selected]');
  const changed = await page.$$eval(
    '[data-own]',
    (all, own) =>
      all
        .filter(
          (each) =>
            each.hasAttribute('aria-labelledby') ||
            Object.entries(own).some(([name, value]) => each.getAttribute(name) !== value),
        )
        .map((each) => each.cloneNode().outerHTML),
    own,
  );
  assert.deepEqual(changed, []);
});

const NARROW = '#logo { width: 80px }';

for (const css of [
  `@layer reset, components, utilities; @layer components { ${NARROW} }`,
  `@layer first, base; @layer first { :where(img) { width: 80px } }`,
  `@layer theme { @layer a, b; @layer a { ${NARROW} } }`,
  `@layer theme.a, other, theme.b; @layer theme.a { ${NARROW} }`,
]) {
  it(`a card's picture gives way to ${css}`, async (t) => {
    const page = await show(t, `<style>${css}</style>`);
    assert.equal(await styleOf(page, '#logo', 'width'), '80px');
    assert.equal(await styleOf(page, '#logo', 'objectFit'), 'cover');
  });
}

it("a card's picture gives way to a layer that comes later", async (t) => {
  const page = await show(t);
  assert.equal(await styleOf(page, '#logo', 'width'), '300px');
  await adopt(page, `@layer adopted { ${NARROW} }`);
  assert.equal(await styleOf(page, '#logo', 'width'), '80px');
  await page.addStyleTag({ content: '@layer linked { #logo { height: 10px } }' });
  await page.waitForFunction(() => document.querySelector('#logo').offsetHeight === 10);
});

it("a card's picture keeps its size when the page replaces its adopted sheets", async (t) => {
  const page = await show(t);
  await page.evaluate(() => void (document.adoptedStyleSheets = [new CSSStyleSheet()]));
  await page.waitForFunction(() => document.querySelector('#logo').offsetWidth === 300);
});

for (const name of ['base', 'reset']) {
  for (const hasForeignSheet of [false, true]) {
    const beside = hasForeignSheet ? ', beside a sheet from another origin' : '';
    it(`the page decides the place of its layer ${name}${beside}`, async (t) => {
      const page = await show(t, hasForeignSheet ? await foreignLink(t, 'b { top: 0 }') : '');
      await adopt(page, `@layer vendor { p { order: 1 } } @layer ${name} { p { order: 2 } }`);
      assert.equal(await styleOf(page, '#text', 'order'), '2');
    });
  }
}

it('a layered reset from another origin is undone, and its utilities win', async (t) => {
  const css = `@layer base { * { border: 0 solid } } @layer utilities { ${NARROW} }`;
  const page = await show(t, await foreignLink(t, css));
  assert.equal(await styleOf(page, '#pictured', 'borderTopWidth'), '1px');
  assert.equal(await styleOf(page, '#logo', 'width'), '80px');
});
