// Pages with lists in them, and gestures on those.
import { expect, fixture } from '@open-wc/testing';
import '../../src/draggable/index.ts';
import '../../src/drop-zone/index.ts';
import '../../src/sortable/index.ts';
import { at, keyboard, mouse, touch } from './input.js';
import { nextFrame, settled, until } from './wait.js';

const BASE = `
  body { margin: 0; font: 14px/20px sans-serif; }
  .page { padding: 20px; }
  .board { display: flex; gap: 20px; align-items: start; }
  :where(cs-sortable, cs-drop-zone) { width: 200px; }
  :where(.row) { height: 40px; box-sizing: border-box; border: 1px solid #888; background: #eef; }`;

/** For pages whose tests are about where things come to rest. */
export const QUICK_SLIDES = '.page { --cs-slide-duration: 40ms }';

export const HANDLE = '<cs-handle></cs-handle>';

/** `rows('abc')` or `rows(100)`: rows that say their keys. */
export const rows = (keys, inner = '') =>
  (typeof keys === 'number' ? Array.from({ length: keys }, (_, index) => `r${index}`) : [...keys])
    .map((key) => `<div class="row" data-key="${key}">${inner}${key}</div>`)
    .join('');

let log = [];
/** The events of the current page, as `{ type, on, ...fields }`, where `on` is the element's id. */
export const events = (type) => log.filter((event) => !type || event.type === type);
events.clear = () => (log.length = 0);
export const eventTypes = () => log.map(({ type }) => type);

export function deepQueryAll(selector, root = document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? deepQueryAll(selector, element.shadowRoot) : []),
  ]);
}

export const $ = (selector) => document.querySelector(selector) ?? deepQueryAll(selector)[0];
export const row = (key) => $(`[data-key="${key}"]`);
export const handle = (key) => row(key).querySelector('cs-handle');
export const order = (list = $('cs-sortable')) => list.keys.join('');
export const rect = (element) => element.getBoundingClientRect();
export const plus = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });
export const lifted = () => deepQueryAll('[data-cs-lifted], [data-cs-floating]');
/** The line, and the frame around a row, that mark a place. */
export const line = () => $('[part=line]');
export const frame = () => $('[part=over]');
export const cursor = (source = $('cs-sortable')) =>
  getComputedStyle(
    source.shadowRoot.querySelector('div[aria-hidden]:not([part=line], [part=over])'),
  ).cursor;

const FIELDS = [
  'keys',
  'input',
  'from',
  'to',
  'before',
  'swapKey',
  'parentKey',
  'pinned',
  'effect',
  'dragType',
  'data',
  'source',
  'destination',
  'items',
  'files',
  'entries',
];

export async function page(markup, styles = '') {
  const root = await fixture(`<div class="page"><style>${BASE}${styles}</style>${markup}</div>`);
  log = [];
  const own = log;
  for (const type of ['cs-dragstart', 'cs-drop', 'cs-dragend', 'cs-select', 'change']) {
    root.addEventListener(type, (event) => {
      const fields = Object.fromEntries(FIELDS.map((name) => [name, event[name]]));
      own.push({ type, on: event.composedPath()[0].id, ...fields });
    });
  }
  await nextFrame();
  return root;
}

afterEach(() => {
  for (const source of deepQueryAll('cs-sortable, cs-draggable')) source.cancel();
  log = [];
  scrollTo({ top: 0, left: 0, behavior: 'instant' });
});

/** Collects `cs-dragover` and `cs-dragleave` as "over id to" and "leave id", and `cs-drop` as "drop id to". */
export function trackPlaces(root, forbids = () => false) {
  const seen = [];
  root.addEventListener('cs-dragover', (event) => {
    if (forbids(event)) event.preventDefault();
    else seen.push(`over ${event.destination.id} ${event.to}`);
  });
  root.addEventListener('cs-dragleave', (event) => seen.push(`leave ${event.destination.id}`));
  root.addEventListener('cs-drop', (event) =>
    seen.push(`drop ${event.destination.id} ${event.to}`),
  );
  return seen;
}

/** Picks an item up by the keyboard, and presses `keys`. */
export async function holdByKeys(key, ...keys) {
  (handle(key) ?? row(key)).focus();
  await keyboard.press('Space', ...keys);
}

/** The same, with the drop. */
export async function moveByKeys(key, ...keys) {
  await holdByKeys(key, ...keys, 'Space');
  return ended();
}

/** A click on the item's handle, and another on `place`. */
export async function moveByClicks(key, place) {
  const point = pointOf(place);
  await mouse.click(handle(key));
  await mouse.click(point);
  return ended();
}

/** A finger on the item's handle. */
export async function moveByTouch(key, place) {
  await touch.swipe(handle(key), plus(at(handle(key)), 0, 8), pointOf(place));
  await nextFrame();
  await touch.end();
  return ended();
}

const pointOf = (place) => (place instanceof Element ? at(place) : place);

/** A long list takes a pointer in by stages. This waits until the drag shows no further one. */
async function entered() {
  const lists = deepQueryAll('cs-sortable');
  if (!lists.some(({ keys }) => keys?.length > 20)) return;
  // Positions are left out, as they never rest while the list scrolls.
  await settled(() => [
    lists.map((list) => list.matches(':is(:state(over), [data-cs-state~=over])')),
    deepQueryAll('[data-cs-lifted], [data-cs-floating], [inert], [part=line]').length,
  ]);
}

/** Moves the mouse, and waits until the page has answered. */
export async function hover(place) {
  const { x, y } = pointOf(place);
  let isThere = false;
  const note = ({ clientX, clientY }) => (isThere = Math.hypot(clientX - x, clientY - y) < 1.5);
  const types = ['pointermove', 'dragenter', 'dragover'];
  for (const type of types) addEventListener(type, note, true);
  await mouse.move({ x, y: y + 1 }, { x, y });
  await until(() => isThere);
  for (const type of types) removeEventListener(type, note, true);
  await nextFrame();
  await entered();
}

/** Presses and moves far enough to start a drag. Returns the pressed point. */
export async function grab(place) {
  const start = pointOf(place);
  const starts = events('cs-dragstart').length;
  await mouse.move(start);
  await mouse.down();
  await mouse.move(plus(start, 5, 0));
  await until(() => events('cs-dragstart').length > starts);
  await entered();
  return start;
}

/** Waits until every drag that started has ended, and returns the last `cs-dragend`. */
export const ended = () =>
  until(
    () =>
      events('cs-dragend').length >= events('cs-dragstart').length && events('cs-dragend').at(-1),
  );

/** Calls back once, when the list has heard the mouse's release. A drag of the browser's has a `drop` for that. */
export function onRelease(callback) {
  const listening = new AbortController();
  for (const type of ['pointerup', 'drop'])
    addEventListener(type, () => (listening.abort(), callback()), { signal: listening.signal });
}

export async function release() {
  await mouse.up();
  return ended();
}

/** A whole drag. `to` is measured before anything moves. */
export async function drag(from, to) {
  const end = pointOf(to);
  await grab(from);
  await mouse.move(end);
  return release();
}

const animations = () =>
  [document, ...deepQueryAll('*').flatMap((element) => element.shadowRoot ?? [])].flatMap((root) =>
    root.getAnimations(),
  );

/** Waits for the slides to finish. */
export async function still() {
  await nextFrame();
  await until(() => animations().every(({ playState }) => playState !== 'running'));
}

/** Jumps to the end of the slides, for tests that are about where things come to rest. */
export async function skipSlides() {
  await nextFrame();
  for (const animation of animations()) if (animation.playState === 'running') animation.finish();
  await nextFrame();
}

/** No preview, spacer, animation or state is left. */
export function expectAtRest() {
  expect(
    deepQueryAll(
      '[popover=manual], [data-cs-lifted], [data-cs-over], [inert], :not(svg)[aria-hidden=true]',
    ).map((each) => each.outerHTML),
    'scaffolding',
  ).to.eql([]);
  const ours = animations().filter((each) => !(each instanceof CSSTransition));
  expect(
    ours.map(({ effect }) => JSON.stringify(effect.getKeyframes())),
    'animations',
  ).to.eql([]);
  expect(
    deepQueryAll(':state(over), :state(accepting), :state(refusing), :state(_isolated)').length,
    'states',
  ).to.equal(0);
}

export function expectNear(actual, expected, names = ['x', 'y', 'width', 'height'], tolerance = 1) {
  for (const name of names) expect(actual[name], name).to.be.closeTo(expected[name], tolerance);
}

const speechObservers = [];
afterEach(() => speechObservers.splice(0).forEach((observer) => observer.disconnect()));

/** Returns a function that gives the last thing that screen readers were told. Its `all` has every one. */
export function listenToSpeech() {
  const spoken = [];
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (target.matches('[aria-live]')) spoken.push(...addedNodes[0].data.trim().split('\n'));
    }
  });
  observer.observe(document.body, { subtree: true, childList: true });
  speechObservers.push(observer);
  return Object.assign(() => spoken.at(-1), { all: spoken });
}

export async function expectSpeech(heard, text) {
  await until(() => heard() === text, 3000).catch(() => {});
  expect(heard()).to.equal(text);
}

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element.getRootNode().host?.localName === 'cs-handle'
    ? element.getRootNode().host
    : element;
}
