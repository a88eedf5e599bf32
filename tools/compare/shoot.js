// Takes the pictures of a scene, so that the same story always gives the same pixels.
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../browsers.js';

const HEIGHT = 640;
const MAX_HEIGHT = 2000;
const MAX_SHOTS = 20;

/** Without these flags, the edge of a curve depends on which parts were painted before. */
export function launchCamera() {
  const options = launchOptions('chromium');
  options.args.push('--disable-partial-raster', '--disable-lcd-text', '--force-color-profile=srgb');
  return puppeteer.launch(options);
}

/** In the page, before its scripts: no story sees what another has saved, or a different chance. */
function resetPage() {
  localStorage.clear();
  let seed = 1;
  Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  addEventListener('cs-dragstart', () => (window.hasDragStarted = true), true);
}

/** In the page: ends the animations that run. Paused ones hold styles during a drag, and stay. */
async function settle() {
  const rootsIn = (root) => [
    root,
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? rootsIn(shadowRoot) : [],
    ),
  ];
  await document.fonts.ready;
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  for (const animation of rootsIn(document).flatMap((root) => root.getAnimations())) {
    if (animation.playState !== 'running' || animation.timeline !== document.timeline) continue;
    if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
    else animation.cancel();
  }
}

async function setScheme(page, scheme) {
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: scheme },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await page.evaluate((value) => (document.documentElement.style.colorScheme = value), scheme);
}

async function openStory(page, url, { id, width, pictures: [{ scheme }] }) {
  await page.setViewport({ width, height: HEIGHT });
  await setScheme(page, scheme);
  await page.goto(`${url}/iframe.html?id=${id}&globals=theme:${scheme};a11y.manual:!true`);
  await page.waitForFunction(
    () =>
      document.body.matches('.sb-show-errordisplay') ||
      window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished',
  );
  const error = await page.evaluate(
    () => document.querySelector('.sb-show-errordisplay #error-message')?.textContent,
  );
  if (error !== undefined) throw new Error(error);
  // A caret blinks.
  await page.addStyleTag({ content: ':root { caret-color: transparent }' });
  await page.evaluate(settle);
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  if (height > HEIGHT) await page.setViewport({ width, height: Math.min(height, MAX_HEIGHT) });
}

async function pointAt(page, [selector, index, across = 0.5, down = 0.5]) {
  const box = await (await page.$$(`#storybook-root >>> ${selector}`))[index]?.boundingBox();
  if (!box) throw new Error(`The drag needs match ${index} of "${selector}", and there is none.`);
  return [Math.round(box.x + box.width * across), Math.round(box.y + box.height * down)];
}

async function holdDrag(page, { from, to }) {
  const [[x, y], end] = [await pointAt(page, from), await pointAt(page, to)];
  await page.mouse.move(x, y);
  await page.mouse.down();
  // Each move gets its frames, or a busy machine would merge some of them.
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await page.mouse.move(x + (end[0] - x) * share, y + (end[1] - y) * share);
    await page.evaluate(settle);
  }
  if (!(await page.evaluate(() => window.hasDragStarted))) throw new Error('No drag started.');
}

/** Shoots until two pictures in a row are the same. */
async function shootStill(page) {
  let last;
  for (let count = 0; count < MAX_SHOTS; count++) {
    await page.evaluate(settle);
    const picture = Buffer.from(await page.screenshot({ captureBeyondViewport: false }));
    if (last?.equals(picture)) return picture;
    last = picture;
  }
  throw new Error('The story never stops changing.');
}

export async function newTab(browser) {
  const page = await browser.newPage();
  await page.evaluateOnNewDocument(resetPage);
  return page;
}

/** Resolves with a PNG for each of the scene's pictures. After a drag, the mouse is still held. */
export async function shootScene(page, url, scene) {
  await openStory(page, url, scene);
  if (scene.drag) await holdDrag(page, scene.drag);
  const shots = [];
  for (const { scheme } of scene.pictures) {
    await setScheme(page, scheme);
    shots.push(await shootStill(page));
  }
  return shots;
}

/** A picture that changes when the machine's fonts do. */
export async function shootFonts(browser) {
  const page = await browser.newPage();
  const families = ['Inter, system-ui', 'sans-serif', 'serif', 'ui-monospace, monospace'];
  const sample = 'Ag <b>Ag</b> <i>Ag</i> → ✓ فصل 章 🙂';
  await page.setContent(
    families.map((name) => `<p style="font-family: ${name}">${sample}`).join(''),
  );
  const picture = await page.screenshot();
  await page.close();
  return picture;
}
