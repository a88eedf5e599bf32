export const nextFrame = () => new Promise(requestAnimationFrame);

/** Resolves with the first truthy result of `condition`, which is asked once a frame. */
export async function until(condition, timeout = 10_000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await nextFrame();
  }
}
