/**
 * Waits until the page has come to rest: what `look` returns stays the same through two more paints.
 * One is not enough, as what an observer notices in one frame is drawn in the next.
 * By default it looks at every box, every scroll position and the focus, and waits for animations.
 *
 * It uses nothing outside itself, so a Node test can call `page.evaluate(settled)`.
 */
export async function settled(look) {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) =>
      each.shadowRoot ? [each, ...within(each.shadowRoot)] : each,
    );
  function wholePage() {
    const elements = within(document);
    const roots = [document, ...elements.flatMap((each) => each.shadowRoot ?? [])];
    const running = roots
      .flatMap((root) => root.getAnimations())
      .filter(({ playState }) => playState === 'running');
    // An animation that has yet to begin moves nothing, so the clock stands in for it.
    if (running.length) return performance.now();
    return elements.map((each) => [
      each.getBoundingClientRect(),
      each.scrollLeft,
      each.scrollTop,
      each.matches(':focus'),
    ]);
  }
  const read = () => JSON.stringify((look ?? wholePage)());

  const deadline = performance.now() + 20_000;
  const seen = [read()];
  while (seen.length < 3 || new Set(seen.slice(-3)).size > 1) {
    if (performance.now() > deadline && new Set(seen.slice(-2)).size > 1)
      throw new Error(`Never came to rest: ${look ?? 'the page'}`);
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    seen.push(read());
  }
}
