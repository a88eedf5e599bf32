// All the elements under each CSS framework, on a light page and on a dark one.
// To save pictures of them: PICTURES=some/folder npm run test:slow -- stacks/css
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { documentOf, pointIn, useBrowser } from '../package/pages.js';
import { rendered, tags } from '../package/sampler.js';
import { installStack } from './install.js';

const MARKUP = readFileSync('test/stacks/css/page.html', 'utf8');
const SCRIPT = '<script src="/node_modules/cardstock-elements/dist/cardstock.min.js"></script>';

/** Spacing follows the text and the width, so the pages that are compared have the same. */
const SAME_TEXT = '<style>body { margin: 0 } #page { font-size: 16px; line-height: 1.5 }</style>';

const open = useBrowser();
let root, themes;
before(async () => {
  root = await installStack('css');
  ({ themes } = await import(pathToFileURL(join(root, 'themes.js'))));
});

async function openPage(test, { styles = '', attributes = '' }, body = MARKUP) {
  const head = `<meta charset="utf-8"><title>Test</title>${SCRIPT}${styles}${SAME_TEXT}`;
  const pages = { '/index.html': `<!doctype html><html lang="en" ${attributes}>${head}${body}` };
  const page = await open(test, { root, pages });
  await rendered(page);
  return page;
}

const stylesOf = (page, selector, names) =>
  page.$$eval(
    selector,
    (all, names) =>
      all.map((each) =>
        [each.localName, ...names.map((name) => getComputedStyle(each)[name])].join(' | '),
      ),
    names,
  );

/** One colour has several notations, so colours are given as the pixels that they paint. */
const lookOf = (page, selector) =>
  page.$eval(selector, (element) => {
    const { borderWidth, borderColor, color, height } = getComputedStyle(element);
    const pixels = [borderColor, color].map((fillStyle) => {
      const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { fillStyle });
      context.fillRect(0, 0, 1, 1);
      return context.getImageData(0, 0, 1, 1).data.join();
    });
    return [element.localName, borderWidth, height, ...pixels];
  });

/** The outlines and spacing of every element, and of the content that an element spaces. */
async function spacingOf(page) {
  const content = '[slot]:not(img), cs-card > p';
  return [
    await stylesOf(page, tags.join(), ['display', 'borderWidth', 'padding', 'margin', 'textAlign']),
    await stylesOf(page, 'cs-card, cs-drop-zone', ['borderStyle', 'borderRadius']),
    await stylesOf(page, content, ['padding', 'marginBottom', 'marginInline']),
    await stylesOf(page, '[slot=hint], [slot=header]', ['marginTop']),
    await stylesOf(page, 'cs-draggable, cs-sortable', ['backgroundColor', 'boxShadow']),
    await page.$eval('img', (image) => image.offsetHeight - image.parentElement.offsetHeight),
  ];
}

/** Runs axe's check of text contrast, and returns the elements that fail it. */
async function hardToRead(page) {
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  const { violations, passes } = await page.evaluate(() =>
    window.axe.run({ runOnly: 'color-contrast' }),
  );
  assert.ok(passes[0].nodes.length > 15);
  return violations.flatMap(({ nodes }) =>
    nodes.map(({ html, failureSummary }) => html + failureSummary),
  );
}

async function picture(page, name) {
  const { PICTURES } = process.env;
  const clip = { x: 0, y: 0, width: 900, height: 860 };
  if (PICTURES)
    await page.screenshot({
      path: join(PICTURES, `${name}.png`),
      clip,
      captureBeyondViewport: false,
    });
}

for (const name of ['Tailwind 3', 'Tailwind 4', 'Bootstrap', 'Pico', 'MUI']) {
  describe(`under ${name}`, () => {
    it('the elements have the outlines and spacing that they have on a plain page', async (t) => {
      const plain = await spacingOf(await openPage(t, {}));
      assert.deepEqual(await spacingOf(await openPage(t, themes[name].light)), plain);
    });

    it("the page's content keeps the framework's box-sizing", async (t) => {
      const page = await openPage(
        t,
        themes[name].light,
        `${MARKUP}<cs-label><b>Bold</b></cs-label>`,
      );
      const sizings = await stylesOf(page, `:is(${tags}) > *`, ['boxSizing']);
      assert.deepEqual(
        sizings.filter((each) => !each.endsWith('border-box')),
        [],
      );
    });

    it("the page's own rules win, even from before the framework's", async (t) => {
      const own = `<style>
        cs-card { border: 3px dotted }
        :where(cs-drop-zone) { padding: 5px }
        .wide { display: flex }
      </style>`;
      const { styles } = themes[name].light;
      const body = MARKUP.replace('id="group"', '$& class="wide"');
      const page = await openPage(t, { styles: own + styles }, body);
      assert.deepEqual(await stylesOf(page, '#nested', ['borderWidth']), ['cs-card | 3px']);
      assert.deepEqual(await stylesOf(page, 'cs-drop-zone', ['padding']), ['cs-drop-zone | 5px']);
      assert.deepEqual(await stylesOf(page, '#group', ['display']), ['cs-sortable | flex']);
    });

    for (const mode of ['light', 'dark']) {
      it(`a ${mode} page can be read, and its cards can be dragged`, async (t) => {
        const page = await openPage(t, themes[name][mode]);
        assert.deepEqual(await hardToRead(page), []);
        await picture(page, `${name} ${mode} at rest`);

        const atRest = await lookOf(page, '[data-key=mix]');
        const from = await pointIn(page, '[data-key=mix] cs-handle');
        const to = await pointIn(page, '[data-key=bake]', 0.2, 0.95);
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(to.x, to.y, { steps: 3 });
        await page.waitForSelector('#steps:state(over)');
        await page.waitForSelector('[data-cs-lifted]');
        await picture(page, `${name} ${mode} in mid-drag`);
        assert.deepEqual(await lookOf(page, '[data-cs-lifted]'), atRest);
        await page.mouse.up();
        await page.waitForSelector('[data-key=bake]:first-child');
        assert.deepEqual(page.logged, []);
      });
    }
  });
}

for (const name of ['Tailwind 3', 'Tailwind 4']) {
  it(`the placeholders keep their outlines after ${name}'s reset`, async (t) => {
    const link =
      '<link rel="stylesheet" href="/node_modules/cardstock-elements/dist/placeholders.css">';
    const html = documentOf(
      themes[name].light.styles + link,
      '<cs-card></cs-card><cs-checkbox></cs-checkbox><cs-textarea></cs-textarea>',
    );
    const page = await open(t, { root, pages: { '/index.html': html } });
    const widths = await page.$$eval('body > *', (all) =>
      [null, '::before', '::after'].map(
        (pseudo, index) => getComputedStyle(all[index], pseudo).borderWidth,
      ),
    );
    assert.deepEqual(widths, ['1px', '2px', '1px']);
  });

  it(`${name}'s utilities win`, async (t) => {
    const page = await openPage(
      t,
      themes[name].light,
      `<cs-card class="border-0"><cs-card class="border-4 mt-8">Nested</cs-card></cs-card>
      <cs-drop-zone class="p-2"></cs-drop-zone>`,
    );
    assert.deepEqual(await stylesOf(page, 'cs-card', ['borderWidth', 'marginTop']), [
      'cs-card | 0px | 0px',
      'cs-card | 4px | 32px',
    ]);
    assert.deepEqual(await stylesOf(page, 'cs-drop-zone', ['padding']), ['cs-drop-zone | 8px']);
  });
}

it('Pico leaves the roles alone when it loads late, and the browser still reads them', async (t) => {
  const page = await openPage(t, {});
  assert.equal(await page.$eval('#button', ({ role }) => role), 'button');
  await page.addStyleTag({ url: '/node_modules/@picocss/pico/css/pico.css' });
  await page.waitForFunction(
    () => getComputedStyle(document.querySelector('#group')).display === 'block',
  );
  assert.deepEqual(await stylesOf(page, '#button', ['padding']), ['cs-draggable | 0px']);
  assert.ok(await page.$('::-p-aria(Decorate[role="button"])'));
  assert.ok(await page.$('::-p-aria(Questions[role="group"])'));
});
