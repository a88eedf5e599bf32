// The optional stylesheet, for pages that show before the library has loaded.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { documentOf, useBrowser } from '../package/pages.js';
import { rendered, sampler, tags } from '../package/sampler.js';

const open = useBrowser();
const LINK = '<link rel="stylesheet" href="/dist/placeholders.css">';
const TOLERANCE = 3;

const PICTURE = `<img alt="" width="300" height="90" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 300 90'/%3E">`;

const VARIANTS = `
  <cs-textarea></cs-textarea>
  <cs-textarea placeholder="One&#10;Two" counter></cs-textarea>
  <cs-textarea label="Floating" label-placement="floating" value="Text"></cs-textarea>
  <cs-textarea label="Own text" hint="Hint">One\nTwo</cs-textarea>
  <cs-textarea rows="7">Short</cs-textarea>
  <cs-textarea max-rows="2" value="1&#10;2&#10;3&#10;4"></cs-textarea>
  <cs-textarea single-line value="${'long '.repeat(80)}"></cs-textarea>
  <cs-textarea><b slot="label">Label</b><i slot="hint">Hint</i></cs-textarea>
  <cs-textarea label="Error" error="Taken" counter></cs-textarea>
  <cs-textarea error="Taken" hint="Hint"></cs-textarea>
  <cs-textarea error=""><b slot="error"></b></cs-textarea>
  <cs-textarea><b slot="error">Taken</b></cs-textarea>
  <cs-textarea label="Slots"><b slot="start">@</b><button slot="end">Send</button></cs-textarea>
  <cs-textarea label="Tall" style="height: 150px"></cs-textarea>
  <cs-textarea style="max-height: 60px" value="1&#10;2&#10;3&#10;4"></cs-textarea>
  <cs-textarea wrap="off" value="${'long '.repeat(80)}"></cs-textarea>
  <cs-editable value="Title" error="Taken"></cs-editable>
  <cs-editable value="Title"><b slot="error">Taken</b></cs-editable>
  <cs-editable value="Title" actions editing></cs-editable>
  <div><cs-checkbox hint="Hint">Label</cs-checkbox></div>
  <div><cs-checkbox hint="Hint" error="Needed">Label</cs-checkbox></div>
  <div><cs-checkbox error="">Label<i slot="hint">Hint</i></cs-checkbox></div>
  <cs-textarea faded collapse></cs-textarea>
  <cs-editable placeholder="Untitled"></cs-editable>
  <cs-editable multiline value="One&#10;Two"></cs-editable>
  <cs-label faded>Faded</cs-label>
  <div><cs-checkbox checked>Ticked</cs-checkbox></div>
  <cs-card hidden>Hidden</cs-card>
  <cs-card><h2 slot="header">Title</h2><p>Body</p><div slot="footer">Foot</div></cs-card>
  <cs-card collapsible collapsed><h2 slot="header">Shut</h2><p>Body</p></cs-card>
  <cs-card><picture slot="media">${PICTURE}</picture>Body</cs-card>
  <cs-card><a slot="media" href="#top">${PICTURE}</a>Body</cs-card>
  <cs-card><cs-card>Inner</cs-card></cs-card>
  <cs-sortable><span slot="empty">Nothing yet</span></cs-sortable>
  <cs-sortable><div>Row</div><span slot="empty">Nothing yet</span></cs-sortable>
  <cs-drop-zone accept="files">Pictures</cs-drop-zone>`;

const openBare = (test, head, body) =>
  open(test, {
    pages: {
      '/index.html': documentOf(`${head}<style>body { font: 16px/1.5 sans-serif }</style>`, body),
    },
  });

/** The elements whose size changes when the library arrives. */
async function jumps(page, size = 'offsetHeight') {
  const measure = () =>
    page.$$eval(
      tags.join(),
      (all, size) => all.map((each) => [each.cloneNode().outerHTML, each[size]]),
      size,
    );
  const before = await measure();
  await page.addScriptTag({ url: '/dist/cardstock.min.js' });
  await rendered(page);
  return (await measure()).flatMap(([markup, now], index) => {
    const [, earlier] = before[index];
    return Math.abs(now - earlier) > TOLERANCE ? `${markup}: ${earlier} to ${now}` : [];
  });
}

it('keeps every element at the height that it will have', async (t) => {
  assert.deepEqual(await jumps(await openBare(t, LINK, sampler + VARIANTS)), []);
});

it('keeps the inline elements at the width that they will have', async (t) => {
  const inline = [
    '<cs-checkbox aria-label="Done"></cs-checkbox>',
    '<cs-checkbox aria-label="Done" checked error="" style="font-size: 24px"></cs-checkbox>',
    '<cs-checkbox aria-label="Done"> </cs-checkbox>',
    '<cs-checkbox aria-label="Done" hint="A hint"></cs-checkbox>',
    '<cs-checkbox aria-label="Done" error="Needed"></cs-checkbox>',
    '<cs-checkbox aria-label="Done"><i slot="hint">A hint</i></cs-checkbox>',
    '<cs-checkbox>Label</cs-checkbox>',
    '<cs-checkbox hint="A hint that is longer">Label</cs-checkbox>',
    '<cs-handle></cs-handle>',
  ];
  const body = inline.map((each) => `<div>${each}</div>`).join('');
  assert.deepEqual(await jumps(await openBare(t, LINK, body), 'offsetWidth'), []);
  assert.deepEqual(await jumps(await openBare(t, LINK, body)), []);
});

it('keeps the text beside a checkbox with no label on its line', async (t) => {
  const page = await openBare(t, LINK, '<cs-checkbox aria-label="Done"></cs-checkbox><b>Mix</b>');
  const top = () => page.$eval('b', ({ offsetTop }) => offsetTop);
  const before = await top();
  await jumps(page);
  assert.equal(await top(), before);
});

it('is what keeps them so', async (t) => {
  assert.ok((await jumps(await openBare(t, '', sampler))).length > 5);
});

it("gives way to the page's rules, and has none for an element that is defined", async (t) => {
  const page = await openBare(
    t,
    `<style>cs-card { border-radius: 3px }</style>${LINK}`,
    sampler + VARIANTS,
  );
  assert.equal(await page.$eval('cs-card', (card) => getComputedStyle(card).borderRadius), '3px');
  await jumps(page);
  const withSheet = await page.screenshot({ fullPage: true, encoding: 'base64' });
  await page.$eval('link', (link) => link.remove());
  assert.ok(withSheet === (await page.screenshot({ fullPage: true, encoding: 'base64' })));
});

it('gives a card the surface that it will have, for any text colour', async (t) => {
  const styles = ['light', 'dark'].flatMap((scheme) =>
    ['#111', '#555', '#777', '#999', '#aaa', '#eee', '#fff8'].map(
      (text) => `color-scheme: ${scheme}; color: ${text}`,
    ),
  );
  const page = await openBare(
    t,
    LINK,
    styles.map((each) => `<cs-card style="${each}"></cs-card>`).join(''),
  );
  const reds = () =>
    page.$$eval('cs-card', (cards) =>
      cards.map((card) =>
        Math.round(getComputedStyle(card).backgroundColor.match(/[\d.]+/)[0] * 255),
      ),
    );
  const early = await reds();
  assert.deepEqual(new Set(early), new Set([255, 33]));
  await jumps(page);
  assert.deepEqual(await reds(), early);
});

it('holds back a label that will fade in, but not for ever', async (t) => {
  const page = await openBare(t, LINK, '<cs-label>Hello</cs-label>');
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'no-preference' }]);
  await page.waitForFunction(() => document.getAnimations().length);
  const opacities = await page.$eval('cs-label', (label) => {
    const [wait] = label.getAnimations();
    wait.currentTime = 0;
    const early = getComputedStyle(label).opacity;
    wait.finish();
    return [early, getComputedStyle(label).opacity];
  });
  assert.deepEqual(opacities, ['0', '1']);
});
