export { settled } from './settled.js';

export const nextFrame = () => new Promise(requestAnimationFrame);

// This is saved now, so that a test that counts the page's frame requests does not count these.
const { requestAnimationFrame: requestFrame } = window;

/** Lets frames pass, for a test that counts what an idle page does in them. Others use `settled`. */
export async function frames(count) {
  while (count--) await new Promise(requestFrame);
}

/** Resolves with the first truthy result of `condition`, which is checked once a frame. */
export async function until(condition, timeout = 20_000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await nextFrame();
  }
}
