// Drags between real windows, by the desktop's own pointer and clipboard.
import { after, afterEach, before, describe, it } from 'node:test';
import { desktop as needs, engines, isChosen } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { Desktop } from '../screen-reader/desktop.js';
import { launchOn, PAGE, View } from './window.js';

const skip = !needs.find() && `needs a desktop. ${needs.advice}`;
const chosen = ['chromium', 'firefox'].filter((name) => isChosen(name) && engines[name].find());

const list = (rows) => `<cs-sortable external type="toDo" data-rows="${rows}"></cs-sortable>`;
const FIELD = '<textarea rows="4">one\nthree</textarea>';
const TEXT = `document.querySelector('textarea').value`;

describe('real windows', { skip }, () => {
  let desktop, home, away;
  const browsers = {};
  /** For each engine, two windows of different origins. */
  const windows = {};
  const otherSite = () => away.url.replace('127.0.0.1', 'localhost');
  const release = () => desktop.xdotool('mouseup', 1);
  const openWindow = async (engine, url, cell) =>
    View.open(desktop, await browsers[engine].newPage({ type: 'window' }), url, cell);

  before(async () => {
    desktop = new Desktop();
    await desktop.start('2000x1220');
    const serveScene = () => serve('dist', { pages: { '/index.html': PAGE } });
    [home, away] = await Promise.all([serveScene(), serveScene()]);
    for (const [row, engine] of chosen.entries()) {
      browsers[engine] = await launchOn(desktop, engine);
      const [page] = await browsers[engine].pages();
      windows[engine] = [
        await View.open(desktop, page, home.url, [0, row]),
        await openWindow(engine, away.url, [1, row]),
      ];
    }
  });
  afterEach(release);
  after(async () => {
    try {
      await Promise.all(Object.values(browsers).map((browser) => browser.close()));
    } finally {
      for (const server of [home, away]) server?.close();
      await desktop.stop();
    }
  });

  async function expectEnd(view, effect, rows) {
    await view.expect('log', ['cs-dragstart', `cs-dragend ${effect}`]);
    await view.expectRows(rows);
    await view.expectAtRest();
  }

  async function dropBetweenRows(view) {
    await view.hover(await view.pointOf('#y', 0.5, 0.2));
    await release();
    await view.expect('log', ['cs-drop copy 1 {"id":"b"}']);
    await view.expectRows('xby');
    await view.expectAtRest();
  }

  async function dropOnField(view) {
    await view.hover(await view.pointOf('textarea', 0.7, 0.12));
    await release();
    await view.expect(TEXT, 'oneb\nthree');
  }

  /** Opens a window whose `cs-dragend` events `watcher` can read from `localStorage.ends`, also as it closes. */
  async function openWatchedWindow(watcher, engine, cell) {
    const note = (view) => {
      localStorage.ends = '';
      window[view].addEventListener('cs-dragend', ({ effect }) => (localStorage.ends += effect));
    };
    if (engine === 'chromium') {
      const source = await openWindow(engine, home.url, cell);
      await source.page.evaluate(note, 'self');
      return { source, close: () => source.page.close() };
    }
    // In Firefox, what a closing window stores does not reach the others, so its opener listens.
    const [popup] = await Promise.all([
      new Promise((resolve) => watcher.page.once('popup', resolve)),
      watcher.page.evaluate(() => void (window.popup = open('', '', 'popup'))),
    ]);
    const source = await View.open(desktop, popup, home.url, cell);
    await watcher.page.evaluate(note, 'popup');
    return { source, close: () => watcher.page.evaluate('popup.close()') };
  }

  for (const [row, engine] of chosen.entries()) {
    /** Shows a list in the first window, and returns both. */
    async function setUp(beside, other) {
      const [one, two] = windows[engine];
      await one.show(list('abc') + beside);
      await two.show(other);
      return [one, two];
    }

    it(`reorders by a handle within the page (${engine})`, async () => {
      const [one] = await setUp('', '');
      await one.page.$eval('#a', (item) => item.prepend(document.createElement('cs-handle')));
      const end = await one.pointOf('#c');
      await one.grab('cs-handle');
      await one.hover(end);
      await release();
      await one.expect('log', ['cs-dragstart', 'cs-drop move 2 {"id":"a"}', 'cs-dragend move']);
      await one.expectRows('bca');
      await one.expectAtRest();
    });

    it(`puts text at the caret of a field in the page (${engine})`, async () => {
      const [one] = await setUp(FIELD, '');
      await one.grab('#b');
      await dropOnField(one);
      await expectEnd(one, 'copy', 'abc');
    });

    it(`copies an entry to a window of another origin (${engine})`, async () => {
      const [one, two] = await setUp('', list('xy'));
      await one.grab('#b');
      await dropBetweenRows(two);
      await expectEnd(one, 'copy', 'abc');
    });

    it(`copies an entry into a frame (${engine})`, async () => {
      const [one] = await setUp('<iframe></iframe>', '');
      const frame = await one.showInFrame(home.url, list('xy'));
      await one.grab('#b');
      await dropBetweenRows(frame);
      await expectEnd(one, 'copy', 'abc');
    });

    it(`reaches a frame of another origin in its own page only in Firefox (${engine})`, async () => {
      for (const url of [away.url, otherSite()]) {
        const [one] = await setUp('<iframe></iframe>', '');
        const frame = await one.showInFrame(url, list('xy'));
        await one.grab('#b');
        if (engine === 'firefox') await dropBetweenRows(frame);
        else {
          await one.hover(await one.pointOf('#c', 0.5, 4));
          await desktop.xdotool('mousemove', ...(await frame.pointOf('#y')));
          await release();
        }
        // Firefox reports no effect for a frame of another site, though that has taken the drop.
        await one.expect(`log.map((line) => line.split(' ')[0])`, ['cs-dragstart', 'cs-dragend']);
        await one.expectRows('abc');
        await one.expectAtRest();
        await frame.expectRows(engine === 'firefox' ? 'xby' : 'xy');
      }
    });

    it(`copies an entry into a frame of another origin in another window (${engine})`, async () => {
      const [one, two] = await setUp('', '<iframe></iframe>');
      const frame = await two.showInFrame(otherSite(), list('xy'));
      await one.grab('#b');
      await dropBetweenRows(frame);
      await expectEnd(one, 'copy', 'abc');
    });

    it(`leaves no trace on either side after Escape (${engine})`, async () => {
      const [one, two] = await setUp('', list('xy'));
      await one.grab('#b');
      await two.hover(await two.pointOf('#y'));
      await desktop.press('Escape');
      await expectEnd(one, 'none', 'abc');
      await release();
      await two.expectAtRest();
      await two.expect('log', []);
    });

    it(`ends once when the source is removed (${engine})`, async () => {
      const [one, two] = await setUp('', list('xy'));
      await one.grab('#b');
      await two.hover(await two.pointOf('#y'));
      await one.page.$eval('#b', (item) => item.remove());
      await expectEnd(one, 'none', 'ac');
      await desktop.press('Escape');
      await release();
      await two.expectAtRest();
      await expectEnd(one, 'none', 'ac');
    });

    it(`ends once when either window closes (${engine})`, async () => {
      const [one] = await setUp('', '');
      const target = await openWindow(engine, away.url, [2, row]);
      await target.show(list('xy'));
      await one.grab('#b');
      await target.hover(await target.pointOf('#y'));
      await target.page.close();
      await one.hover(await one.pointOf('#scene', 0.9, 0.5));
      await release();
      await expectEnd(one, 'none', 'abc');

      const { source, close } = await openWatchedWindow(one, engine, [2, row]);
      await source.show(list('xy'));
      const emptyDesktop = await source.pointOf('#scene');
      await source.grab('#x');
      await one.hover(await one.pointOf('#b'));
      await close();
      await one.expect('localStorage.ends', 'none');
      await desktop.xdotool('mousemove', ...emptyDesktop);
      await one.moveUntil(emptyDesktop, `!document.querySelector(':state(over)')`);
      await release();
      await one.expectRows('abc');
      await one.expectAtRest();
    });

    it(`copies and pastes an entry into a frame of another origin (${engine})`, async () => {
      const [one] = await setUp('<iframe></iframe>', '');
      const frame = await one.showInFrame(away.url, list('xy'));
      await one.click('#b');
      await desktop.press('ctrl+c');
      await expectEnd(one, 'copy', 'abc');
      await frame.click('#x');
      await desktop.press('ctrl+v');
      await frame.expectRows('xby');
    });

    for (const other of chosen.filter((each) => each !== engine))
      it(`takes text from ${engine} to ${other}`, async () => {
        const [one] = await setUp('', '');
        const [, two] = windows[other];
        await two.show(FIELD);
        await one.grab('#b');
        await dropOnField(two);
        await expectEnd(one, 'copy', 'abc');
      });
  }
});
