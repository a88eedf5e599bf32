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
  doubleClick: (place) => send(['doubleClick', ...xy(place)]),
};

/**
 * Sends a quick gesture. On a busy machine its steps can arrive so far apart that a list would see
 * a long press. So whatever the gesture presses has a `holdTime` of a minute until every step is in.
 */
export async function quickly(sendSteps) {
  const holdTimes = new Map();
  function lengthenHold(event) {
    for (const element of event.composedPath().filter((each) => 'holdTime' in each)) {
      if (!holdTimes.has(element)) holdTimes.set(element, element.holdTime);
      element.holdTime = 60_000;
    }
  }
  addEventListener('pointerdown', lengthenHold, true);
  try {
    await sendSteps();
    await nextFrame();
  } finally {
    removeEventListener('pointerdown', lengthenHold, true);
    for (const [element, holdTime] of holdTimes) element.holdTime = holdTime;
  }
}

const sendQuickly = (...steps) => quickly(() => send(...steps));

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
