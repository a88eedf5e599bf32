import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { CsFadeEndEvent } from './events.js';
import { skipsMotion } from './motion.js';
import { setState } from './states.js';

export { CsFadeEndEvent };

/** The resting states. Add these to the styles of every element that has a `Fade`. */
export const fadeStyles = css`
  :host([faded]:not(:state(fading))) {
    visibility: hidden !important;
    opacity: 0 !important;
  }

  /* Firefox prints a copy of the page that keeps its animations and loses its states. */
  @media print {
    :host {
      opacity: 1 !important;
    }

    :host([faded]) {
      opacity: 0 !important;
    }
  }
`;

/** `faded` must be a reflected boolean property. */
export type FadeHost = ReactiveElement & { faded: boolean; duration?: number | string };

const DEFAULT_DURATION = 750;

/** Fades its host whenever `faded` changes, and keeps `:state(fading)` on meanwhile. */
export class Fade implements ReactiveController {
  readonly #host: FadeHost;
  readonly #internals: ElementInternals;
  #faded = false;
  #animation?: Animation;
  #done = Promise.resolve(true);
  #settle?: (reachedEnd: boolean) => void;

  constructor(host: FadeHost, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    host.addController(this);
  }

  /** Resolves with true at the end, or with false as soon as the fade is turned round. */
  to(faded: boolean): Promise<boolean> {
    this.#host.faded = faded;
    // Lit would reflect later, and never while the host is detached.
    this.#host.toggleAttribute('faded', faded);
    this.hostUpdate();
    return this.#done;
  }

  /** Fades in from nothing, unless the host is faded out or fading already. */
  appear(animate: boolean): void {
    if (!this.#faded && !this.#animation) this.#start(animate);
  }

  hostUpdate(): void {
    if (this.#faded === !!this.#host.faded) return;
    this.#faded = !!this.#host.faded;
    // The state in which a host is born is no change.
    if (this.#host.hasUpdated) this.#start(true);
  }

  hostDisconnected(): void {
    this.#animation?.finish();
  }

  #start(animate: boolean): void {
    this.#settle?.(false);
    this.#done = new Promise((resolve) => (this.#settle = resolve));
    const interrupted = this.#animation;
    const seen = animate && this.#host.isConnected && !document.hidden && !skipsMotion();
    const animation = (this.#animation = seen ? this.#animate() : undefined);
    interrupted?.cancel();
    const end = (): void => {
      if (this.#animation !== animation) return;
      this.#animation = undefined;
      setState(this.#internals, 'fading', false);
      this.#settle?.(true);
      this.#host.dispatchEvent(new CsFadeEndEvent(this.#faded));
    };
    // A fade that the page cancels ends too.
    if (animation) animation.finished.then(end, end);
    else end();
  }

  #animate(): Animation {
    setState(this.#internals, 'fading', true);
    const style = getComputedStyle(this.#host);
    const from = this.#faded || this.#animation ? +style.opacity : 0;
    const time = style.getPropertyValue('--cs-fade-duration');
    // Vue and Svelte set `duration="300"` as a property, and so as a string.
    const fullDuration =
      [
        parseFloat(this.#host.duration as string),
        parseFloat(time) * (/\ds/.test(time) ? 1000 : 1),
      ].find((ms) => ms >= 0 && ms < Infinity) ?? DEFAULT_DURATION;
    // A fade that turns round has less far to go.
    const share = this.#animation ? (this.#faded ? from : 1 - from) : 1;
    // Fading in names no last keyframe, and so ends at whatever opacity the page gave the host.
    const animation = this.#host.animate(
      this.#faded ? { opacity: [from, 0] } : [{ opacity: from, offset: 0 }],
      { duration: fullDuration * share, easing: 'ease' },
    );
    try {
      animation.effect!.updateTiming({ easing: style.getPropertyValue('--cs-fade-easing') });
    } catch {
      // Unset, or not an easing: the default stays.
    }
    return animation;
  }
}
