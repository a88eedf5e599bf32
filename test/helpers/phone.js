import { devtools } from './browser.js';
import { until } from './wait.js';

const isCoarse = () => matchMedia('(pointer: coarse)').matches;

let isOn = false;

/** Gives the page a touch screen as its only pointer, for one test. Use it inside `itWith('devtools', …)`. */
export async function touchScreen() {
  isOn = true;
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
  await until(isCoarse);
}

afterEach(async () => {
  if (!isOn) return;
  isOn = false;
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
  await until(() => !isCoarse());
});
