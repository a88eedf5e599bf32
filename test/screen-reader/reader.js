// A browser on the desktop, used as a blind user would: by real keys, and by what Orca says.
import assert from 'node:assert/strict';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { Desktop, until } from './desktop.js';
import { INTERRUPTION } from './speech-server.js';

/** Orca speaks in the order of events. Once it has read this region, it has said all that came before. */
export const MARKER = '<div class="marker" aria-live="polite" aria-atomic="true"></div>';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Cardstock</title>
  <style>cs-sortable { margin-block: 8px } .marker { position: fixed; bottom: 0 }</style>
  <script src="/cardstock.min.js"></script>
  <p><button id="start" autofocus>Start</button></p><div id="scene"></div>
  <p><button>Finish</button></p>${MARKER}`;

/** Runs in the page. It waits for the key to take effect, and then writes the marker. */
async function markWhenStill(text) {
  const isBusy = () =>
    document.getAnimations().some(({ playState }) => playState === 'running') ||
    [
      document,
      ...[...document.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? []),
    ].some((root) => root.querySelector('[aria-live]:not(.marker):empty'));
  for (let stillFrames = 0; stillFrames < 3; stillFrames = isBusy() ? 0 : stillFrames + 1)
    await new Promise(requestAnimationFrame);
  (document.querySelector(':modal, [aria-modal]') ?? document.body).querySelector(
    ':scope > .marker',
  ).textContent = text;
}

const MOST_STEPS = 8;

export const countIn = (speech, text) => speech.split(text).length - 1;

export class Reader {
  #desktop = new Desktop();
  #server;
  #browser;
  #markers = 0;
  /** Where the current test's speech begins. */
  #sceneStart = 0;

  /** Puppeteer's page. It sets the scene and reads the results, and sends no input. */
  page;

  async start(engine) {
    const desktop = this.#desktop;
    await desktop.start();
    await desktop.startOrca();
    this.#server = await serve('dist', { pages: { '/index.html': PAGE } });
    const { args = [], extraPrefsFirefox, ...options } = launchOptions(engine);
    const own = engine === 'firefox' ? [] : ['--force-renderer-accessibility'];
    this.#browser = await puppeteer.launch({
      ...options,
      headless: false,
      defaultViewport: null,
      env: desktop.env,
      timeout: 120_000,
      args: [...args, ...own, this.#server.url],
      // In its test mode, Firefox does not take the real focus.
      extraPrefsFirefox: { ...extraPrefsFirefox, 'focusmanager.testmode': false },
    });
    [this.page] = await this.#browser.pages();
    await this.#hear('Start', 0, 120_000);
    // After a load in Firefox, Orca 48 lets the arrow keys through until its mode has changed.
    if (!process.env.ORCA_ROOT) return;
    await this.press('Insert+a', 'Focus mode');
    // Another key comes between, or Orca takes the two for a double press.
    await this.press('x');
    await this.press('Insert+a', 'Browse mode');
  }

  async stop() {
    try {
      await this.#browser?.close();
    } finally {
      this.#server?.close();
      await this.#desktop.stop();
    }
  }

  /** Shows the markup between two buttons, with the focus on the first. */
  async open(markup) {
    this.#sceneStart = this.#desktop.spoken.length;
    await this.page.evaluate(() => {
      for (const source of document.querySelectorAll('cs-sortable, cs-draggable')) source.cancel();
      document.querySelector(':modal')?.close();
      document.querySelector('[aria-modal]')?.removeAttribute('aria-modal');
      // Orca would silently follow a caret that the next scene pushes aside.
      getSelection().removeAllRanges();
      document.querySelector('#start').focus();
    });
    await this.#settle();
    await this.page.$eval('#scene', (scene, html) => (scene.innerHTML = html), markup);
    await this.#settle();
  }

  /** Presses a key, checks that each of the texts is spoken once, and returns all that was said. */
  async press(key, ...texts) {
    return this.pressAll([key], ...texts);
  }

  /** The same for several keys in quick succession. */
  async pressAll(keys, ...texts) {
    const start = this.#desktop.spoken.length;
    for (const key of keys) await this.#desktop.press(key);
    for (const text of texts) await this.#hear(text, start);
    await this.#settle();
    const speech = this.#speechFrom(start);
    if (process.env.ORCA_TRANSCRIPT) console.log(`${keys.join(' ').padEnd(12)}${speech}`);
    for (const text of texts) assert.equal(countIn(speech, text), 1, `"${text}" in: ${speech}`);
    return speech;
  }

  /** Reads on with a key until the text is spoken. Versions of Orca split a row into lines differently. */
  async readTo(key, text) {
    for (let step = 0; step < MOST_STEPS; step++) {
      const speech = await this.press(key);
      if (speech.includes(text)) return speech;
    }
    throw new Error(`${key} never reached "${text}": ${this.#speechFrom(this.#sceneStart)}`);
  }

  /** Presses a key twice, and checks that the text is spoken at each, with nothing in between. */
  async pressTwice(key, text) {
    const start = this.#desktop.spoken.length;
    await this.#desktop.press(key);
    await this.#hear(text, start);
    await this.press(key, text);
    assert.equal(countIn(this.#speechFrom(start), text), 2, this.#speechFrom(start));
  }

  #speechFrom(start) {
    const said = this.#desktop.spoken.slice(start).filter((text) => !/^Marker \d+/.test(text));
    return said.filter((text, index) => index || text !== INTERRUPTION).join(' | ');
  }

  #hear(text, start, timeout) {
    const { spoken } = this.#desktop;
    const explain = () =>
      `Orca never said "${text}". It said: ${this.#speechFrom(this.#sceneStart)}`;
    return until(() => spoken.slice(start).some((each) => each.includes(text)), explain, timeout);
  }

  async #settle() {
    const start = this.#desktop.spoken.length;
    const text = `Marker ${++this.#markers} end`;
    await this.page.evaluate(markWhenStill, text);
    await this.#hear(text, start);
  }
}
