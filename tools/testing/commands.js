// The runner's side of test/helpers/input.js and test/helpers/browser.js.
import { writeFile } from 'node:fs/promises';

/** Sends trusted input to one page. It tracks what is held down, so `release` can let go of it. */
function createInput() {
  const buttons = new Set();
  const keys = new Set();
  const fingers = new Map();
  const steps = {
    move: (page, x, y) => page.mouse.move(x, y),
    down: (page, button) => buttons.add(button) && page.mouse.down({ button }),
    up: (page, button) => buttons.delete(button) && page.mouse.up({ button }),
    async doubleClick(page, x, y) {
      // Firefox counts only the clicks of one command. WebKitGTK counts any that are quick enough.
      if (page.mouse.click) return page.mouse.click(x, y, { count: 2 });
      await steps.move(page, x, y);
      for (const step of ['down', 'up', 'down', 'up']) await steps[step](page, 'left');
    },
    keyDown: (page, key) => keys.add(key) && page.keyboard.down(key),
    keyUp: (page, key) => keys.delete(key) && page.keyboard.up(key),
    type: (page, text) => page.keyboard.type(text),
    touchStart: async (page, id, x, y) => fingers.set(id, await page.touchscreen.touchStart(x, y)),
    touchMove: (page, id, x, y) => fingers.get(id).move(x, y),
    async touchEnd(page, id) {
      await fingers.get(id).end();
      fingers.delete(id);
    },
    async release(page) {
      for (const button of buttons) await steps.up(page, button);
      for (const key of keys) await steps.keyUp(page, key);
      for (const id of fingers.keys()) await steps.touchEnd(page, id);
    },
  };
  return async (page, list) => {
    for (const [name, ...args] of list) await steps[name](page, ...args);
  };
}

export function commandsPlugin() {
  const devtools = new WeakMap();
  const inputs = new WeakMap();
  const commands = {
    input(page, steps) {
      if (!inputs.has(page)) inputs.set(page, createInput());
      return inputs.get(page)(page, steps);
    },
    viewport: (page, size) => page.setViewport(size),
    screenshot: async (page, path) =>
      writeFile(path, await page.screenshot({ captureBeyondViewport: false })),
    picture: async (page) =>
      Buffer.from(await page.screenshot({ captureBeyondViewport: false })).toString('base64'),
    async devtools(page, { method, params }) {
      if (!devtools.has(page)) devtools.set(page, await page.createCDPSession());
      return devtools.get(page).send(method, params);
    },
  };
  return {
    name: 'cardstock-commands',
    async executeCommand({ command, payload, session }) {
      if (!(command in commands)) return undefined;
      // The runner takes an undefined result to mean an unknown command.
      return (await commands[command](session.browser.getPage(session.id), payload)) ?? true;
    },
  };
}
