// A browser's window on the desktop. Puppeteer sets the scene and reads the results, and sends no input.
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../tools/browsers.js';
import { until } from '../screen-reader/desktop.js';

export const SIZE = { width: 640, height: 560 };

export const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Cardstock</title>
  <style>
    body { margin: 0; font: 16px/40px sans-serif } #scene { display: flex; align-items: start; gap: 20px; padding: 20px }
    #scene > * { width: 240px; margin: 0 } cs-sortable > div { border: 1px solid } iframe { height: 240px; border: 0 }
  </style>
  <script src="/cardstock.min.js"></script><div id="scene"></div>
  <script>
    var log = [];
    for (const type of ['cs-dragstart', 'cs-drop', 'cs-dragend'])
      addEventListener(type, ({ effect, to, data }) => log.push([type, effect, to, JSON.stringify(data)].join(' ').trim()));
    var corner, lastOver;
    addEventListener('pointermove', (event) => (corner = [event.screenX - event.clientX, event.screenY - event.clientY]));
    addEventListener('dragover', (event) => (lastOver = [event.screenX, event.screenY]), true);

    /** Each list is bound to an entry for each letter of its data-rows. */
    function show(markup) {
      scene.innerHTML = markup;
      log = [];
      for (const list of scene.querySelectorAll('[data-rows]')) {
        const draw = (data) => {
          list.data = data;
          list.replaceChildren(...data.map(({ id }) => Object.assign(document.createElement('div'), { id, textContent: id })));
        };
        list.addEventListener('cs-data-change', ({ data }) => draw(data));
        draw([...list.dataset.rows].map((id) => ({ id })));
      }
    }
  </script>`;

export function launchOn(desktop, engine) {
  const { extraPrefsFirefox, ...options } = launchOptions(engine);
  return puppeteer.launch({
    ...options,
    headless: false,
    defaultViewport: null,
    env: desktop.env,
    timeout: 120_000,
    // In its test mode, Firefox does not take the real focus.
    extraPrefsFirefox: { ...extraPrefsFirefox, 'focusmanager.testmode': false },
  });
}

let count = 0;

/** A page or a frame, whose top left corner on the screen is `origin`. */
export class View {
  constructor(desktop, page, origin) {
    Object.assign(this, { desktop, page, origin });
  }

  /** Opens a window, or takes over that of `page`, and puts it in a cell of the screen. */
  static async open(desktop, page, url, [column, row]) {
    await page.goto(url);
    const title = `Window ${++count} of the test`;
    await page.evaluate((text) => (document.title = text), title);
    const id = await desktop.xdotool('search', '--sync', '--onlyvisible', '--name', title);
    const { width, height } = SIZE;
    const [x, y] = [column * (width + 20), row * (height + 40)];
    await desktop.xdotool('windowsize', id, width, height, 'windowmove', id, x, y);
    const view = new View(desktop, page);
    view.id = id;
    const isPlaced = ([left, top, outer]) =>
      Math.abs(left - x) < 30 && Math.abs(top - y) < 60 && Math.abs(outer - width) < 30;
    await until(
      async () => isPlaced(await page.evaluate(() => [screenX, screenY, outerWidth])),
      () => `${title} never reached its place`,
    );
    await desktop.xdotool('windowactivate', '--sync', id);
    await page.evaluate('corner = undefined');
    await view.moveUntil([x + width / 2, y + height - 80], 'corner');
    view.origin = await page.evaluate('corner');
    return view;
  }

  show(markup) {
    return this.page.evaluate((html) => window.show(html), markup);
  }

  /** Fills the window's `<iframe>`, and returns its view. */
  async showInFrame(url, markup) {
    const element = await this.page.$('iframe');
    await element.evaluate(
      (frame, src) =>
        new Promise((onload) => Object.assign(frame, { src, onload: () => onload() })),
      url,
    );
    const view = new View(
      this.desktop,
      await element.contentFrame(),
      await this.pointOf('iframe', 0, 0),
    );
    await view.show(markup);
    return view;
  }

  /** The point on the screen, at fractions of an element's size. */
  async pointOf(selector, fractionX = 0.5, fractionY = 0.5) {
    const { x, y, width, height } = await this.page.$eval(selector, (element) =>
      element.getBoundingClientRect().toJSON(),
    );
    return [this.origin[0] + x + width * fractionX, this.origin[1] + y + height * fractionY].map(
      Math.round,
    );
  }

  /** A desktop tells a window of a drag only as the pointer moves, so it stirs until the page agrees. */
  moveUntil([x, y], condition) {
    let step = 0;
    const stir = async () => {
      await this.desktop.xdotool('mousemove', x + (step++ % 2), y);
      return this.page.evaluate(condition);
    };
    return until(stir, () => `Never came true: ${condition}`);
  }

  async grab(selector) {
    const [x, y] = await this.pointOf(selector);
    await this.page.evaluate('log = []');
    await this.moveUntil([x, y], `document.querySelector('${selector}').matches(':hover')`);
    await this.desktop.xdotool('mousedown', 1, 'mousemove', x + 6, y);
    await this.moveUntil([x + 14, y], `log.includes('cs-dragstart')`);
    await this.hover([x + 18, y]);
  }

  /** Waits until the page has answered a `dragover` at the point. */
  async hover(point) {
    await this.page.evaluate('lastOver = undefined');
    const isThere = `lastOver && Math.hypot(lastOver[0] - ${point[0]}, lastOver[1] - ${point[1]}) < 3`;
    await this.moveUntil(point, isThere);
    // The first answer may be on its way back to the source still.
    await this.page.evaluate('lastOver = undefined');
    await this.moveUntil([point[0] + 2, point[1]], 'lastOver');
  }

  async click(selector) {
    await this.moveUntil(
      await this.pointOf(selector),
      `document.querySelector('${selector}').matches(':hover')`,
    );
    await this.desktop.xdotool('click', 1);
    await this.expect(`document.hasFocus() && document.activeElement.matches('${selector}')`, true);
  }

  /** Waits for an expression of the page to have a value. */
  async expect(expression, expected) {
    let actual;
    const isThere = async () =>
      (actual = JSON.stringify(await this.page.evaluate(expression))) === JSON.stringify(expected);
    await until(isThere, () => `${expression} is ${actual}, not ${JSON.stringify(expected)}`);
  }

  expectRows(rows) {
    return this.expect(`document.querySelector('cs-sortable').keys.join('')`, rows);
  }

  expectAtRest() {
    const findTraces = () =>
      [document, ...[...document.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? [])]
        .flatMap((root) => [
          ...root.querySelectorAll('[popover], [draggable], :state(over), :state(accepting)'),
        ])
        .map((each) => each.outerHTML);
    return this.expect(findTraces, []);
  }
}
