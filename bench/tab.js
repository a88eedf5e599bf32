// A new browser tab that takes raw input and measures the CPU time of its main thread.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const FRAME = 1000 / 60;
export const pathOf = (name) => fileURLToPath(new URL(`pages/${name}`, import.meta.url));

const bundles = new Map();
export function bundle(name) {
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
      nodes: valueOf('Nodes'),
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

  /** Runs each of the named `phases` in turn, and returns the CPU time of the longest task in each. */
  async longestTasks(phases) {
    const categories = ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'];
    await this.page.tracing.start({ categories });
    let trace;
    try {
      for (const [name, work] of Object.entries(phases)) {
        await this.page.evaluate((mark) => void performance.mark(mark), name);
        await work();
      }
    } finally {
      trace = await this.page.tracing.stop();
    }
    const events = JSON.parse(Buffer.from(trace)).traceEvents;
    const marks = Object.keys(phases).map((phase) => events.find(({ name }) => name === phase));
    const [{ pid, tid }] = marks;
    const longest = {};
    for (const task of events) {
      if (task.name !== 'RunTask' || task.pid !== pid || task.tid !== tid) continue;
      const phase = marks.findLast((mark) => mark.ts <= task.ts)?.name;
      if (phase) longest[phase] = Math.max(longest[phase] ?? 0, (task.tdur ?? 0) / 1000);
    }
    return longest;
  }

  collectGarbage() {
    return this.devtools.send('HeapProfiler.collectGarbage');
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
