// Trusted input. A place is an element (its centre) or `{ x, y }` in the viewport.
import { executeServerCommand } from '@web/test-runner-commands';
import { nextFrame } from './wait.js';

const send = (...steps) => executeServerCommand('input', steps);

/** The point at the given fractions of an element's width and height. */
export function at(element, fractionX = 0.5, fractionY = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width * fractionX, y: top + height * fractionY };
}

function xy(place) {
  const { x, y } = place instanceof Element ? at(place) : place;
  return [Math.round(x), Math.round(y)];
}

export const mouse = {
  move: (...places) => send(...places.map((place) => ['move', ...xy(place)])),
  down: (button = 'left') => send(['down', button]),
  up: (button = 'left') => send(['up', button]),
  click: (place, button = 'left') => send(['move', ...xy(place)], ['down', button], ['up', button]),
};

/** A timer shorter than this is too short to be waiting for a long press. */
const SHORTEST_HOLD = 100;

/**
 * Sends a quick gesture. On a busy machine its steps can arrive so far apart that the page would
 * see a long press. So a long timer that the gesture starts cannot fire until every step is in.
 */
async function sendQuickly(...steps) {
  const { setTimeout } = window;
  let hasArrived = false;
  window.setTimeout = (callback, delay = 0, ...args) => {
    if (delay < SHORTEST_HOLD) return setTimeout(callback, delay, ...args);
    // An interval keeps its id while it waits, so clearTimeout() still works on it.
    const id = setInterval(() => {
      if (!hasArrived) return;
      clearInterval(id);
      callback(...args);
    }, delay);
    return id;
  };
  try {
    await send(...steps);
    await nextFrame();
  } finally {
    hasArrived = true;
    window.setTimeout = setTimeout;
  }
}

export const touch = {
  start: (place, finger = 0) => send(['touchStart', finger, ...xy(place)]),
  move: (...places) => send(...places.map((place) => ['touchMove', 0, ...xy(place)])),
  /** Puts a finger down and moves it with no pause. It stays down. */
  swipe: (start, ...places) =>
    sendQuickly(
      ['touchStart', 0, ...xy(start)],
      ...places.map((place) => ['touchMove', 0, ...xy(place)]),
    ),
  end: (finger = 0) => send(['touchEnd', finger]),
  tap: (place) => sendQuickly(['touchStart', 0, ...xy(place)], ['touchEnd', 0]),
};

export const keyboard = {
  down: (key) => send(['keyDown', key]),
  up: (key) => send(['keyUp', key]),
  type: (text) => send(['type', text]),
  /** Presses each chord in turn: `press('Shift+Tab', 'Enter')`. */
  press: (...chords) =>
    send(
      ...chords.flatMap((chord) => {
        const keys = chord.split('+').map((key) => (key === 'Space' ? ' ' : key));
        return [
          ...keys.map((key) => ['keyDown', key]),
          ...keys.toReversed().map((key) => ['keyUp', key]),
        ];
      }),
    ),
};

afterEach(() => send(['release']));
