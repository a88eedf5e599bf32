// Uses the stories whose own scripts users are meant to copy.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serve } from '../../tools/serve.js';
import { drag, pointIn, useBrowser } from '../package/pages.js';

const open = useBrowser();

const labelsIn = (page, selector) =>
  page.$$eval(selector, (items) =>
    items
      .filter((item) => item.checkVisibility())
      .map((item) => item.dataset.label ?? item.innerText.trim()),
  );

/** Picks up with the mouse, and holds over an element. */
async function hold(page, from, to) {
  const [start, end] = [await pointIn(page, from), await pointIn(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 2 });
}

describe('A story’s script', () => {
  let server;
  before(async () => (server = await serve('storybook-static')));
  after(() => server?.close());

  async function openStory(test, id) {
    const query = `id=drag-and-drop-${id}&globals=a11y.manual:!true`;
    const page = await open(test, `${server.url}/iframe.html?${query}`);
    await page.waitForFunction(
      () => window.__STORYBOOK_PREVIEW__?.storyRenders[0]?.phase === 'finished',
    );
    return page;
  }

  it('adds a row to the table, which can be dragged but not past the heading', async (t) => {
    const page = await openStory(t, 'options--table');
    await page.type('[name=paper]', '<Laid>\n');
    const grip = await pointIn(page, '[data-label="<Laid>"] cs-handle');
    await drag(page, grip, await pointIn(page, '#stock tr', 0.1, 0.1));
    assert.deepEqual(await labelsIn(page, '#stock tr:is(:nth-child(2), :last-child)'), [
      '<Laid>',
      'New row',
    ]);
  });

  it('does not run again when the toolbar changes the theme', async (t) => {
    const page = await openStory(t, 'options--table');
    await page.evaluate(() => {
      window.__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals: { theme: 'dark' } });
    });
    await page.waitForSelector('html[style*=dark]');
    await page.type('[name=paper]', 'Laid\n');
    assert.deepEqual(await labelsIn(page, '#stock tr:nth-last-child(-n + 3)'), [
      'Vellum',
      'Laid',
      'New row',
    ]);
  });

  it('chooses a tab on a click, and not on a drag', async (t) => {
    const page = await openStory(t, 'options--tab-strip');
    await page.click('[data-key=ink] button');
    const farBelow = await pointIn(page, '[data-key=proofs]', 0.7, 8);
    await drag(page, await pointIn(page, '[data-key=brief]'), farBelow);
    assert.deepEqual(await labelsIn(page, '#job button'), ['Paper', 'Ink', 'Proofs', 'Brief']);
    assert.deepEqual(await labelsIn(page, '[aria-current=true]'), ['Ink']);
  });

  it('adds dropped and chosen pictures to the gallery, and names other files', async (t) => {
    const page = await openStory(t, 'options--gallery');
    const devtools = await page.createCDPSession();
    const point = await pointIn(page, '[data-label=Morning]', 0.1);
    const files = ['docs/board.png', 'package.json'].map((path) => resolve(path));
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devtools.send('Input.dispatchDragEvent', { type, ...point, data });
    await page.waitForSelector('::-p-text(Not a picture: package.json)');

    const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#album button')]);
    await chooser.accept([resolve('.storybook/public/favicon.svg')]);
    await page.waitForSelector('[alt="favicon.svg"]');
    assert.equal(
      String(await labelsIn(page, '#album > div')),
      'Dawn,board.png,Morning,Noon,Dusk,Night,favicon.svg,Add pictures',
    );
  });

  it('opens the columns under a drag, and closes the one that it only passed', async (t) => {
    const page = await openStory(t, 'options--opening-columns');
    await hold(page, 'cs-handle', '[label=Printing]');
    await page.waitForSelector('[data-key=concert-posters]', { visible: true });
    const { x, y } = await pointIn(page, '[label=Done]');
    await page.mouse.move(x, y);
    await page.waitForSelector('[data-key=shop-sign]', { visible: true });
    const inDone = await pointIn(page, '[label=Done]');
    await page.mouse.move(inDone.x, inDone.y);
    await page.mouse.up();
    await page.waitForSelector('[data-key=concert-posters]', { hidden: true });
    assert.ok((await labelsIn(page, '[label=Done] > *')).includes('Proof the menu'));
  });

  it('loads the children of the folder that a drag rests on', async (t) => {
    const page = await openStory(t, 'tree--load-children');
    await hold(page, '[data-key=poster]', '[data-key=summer]');
    await page.waitForSelector('[expanded] [data-key="summer-menu.pdf"]');
    await page.mouse.up();
    await page.waitForSelector('[data-key=summer] [data-key=poster]:last-child');
  });
});
