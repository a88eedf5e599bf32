// A web-test-runner launcher for WebKitGTK, which speaks WebDriver under a virtual display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { exitSignal } from '../exit-signal.js';
import { freePort } from './free-port.js';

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

export class WebKitLauncher {
  #binary;
  #processes = [];
  #page = this.#createPage();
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

  /** Starts a program in a process group of its own, so that its children can be ended with it. */
  #spawn(command, args, options) {
    const child = spawn(command, args, { detached: true, stdio: 'ignore', ...options });
    this.#processes.push(child);
    return child;
  }

  /** Xvfb picks a free display itself. With xvfb-run, two that start together may pick the same. */
  async #startDisplay() {
    const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
    const { stdout } = this.#spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
    const [number] = await once(stdout, 'data');
    return `:${Number.parseInt(number)}`;
  }

  async #start() {
    exitSignal.addEventListener('abort', this.#kill);
    const env = {
      ...process.env,
      DISPLAY: await this.#startDisplay(),
      GDK_BACKEND: 'x11',
      // Without a GPU, compositing through software OpenGL takes most of each frame.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    const port = await freePort();
    this.#url = `http://127.0.0.1:${port}`;
    this.#spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env });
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

  #kill = () => {
    for (const { pid, exitCode, signalCode } of this.#processes.splice(0).reverse()) {
      if (exitCode === null && signalCode === null) process.kill(-pid);
    }
  };

  async startSession(id, url) {
    this.#activeSession = id;
    if (!this.#processes.length) await this.#start();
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
    if (this.#processes.length) await this.#send('', undefined, 'DELETE').finally(this.#kill);
  }

  getPage() {
    return this.#page;
  }

  /** The part of Puppeteer's page that the test commands use. */
  #createPage() {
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
