// A new browser tab that takes raw input and measures the CPU time of its main thread.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const FRAME = 1000 / 60;
export const pathOf = (name) => fileURLToPath(new URL(`pages/${name}`, import.meta.url));

const bundles = new Map();
function bundle(name) {
  if (!bundles.has(name)) {
    const define = { 'process.env.NODE_ENV': '"production"' };
    const options = { entryPoints: [pathOf(`${name}.js`)], bundle: true, write: false, define };
    bundles.set(name, buildSync(options).outputFiles[0].text);
  }
  return bundles.get(name);
}

export class Tab {
  static async open(browser, scripts) {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    await page.setContent('<!doctype html><title>Bench</title>');
    await page.addStyleTag({ path: pathOf('page.css') });
    for (const name of scripts) await page.addScriptTag({ content: bundle(name) });
    const devtools = await page.createCDPSession();
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    return Object.assign(new Tab(), { page, devtools });
  }

  async read() {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    const valueOf = (wanted) => metrics.find(({ name }) => name === wanted).value;
    return {
      cpu: valueOf('TaskDuration') * 1000,
      script: valueOf('ScriptDuration') * 1000,
      layouts: valueOf('LayoutCount'),
    };
  }

  /** Measures `work`, and divides each figure by `times`. */
  async measure(work, times = 1) {
    const before = await this.read();
    await work();
    const after = await this.read();
    return Object.fromEntries(
      Object.keys(after).map((name) => [name, (after[name] - before[name]) / times]),
    );
  }

  /** Calls the page's `bench[name]` from a timer, because the metrics leave out the debugger's tasks. */
  call(name, ...args) {
    return this.page.evaluate(
      (method, values) =>
        new Promise((done) => setTimeout(() => done(window.bench[method](...values)))),
      name,
      args,
    );
  }

  /** Waits until pending changes have been painted. */
  drawn() {
    return this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    });
  }

  /** Runs `step` once a frame, or as fast as the page keeps up. */
  async eachFrame(count, step) {
    for (let index = 0; index < count; index++) await Promise.all([step(index), sleep(FRAME)]);
  }

  mouse(type, { x, y }, buttons = 1) {
    const button = type === 'mouseMoved' && !buttons ? 'none' : 'left';
    return this.devtools.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button,
      buttons,
      clickCount: 1,
    });
  }

  async key(key, code, text) {
    const event = { key, windowsVirtualKeyCode: code };
    await this.devtools.send('Input.dispatchKeyEvent', { ...event, type: 'keyDown', text });
    await this.devtools.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
  }
}
