// A private desktop, with or without Orca. It shares no display, bus or settings with the user's own.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { exitSignal } from '../../tools/exit-signal.js';
import { startSpeechServer } from './speech-server.js';

/** Another Orca and AT-SPI can be tried from a folder that their packages were unpacked into. */
const { ORCA_ROOT } = process.env;
const usr = resolve(ORCA_ROOT ?? '/', 'usr');

const ORCA_SETTINGS = {
  general: {
    enableBraille: false,
    enableKeyEcho: false,
    enableSound: false,
    pageSummaryOnLoad: false,
    sayAllOnLoad: false,
  },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

/** Resolves with the first truthy result of `condition`. `explain` gives the message for a timeout. */
export async function until(condition, explain, timeout = 30_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(explain());
    await sleep(20);
  }
}

function environmentIn(home) {
  const [libraries] = globSync(`${usr}/lib/*-linux-gnu`);
  return {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_SESSION_TYPE: 'x11',
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GIO_USE_VFS: 'local',
    SPEECHD_ADDRESS: `unix_socket:${home}/speech`,
    ...(ORCA_ROOT && {
      LD_LIBRARY_PATH: libraries,
      GI_TYPELIB_PATH: `${libraries}/girepository-1.0`,
      PYTHONPATH: `${usr}/lib/python3/dist-packages`,
    }),
  };
}

export class Desktop {
  #home = mkdtempSync(join(tmpdir(), 'cardstock-orca-'));
  #children = [];
  #output = '';
  #speech;

  /** A program that is started with this environment appears on the desktop. */
  env = environmentIn(this.#home);

  /** All that Orca has said. */
  get spoken() {
    return this.#speech.spoken;
  }

  async start(size = '1024x900') {
    const { env } = this;
    exitSignal.addEventListener('abort', () => this.#kill());
    const screen = ['-screen', '0', `${size}x24`, '-nolisten', 'tcp', '-noreset'];
    // `-r` turns off key repeat, which would press a key twice if the machine stalls while it is down.
    env.DISPLAY = `:${await this.#firstLineOf('Xvfb', '-displayfd', '1', '-r', ...screen)}`;
    const bus = ['--session', '--print-address', `--address=unix:path=${this.#home}/bus`];
    env.DBUS_SESSION_BUS_ADDRESS = await this.#firstLineOf('dbus-daemon', ...bus);
    // Without a window manager, no window is active, and Orca ignores them all.
    await this.#firstLineOf('openbox', '--startup', 'echo ready');
  }

  /** Call it before a browser starts. */
  async startOrca() {
    // Firefox reads the first, and Chromium the second.
    Object.assign(this.env, { GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' });
    this.#speech = await startSpeechServer(`${this.#home}/speech`);
    this.#spawn(`${usr}/libexec/at-spi-bus-launcher`, '--launch-immediately', '--a11y=1');
    await this.#waitForService('--session', 'org.a11y.Bus');
    const address = await this.#call('--session', 'org.a11y.Bus', '/org/a11y/bus', 'GetAddress');
    this.#spawn(`${usr}/libexec/at-spi2-registryd`);
    await this.#waitForService(`--bus=${address}`, 'org.a11y.atspi.Registry');

    const settings = join(this.#home, 'orca');
    mkdirSync(settings);
    writeFileSync(join(settings, 'user-settings.conf'), JSON.stringify(ORCA_SETTINGS));
    const log = process.env.ORCA_LOG ? ['--debug-file', resolve(process.env.ORCA_LOG)] : [];
    this.#spawn(`${usr}/bin/orca`, '--user-prefs', settings, ...log);
    await this.#waitFor('Orca', () => this.spoken.some((text) => /screen reader on/i.test(text)));
  }

  /** Presses a key, as named by X: `space`, `Down`, `ctrl+space`. */
  async press(key) {
    await this.xdotool('key', '--delay', '40', key);
  }

  xdotool(...args) {
    return this.#run('xdotool', ...args.map(String));
  }

  async stop() {
    const running = this.#children.filter((child) => isRunning(child));
    this.#speech?.close();
    this.#kill();
    await Promise.all(running.map((child) => once(child, 'exit')));
  }

  #kill() {
    for (const { pid, spawnfile } of this.#children.splice(0).reverse()) {
      try {
        // Each leads a group, which holds what it has started. Xvfb must remove its socket.
        if (pid) process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  #spawn(command, ...args) {
    const child = spawn(command, args, { env: this.env, cwd: this.#home, detached: true });
    const note = (text) => (this.#output += text);
    child.on('error', note);
    for (const stream of [child.stdout, child.stderr]) stream.on('data', note);
    this.#children.push(child);
    return child;
  }

  #firstLineOf(command, ...args) {
    let text = '';
    this.#spawn(command, ...args).stdout.on('data', (chunk) => (text += chunk));
    return this.#waitFor(command, () => text.match(/^(.+)\n/)?.[1]);
  }

  async #run(command, ...args) {
    const { stdout } = await promisify(execFile)(command, args, { env: this.env });
    return stdout.trim();
  }

  #call(bus, service, path, method, ...values) {
    const options = [bus, '--print-reply=literal', `--dest=${service}`];
    return this.#run('dbus-send', ...options, path, `${service}.${method}`, ...values);
  }

  #waitForService(bus, name) {
    const ask = () =>
      this.#call(bus, 'org.freedesktop.DBus', '/', 'NameHasOwner', `string:${name}`);
    return this.#waitFor(name, async () => (await ask()).endsWith('true'));
  }

  #waitFor(name, condition) {
    const explain = () => `${name} did not start. The desktop's output:\n${this.#output}`;
    const check = () => {
      if (!this.#children.every(isRunning)) throw new Error(explain());
      return condition();
    };
    return until(check, explain, 120_000);
  }
}

const isRunning = ({ exitCode, signalCode }) => exitCode === null && signalCode === null;
