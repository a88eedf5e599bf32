// Opens every story and docs page of the static build. To open only those whose ids hold some
// words: STORIES=elements-card,guides npm run test:slow -- storybook
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { launch } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';

const wanted = (process.env.STORIES ?? '').split(',');
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'));
const chosen = Object.values(entries).filter(({ id }) => wanted.some((word) => id.includes(word)));

// The browser itself refuses, and reports as an error, any request to another host.
const OWN_HOST_ONLY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";

/** In the page: changes story as the sidebar does, which is far quicker than loading afresh. */
function show({ id, type }) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  const failures = ['storyMissing', 'storyErrored', 'storyThrewException'];
  return new Promise((resolve, reject) => {
    const done = type === 'docs' ? 'docsRendered' : 'storyFinished';
    channel.once(done, () => requestAnimationFrame(() => setTimeout(resolve)));
    for (const name of failures) {
      channel.once(name, (cause) => reject(new Error(`${name}: ${JSON.stringify(cause)}`)));
    }
    channel.emit('setCurrentStory', { storyId: id, viewMode: type });
  });
}

/**
 * In the page. The stories on a docs page render after the page itself, and Storybook reloads if
 * it must leave one that has not finished.
 */
function hasSettled() {
  const slots = [...document.querySelectorAll('#storybook-docs .sb-story')];
  return (
    slots.every((slot) => slot.querySelector('[data-name] > *, iframe, pre')) &&
    window.__STORYBOOK_PREVIEW__.storyRenders.every(({ phase }) => phase === 'finished')
  );
}

/** In the page: every rule in light, and contrast again in dark. */
async function findViolations() {
  const root = document.querySelector('#storybook-root');
  // Axe takes minutes over thousands of rows, and they are all alike.
  const lists = [...root.querySelectorAll('*')].filter((list) => list.childElementCount > 60);
  for (const list of lists) for (const row of [...list.children].slice(60)) row.remove();
  const outliner = root.querySelector('card-outliner')?.shadowRoot;
  for (const row of [...(outliner?.querySelectorAll('cs-card') ?? [])].slice(60)) row.remove();

  const found = [];
  for (const [scheme, options] of [
    // Landmarks are the business of the page that a story is pasted into.
    ['light', { rules: { region: { enabled: false } } }],
    ['dark', { runOnly: ['color-contrast'] }],
  ]) {
    document.documentElement.style.colorScheme = scheme;
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
    const { violations } = await window.axe.run(root, { ...options, resultTypes: ['violations'] });
    for (const { id, nodes } of violations) {
      found.push(`axe ${id} (${scheme}): ${nodes[0].target} ${nodes[0].failureSummary}`);
    }
  }
  return found;
}

/** In the page: reference text that is cut off, or is too narrow to read. */
function findCrampedText() {
  const { clientWidth } = document.documentElement;
  const isCutOff = (element) => element.getBoundingClientRect().right > clientWidth;
  const isNarrow = ({ offsetWidth }) => offsetWidth < 200;
  const all = (selector) => [...document.querySelectorAll(selector)];
  return [
    ...all('.api *, .docblock-argstable td').filter(isCutOff),
    ...all('.api dd, .docblock-argstable td:nth-child(2)').filter(isNarrow),
  ].map(({ textContent }) => `cramped at ${clientWidth} px: ${textContent}`);
}

describe('Storybook', () => {
  let server, browser, page;
  let healthy = false;
  const problems = [];
  const takeProblems = () => problems.splice(0);

  async function newPage() {
    const page = await browser.newPage();
    await page.setViewport({ width: 1200, height: 800 });
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`));
    page.on('console', (message) => {
      if (message.type() === 'error') problems.push(`console: ${message.text()}`);
    });
    return page;
  }

  async function loadPreview() {
    await page.goto(`${server.url}/iframe.html?globals=a11y.manual:!true`);
    await page.evaluate(() => window.__STORYBOOK_PREVIEW__.ready());
    await page.evaluate(axe.source);
  }

  /** A 900 px window leaves 600 px beside the sidebar. The last width restores the usual one. */
  async function checkWidths() {
    const found = [];
    for (const width of [360, 600, 1200]) {
      await page.setViewport({ width, height: 800 });
      found.push(...(await page.evaluate(findCrampedText)));
    }
    return found;
  }

  before(async () => {
    const headers = { 'content-security-policy': OWN_HOST_ONLY };
    [server, browser] = await Promise.all([serve('storybook-static', { headers }), launch()]);
    page = await newPage();
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

  it('has stories to open', () => assert.ok(chosen.length, `No id holds any of: ${wanted}`));

  for (const entry of chosen) {
    it(`opens ${entry.id}`, { timeout: 60_000 }, async () => {
      // One story's failure must not become the next one's.
      if (!healthy) await loadPreview();
      healthy = false;
      await page.evaluate(show, entry);
      await page.waitForFunction(hasSettled);
      if (entry.type === 'story') problems.push(...(await page.evaluate(findViolations)));
      else problems.push(...(await checkWidths()));
      assert.deepEqual(takeProblems(), []);
      healthy = true;
    });
  }

  it('would notice an error, a violation and a request to another host', async (t) => {
    const other = await serve('storybook-static');
    t.after(() => other.close());
    await loadPreview();
    await page.evaluate(show, entries['elements-card--variants']);
    await page.evaluate(async (url) => {
      console.error('Planted');
      document.querySelector('cs-card').append(document.createElement('input'));
      await fetch(url).catch(() => {});
    }, other.url);
    const violations = await page.evaluate(findViolations);
    const report = [...violations, ...takeProblems()].join('\n');
    for (const sign of ['Planted', 'axe label', other.url]) assert.ok(report.includes(sign), sign);
  });

  it('opens on the welcome page, with its live demo', async () => {
    const manager = await newPage();
    await manager.goto(`${server.url}/`);
    const docs = await (await manager.waitForSelector('#storybook-preview-iframe')).contentFrame();
    await docs.waitForSelector('#storybook-docs cs-sortable:defined');
    assert.match(manager.url(), /welcome--docs/);
    assert.deepEqual(takeProblems(), []);
    await manager.close();
  });

  it('keeps the page colours in the static build', async () => {
    await loadPreview();
    const background = await page.evaluate(() => {
      document.documentElement.style.colorScheme = 'dark';
      return getComputedStyle(document.body).backgroundColor;
    });
    assert.equal(background, 'rgb(23, 24, 28)');
  });

  it('has a docs page with live controls, source, the API and working switches', async () => {
    const manager = await newPage();
    await manager.goto(`${server.url}/?path=/docs/elements-card--docs`);
    const docs = await (await manager.waitForSelector('#storybook-preview-iframe')).contentFrame();
    await docs.locator('input[value=filled]').click();
    await docs.waitForSelector('#story--elements-card--card--primary cs-card[variant=filled]');

    await docs.locator('.docblock-code-toggle').click();
    await docs.waitForFunction(() =>
      /cardstock\.min\.js[^]*variant="filled"/.test(
        document.querySelector('pre.prismjs')?.innerText,
      ),
    );
    const text = await docs.$eval('.sbdocs-content', (content) => content.innerText);
    for (const name of [
      'toggle-label',
      'CsToggleEvent',
      'collapsed: boolean',
      'actions',
      '--cs-radius',
    ]) {
      assert.ok(text.includes(name), name);
    }

    for (const [name, choice] of [
      ['Colour scheme', 'Dark'],
      ['Text direction', 'RTL'],
    ]) {
      await manager.locator(`button[aria-label^="${name}"]`).click();
      await manager.locator(`[role=option] ::-p-text(${choice})`).click();
    }
    await docs.waitForFunction(() => {
      const card = document.querySelector('cs-card:dir(rtl)');
      const { backgroundColor } = getComputedStyle(document.querySelector('.sbdocs-wrapper'));
      return (
        card &&
        getComputedStyle(card).colorScheme === 'dark' &&
        backgroundColor === 'rgb(23, 24, 28)'
      );
    });
    assert.deepEqual(takeProblems(), []);
  });
});
