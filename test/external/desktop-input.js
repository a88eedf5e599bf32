// Does what a desktop does during a drag of the browser's, as the driver has none. Keys then go to the
// desktop and not to the page. test/windows/ has the real thing.
import { at, keyboard, mouse } from '../helpers/input.js';

const { move, up: release } = mouse;
const { press, down, up } = keyboard;
let isDragging = false;
let place;

addEventListener('pointerdown', () => (isDragging = false), true);
addEventListener('cs-dragstart', ({ input, dataTransfer }) => {
  isDragging = input === 'mouse' && !!dataTransfer;
});
addEventListener('dragend', () => (isDragging = false), true);
afterEach(() => void (isDragging = false));

mouse.move = (...places) => {
  const last = places.at(-1);
  place = last instanceof Element ? at(last) : last;
  return move(...places);
};

/** A desktop repeats `dragover` under a pointer that rests, so the page can answer for what has scrolled there. */
mouse.up = async (...options) => {
  if (isDragging) await move(place, place);
  await release(...options);
};

/** A release over nothing gives the page what Escape does: `dragleave`, and `dragend` with no effect. */
async function giveUp() {
  const corner = { x: innerWidth - 40, y: innerHeight - 40 };
  await move(corner, { ...corner, x: corner.x + 1 }, corner);
  await release();
}

keyboard.press = (...chords) =>
  isDragging && String(chords) === 'Escape' ? giveUp() : press(...chords);

/** A desktop reports a change of the modifiers with another `dragover`. */
const reported = (send) => async (key) => {
  await send(key);
  if (isDragging) await move(place, place);
};
Object.assign(keyboard, { down: reported(down), up: reported(up) });
