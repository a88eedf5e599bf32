// A web-test-runner launcher for WebKitGTK, which speaks WebDriver under a virtual display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const KEY_CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
  '\n': '\uE006',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';
  concurrency = 1;
  #binary;
  #driver;
  #url;
  #activeSession;

  constructor(binary) {
    this.#binary = binary;
  }

  async #send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(this.#url + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async #start() {
    const port = await freePort();
    this.#url = `http://127.0.0.1:${port}`;
    const command = ['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
    this.#driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1024x24', ...command], {
      detached: true,
      stdio: 'ignore',
      // Without a GPU, compositing through software OpenGL takes most of each frame.
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    });
    process.once('exit', () => this.#killDriver());
    const deadline = Date.now() + 30_000;
    while (!(await this.#send('/status').catch(() => false))) {
      if (Date.now() > deadline) throw new Error('WebKitWebDriver did not start.');
      await sleep(100);
    }
    const options = { binary: this.#binary, args: ['--automation'] };
    const { sessionId } = await this.#send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    this.#url += `/session/${sessionId}`;
    await this.#setViewport({ width: 800, height: 600 });
  }

  async #setViewport({ width, height }) {
    const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
    const [frameX, frameY] = await this.#send('/execute/sync', { script, args: [] });
    await this.#send('/window/rect', { width: width + frameX, height: height + frameY });
  }

  #killDriver() {
    if (this.#driver?.exitCode === null) process.kill(-this.#driver.pid);
    this.#driver = undefined;
  }

  async startSession(id, url) {
    this.#activeSession = id;
    if (!this.#driver) await this.#start();
    await this.#send('/url', { url });
  }

  async stopSession() {
    await this.#send('/url', { url: 'about:blank' });
    this.#activeSession = undefined;
    return {};
  }

  isActive(id) {
    return id === this.#activeSession;
  }

  getBrowserUrl() {
    return this.#send('/url');
  }

  async stop() {
    if (this.#driver) await this.#send('', undefined, 'DELETE').finally(() => this.#killDriver());
  }

  /** The part of Puppeteer's page that the test commands use. */
  getPage() {
    const act = (type, action) =>
      this.#send('/actions', { actions: [{ id: type, type, actions: [action] }] });
    const button = (type) => (options) =>
      act('pointer', { type, button: BUTTONS[options?.button ?? 'left'] });
    const key = (type) => (name) => act('key', { type, value: KEY_CODES[name] ?? name });
    const keyboard = {
      down: key('keyDown'),
      up: key('keyUp'),
      async type(text) {
        for (const character of text) {
          await keyboard.down(character);
          await keyboard.up(character);
        }
      },
    };
    const mouse = {
      move: (x, y) => act('pointer', { type: 'pointerMove', x, y, duration: 0 }),
      down: button('pointerDown'),
      up: button('pointerUp'),
    };
    const screenshot = async () => Buffer.from(await this.#send('/screenshot'), 'base64');
    return { keyboard, mouse, screenshot, setViewport: (size) => this.#setViewport(size) };
  }
}
