// What a test can ask of the browser it runs in.
import { executeServerCommand } from '@web/test-runner-commands';

/** These come from the command line, as in `npm test -- --set seed=7`. */
export const settings = JSON.parse(document.documentElement.dataset.settings);
export const { engine } = settings;

function canOffsetTableRows() {
  const table = document.body.appendChild(document.createElement('table'));
  table.innerHTML = '<tr style="position: relative; top: 100px"><td>';
  const offset = table.rows[0].getBoundingClientRect().top - table.getBoundingClientRect().top;
  table.remove();
  return offset >= 100;
}

const LACKS = {
  offsetRows: [canOffsetTableRows() ? [] : [engine], 'no relative position for a table row'],
  touch: [['webkit'], "WebKitGTK's driver sends touch as a mouse"],
  rightClick: [['webkit'], "WebKitGTK's driver cannot close the menu that opens"],
  devtools: [['firefox', 'webkit'], "only Chromium's driver can do this"],
  nativeDrag: [
    ['firefox', 'webkit'],
    "Firefox's driver never drops a drag of the browser's, and WebKitGTK's never moves one",
  ],
  clipboardData: [['firefox'], 'a headless Firefox has only text on its clipboard'],
  moveBefore: [Element.prototype.moveBefore ? [] : [engine], 'no moveBefore'],
  references: [
    'ariaLabelledByElements' in Element.prototype ? [] : [engine],
    'no ariaLabelledByElements',
  ],
  textTone: [
    CSS.supports('color', 'rgb(from currentColor r g b)') ? [] : [engine],
    'no colours from currentColor',
  ],
};

export const lacks = (feature) => LACKS[feature][0].includes(engine);

/** Works like `it`, but skips the test, with the reason, in an engine that lacks the feature. */
export function itWith(feature, title, test) {
  const [engines, reason] = LACKS[feature];
  if (engines.includes(engine)) it.skip(`${title} (${reason})`, test);
  else it(title, test);
}

/** Sends a DevTools protocol command. Use it inside `itWith('devtools', …)`. */
export const devtools = (method, params) => executeServerCommand('devtools', { method, params });

const restore = [];
afterEach(async () => {
  while (restore.length) await restore.pop()();
});

/** Lasts for one test: `emulate({ media: 'print' })`, `emulate({ 'forced-colors': 'active' })`. */
export function emulate({ media = '', ...features }) {
  restore.push(() => devtools('Emulation.setEmulatedMedia', { media: '', features: [] }));
  const list = Object.entries(features).map(([name, value]) => ({ name, value }));
  return devtools('Emulation.setEmulatedMedia', { media, features: list });
}

/** The browser's accessibility tree, as a list of `{ role, name, description, ...properties }`. */
export async function accessibilityTree() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored)
    .map(({ role, name, description, properties = [] }) => ({
      role: role?.value,
      name: name?.value.trim(),
      description: description?.value,
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
    }));
}

/** Collects the first argument of each `console.warn`, for one test. */
export function captureWarnings() {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  restore.push(() => (console.warn = warn));
  return warnings;
}

/** Collects uncaught errors, which would otherwise fail the test. */
export function captureErrors() {
  const errors = [];
  window.onUncaught = (event) => {
    errors.push(event.error ?? event.message);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  restore.push(() => delete window.onUncaught);
  return errors;
}

/** WebKitGTK's driver waits for the next paint, so the corner pixel keeps changing until it answers. */
async function takePicture(command, path) {
  if (engine !== 'webkit') return executeServerCommand(command, path);
  const pixel = document.body.appendChild(document.createElement('div'));
  pixel.style.cssText = 'position: fixed; inset: auto 0 0 auto; width: 1px; height: 1px';
  pixel.animate({ background: ['#000', '#fff'] }, { duration: 1000, iterations: Infinity });
  return executeServerCommand(command, path).finally(() => pixel.remove());
}

/** Saves a picture of the page, for looking at while you work. */
export const screenshot = (path) => takePicture('screenshot', path);

/** Takes a picture of the page, and returns a function that gives `[red, green, blue]` at a point. */
export async function readPixels() {
  const picture = await fetch(`data:image/png;base64,${await takePicture('picture')}`);
  const bitmap = await createImageBitmap(await picture.blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  return ({ x, y }) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
}
