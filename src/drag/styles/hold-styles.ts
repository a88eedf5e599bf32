// Changing the styles of the page's elements for a while, in ways that leave nothing behind.
import { mute, nextFrame } from '../dom/listen.js';

export type Styles = Record<string, string>;

/** Takes a change back. */
export type Undo = () => void;

/** Takes back a number of changes, the last one first, and empties the array. */
export function undoAll(changes: (Undo | Animation)[]): void {
  for (const change of changes.splice(0).reverse()) {
    if (typeof change === 'function') change();
    else change.cancel();
  }
}

/**
 * Overrides styles until the result is cancelled. An animation leaves the `style` attribute alone,
 * so there is nothing to restore and no framework can overwrite it.
 */
export function holdStyles(element: Element, styles: Keyframe, pseudoElement?: string): Animation {
  const animation = element.animate([styles, styles], { duration: 1, pseudoElement });
  // If it finished, the browser would discard the page's own finished animations beneath it.
  animation.pause();
  return animation;
}

/** Call it before an animation of ours finishes on the element, which would discard the page's own. */
export function persistAnimations(element: Element): void {
  for (const animation of element.getAnimations()) animation.persist();
}

/** Chromium 156 reports even a transition that is cancelled before its first frame. Until it stops, this is needed. */
function cancelSilently(transition: CSSTransition): void {
  const target = (transition.effect as KeyframeEffect).target!;
  const muting = mute<TransitionEvent>(
    target,
    ['transitionrun', 'transitionstart', 'transitioncancel'],
    ({ propertyName }) => propertyName === transition.transitionProperty,
  );
  transition.cancel();
  void nextFrame(target).then(() => muting.abort());
}

/**
 * Runs `change`, and keeps the page's CSS from animating what that does inside `scope`. `change`
 * gets a function that stops such animations early, so that it can measure the final styles.
 */
export function withoutTransitions<Result>(
  scope: Element | ShadowRoot,
  change: (stopTransitions: () => void) => Result,
): Result {
  const animations = (): Animation[] => scope.getAnimations({ subtree: true });
  const earlier = new Set(animations());
  const stopTransitions = (): void => {
    for (const animation of animations()) {
      if (earlier.has(animation)) continue;
      if ('transitionProperty' in animation) cancelSilently(animation as CSSTransition);
      else if ('animationName' in animation && isFinite(endTimeOf(animation))) animation.finish();
    }
  };
  const result = change(stopTransitions);
  stopTransitions();
  return result;
}

const endTimeOf = ({ effect }: Animation): number => Number(effect!.getComputedTiming().endTime);
