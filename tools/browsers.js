// Finds, installs and launches the browsers that the tests and the benchmark drive.
import { execFileSync } from 'node:child_process';
import { existsSync, globSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { exitSignal } from './exit-signal.js';

const isRoot = process.getuid?.() === 0;

export function onPath(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}

function locate(setting, commands, macApps, windowsApps) {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': x86 } = process.env;
  const windowsRoots = [PROGRAMFILES, x86, LOCALAPPDATA].filter(Boolean);
  return [
    process.env[setting],
    ...commands.map(onPath),
    ...macApps.map((app) => `/Applications/${app}`),
    ...windowsRoots.flatMap((root) => windowsApps.map((app) => join(root, app))),
  ].find((path) => path && existsSync(path));
}

export const engines = {
  chromium: {
    debianPackages: ['chromium'],
    advice: 'install Chrome, Chromium or Edge, or set CHROME_PATH',
    find: () =>
      locate(
        'CHROME_PATH',
        ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'],
        ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((a) => `${a}.app/Contents/MacOS/${a}`),
        ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
      ),
  },
  firefox: {
    debianPackages: ['firefox-esr'],
    advice: 'install Firefox, or set FIREFOX_PATH',
    find: () =>
      locate(
        'FIREFOX_PATH',
        ['firefox-esr', 'firefox'],
        ['Firefox.app/Contents/MacOS/firefox'],
        ['Mozilla Firefox/firefox.exe'],
      ),
  },
  webkit: {
    debianPackages: ['webkit2gtk-driver', 'xvfb'],
    advice: 'Linux only: install webkit2gtk-driver and xvfb',
    find: () =>
      ['WebKitWebDriver', 'Xvfb'].every(onPath)
        ? (process.env.MINIBROWSER_PATH ??
          globSync('/usr/{lib/*,lib,libexec}/webkit*gtk-*/MiniBrowser')[0])
        : undefined,
  },
};

/** For a Node test that starts its own browsers: whether the test command chose this engine. */
export const isChosen = (engine) => process.env.TEST_ENGINES?.split(',').includes(engine) ?? true;

/** What the tests with real windows need for a desktop of their own. */
export const desktop = {
  debianPackages: ['dbus-daemon', 'openbox', 'xdotool', 'xvfb'],
  get advice() {
    return `Linux only: install ${this.debianPackages.join(', ')}`;
  },
  find: () => ['Xvfb', 'xdotool', 'openbox', 'dbus-daemon'].every(onPath),
};

const ORCA_COMMANDS = ['orca', 'Xvfb', 'xdotool', 'openbox', 'dbus-daemon', 'dbus-send', 'xmodmap'];

/** Orca, and what its tests need for a desktop of their own. */
export const screenReader = {
  debianPackages: [
    'orca',
    'at-spi2-core',
    'dbus-daemon',
    'dbus-bin',
    'openbox',
    'x11-xserver-utils',
    'xdotool',
    'xvfb',
  ],
  get advice() {
    return `Debian and Ubuntu only: install ${this.debianPackages.join(', ')}`;
  },
  find: () => ORCA_COMMANDS.every(onPath) && existsSync('/usr/libexec/at-spi-bus-launcher'),
};

/** Installs the packages when run as root on Debian, as in CI. It changes no other machine. */
export function installOnDebian(packages) {
  if (!packages.length || !isRoot || !existsSync('/etc/debian_version')) return;
  console.log(`Installing ${packages.join(', ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (...args) =>
    execFileSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  apt('update');
  apt('install', '--yes', '--no-install-recommends', ...packages);
}

/** Puppeteer's launch options for `chromium` or `firefox`, as a desktop with a mouse. */
export function launchOptions(engine) {
  // When several browsers are open at exit, Puppeteer by itself ends only every second one.
  const common = { executablePath: engines[engine].find(), signal: exitSignal };
  if (engine === 'firefox') {
    const extraPrefsFirefox = {
      'network.dns.disabled': true,
      // On a busy machine the two halves of a tap can be so far apart that it would give no click.
      'apz.max_tap_time': 10_000,
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
    };
    return { ...common, browser: 'firefox', extraPrefsFirefox };
  }
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  ];
  // Chromium refuses to start as root with its sandbox on.
  if (isRoot) args.push('--no-sandbox');
  return { ...common, args };
}

export function launch(engine = 'chromium') {
  return puppeteer.launch(launchOptions(engine));
}
