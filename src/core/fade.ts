import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { CsFadeEndEvent } from './events.js';
import { skipsMotion } from './motion.js';
import { setState } from './states.js';

/** The look when no fade is running. Add these to the styles of every element that has a `Fade`. */
export const fadeStyles = css`
  :host([faded]:not(:is(:state(fading), [data-cs-state~='fading']))) {
    visibility: hidden !important;
    opacity: 0 !important;
  }

  :host([faded][collapse]:not(:is(:state(fading), [data-cs-state~='fading']))) {
    display: none !important;
  }

  /* Firefox 153 prints a copy of the page that has its animations but not its custom states. */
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
type FadeHost = ReactiveElement & { faded: boolean; duration?: number | string };

const DEFAULT_DURATION = 750;

/** The first usable one of the host's `duration` and `--cs-fade-duration`, in milliseconds. */
function durationOf(host: FadeHost, style: CSSStyleDeclaration): number {
  // Vue and Svelte set `duration="300"` as a property, so it may be a string.
  const fromProperty = parseFloat(String(host.duration));
  const cssTime = style.getPropertyValue('--cs-fade-duration');
  const isInSeconds = /\ds/.test(cssTime);
  const fromCss = parseFloat(cssTime) * (isInSeconds ? 1000 : 1);
  return [fromProperty, fromCss].find((ms) => Number.isFinite(ms) && ms >= 0) ?? DEFAULT_DURATION;
}

/** Fades its host whenever `faded` changes. The host has `:state(fading)` during the fade. */
export class Fade implements ReactiveController {
  readonly #host: FadeHost;
  readonly #internals: ElementInternals;
  #faded = false;
  #animation?: Animation;
  #result = Promise.resolve(true);
  #resolve?: (hasFinished: boolean) => void;

  constructor(host: FadeHost, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    host.addController(this);
  }

  get isRunning(): boolean {
    return !!this.#animation;
  }

  /** Resolves with true when the fade finishes, or with false as soon as it is reversed. */
  to(faded: boolean): Promise<boolean> {
    this.#host.faded = faded;
    // Lit would set the attribute later, and not at all while the host is detached.
    this.#host.toggleAttribute('faded', faded);
    this.hostUpdate();
    return this.#result;
  }

  /** Fades in from transparent, unless the host is faded out or is already fading. */
  appear(animate: boolean): void {
    if (!this.#faded && !this.#animation) this.#start(animate);
  }

  hostUpdate(): void {
    const faded = Boolean(this.#host.faded);
    if (faded === this.#faded) return;
    this.#faded = faded;
    // The initial value is not a change, so it does not animate.
    if (this.#host.hasUpdated) this.#start(true);
  }

  hostDisconnected(): void {
    this.#animation?.finish();
  }

  #start(animate: boolean): void {
    this.#resolve?.(false);
    this.#result = new Promise((resolve) => (this.#resolve = resolve));
    const interrupted = this.#animation;
    const { isConnected, ownerDocument } = this.#host;
    const shouldAnimate = animate && isConnected && !ownerDocument.hidden && !skipsMotion();
    const animation = shouldAnimate ? this.#animate() : undefined;
    this.#animation = animation;
    interrupted?.cancel();
    const finish = (): void => {
      if (this.#animation !== animation) return;
      this.#animation = undefined;
      setState(this.#internals, 'fading', false);
      this.#resolve?.(true);
      this.#host.dispatchEvent(new CsFadeEndEvent(this.#faded));
    };
    // If the page cancels the animation, the fade also counts as finished.
    if (animation) animation.finished.then(finish, finish);
    else finish();
  }

  #animate(): Animation {
    setState(this.#internals, 'fading', true);
    const style = getComputedStyle(this.#host);
    const isReversing = this.#animation !== undefined;
    const startOpacity = this.#faded || isReversing ? Number(style.opacity) : 0;
    // A reversed fade has less far to go, so it takes less time.
    const distance = this.#faded ? startOpacity : 1 - startOpacity;
    const duration = durationOf(this.#host, style) * (isReversing ? distance : 1);
    // A fade in has no last keyframe, so it ends at the opacity that the page gave the host.
    const animation = this.#host.animate(
      this.#faded ? { opacity: [startOpacity, 0] } : [{ opacity: startOpacity, offset: 0 }],
      { duration, easing: 'ease' },
    );
    try {
      animation.effect!.updateTiming({ easing: style.getPropertyValue('--cs-fade-easing') });
    } catch {
      // The property is unset or is not a valid easing, so the default stays.
    }
    return animation;
  }
}
