// Gives each card its position without changing its attributes. The values are held by a finished
// animation on each card. Style rules could not reach cards inside wrappers, and one `:nth-child()`
// rule for each card takes quadratic time to match.
import { perWindow } from '../dom/windows.js';
import type { FoundCards } from './find-cards.js';

export interface Position {
  column: number;
  /** The distance from the top of the column, in pixels. */
  top: number;
}

export const AT_START: Position = { column: 0, top: 0 };

/** The rules in styles.ts turn these two into margins. */
const COLUMN = '--_cs-column';
const TOP = '--_cs-top';

/** Stops the properties from inheriting, so that moving a card does not restyle all its content. */
const registerProperties = perWindow(({ CSS }) => {
  try {
    for (const name of [COLUMN, TOP]) CSS.registerProperty({ name, syntax: '*', inherits: false });
  } catch {
    // Another copy of the library has registered them, or the browser cannot. Both are harmless.
  }
});

/** Repeats the `::slotted()` rules of styles.ts, for a card that they do not reach. */
function wrappedCardStyles(
  { column, top }: Position,
  isLast: boolean,
  isReversed = false,
): Keyframe {
  const margins = [
    `calc(${column} * var(--_pitch) * var(--_placed))`,
    'calc(-200% * var(--_placed))',
  ];
  if (isReversed) margins.reverse();
  return {
    cssFloat: 'var(--_float)',
    boxSizing: 'border-box',
    breakInside: 'avoid',
    width: 'var(--_card-width)',
    marginTop: `calc(${top}px * var(--_placed))`,
    // The browser would count a last gap when it balances the columns on paper.
    marginBottom: isLast ? '0px' : 'var(--_card-gap)',
    marginInlineStart: margins[0],
    marginInlineEnd: margins[1],
  };
}

export class CardPositions {
  readonly #host: Element;
  readonly #onLost: () => void;
  readonly #applied = new Map<Element, { animation: Animation; styles: string }>();
  #float?: string;

  /** `onLost` is called if the page cancels one of the animations. */
  constructor(host: Element, onLost: () => void) {
    this.#host = host;
    this.#onLost = onLost;
  }

  /** Gives new wrapped cards a column's width, which they need before they are measured. */
  prepare({ cards, wrappedCards }: FoundCards): void {
    for (const card of wrappedCards) {
      if (!this.#applied.has(card))
        this.#apply(card, wrappedCardStyles(AT_START, card === cards.at(-1)));
    }
  }

  /** Positions the given cards, and releases all others. */
  update(positions: Map<Element, Position>, { cards, wrappedCards }: FoundCards): void {
    registerProperties(this.#host);
    // All styles are read before any is written, so the browser computes them only once.
    const { direction } = getComputedStyle(this.#host);
    const isReversed = (card: Element): boolean => getComputedStyle(card).direction !== direction;
    const keyframes = [...positions].map(([card, position]): [Element, Keyframe] => [
      card,
      wrappedCards.has(card)
        ? wrappedCardStyles(position, card === cards.at(-1), isReversed(card))
        : { [COLUMN]: position.column, [TOP]: `${position.top}px` },
    ]);
    for (const [card, keyframe] of keyframes) this.#apply(card, keyframe);
    for (const card of this.#applied.keys()) if (!positions.has(card)) this.#release(card);
  }

  /**
   * Call this when the slot's `--_float` may have changed. Chromium 156 resolves the `var()` in an
   * animated `float` only once, so wrapped cards would still float on paper, each as narrow as its
   * text. This can go when Chromium follows the variable there, as it does for `width`.
   */
  refreshFloats(slot: Element, { wrappedCards }: FoundCards): void {
    if (!wrappedCards.size) return;
    const float = getComputedStyle(slot).getPropertyValue('--_float');
    if (float === this.#float) return;
    this.#float = float;
    for (const card of wrappedCards) {
      const effect = this.#applied.get(card)?.animation.effect as KeyframeEffect | undefined;
      effect?.setKeyframes(effect.getKeyframes());
    }
  }

  clear(): void {
    for (const card of this.#applied.keys()) this.#release(card);
  }

  #apply(card: Element, keyframe: Keyframe): void {
    const styles = Object.values(keyframe).join();
    const applied = this.#applied.get(card);
    if (applied && applied.animation.playState !== 'idle') {
      if (applied.styles === styles) return;
      applied.styles = styles;
      (applied.animation.effect as KeyframeEffect).setKeyframes([keyframe, keyframe]);
      return;
    }
    const animation = card.animate([keyframe, keyframe], { fill: 'both' });
    // Otherwise the browser discards it when a later animation sets the same properties.
    animation.persist();
    animation.oncancel = this.#onLost;
    this.#applied.set(card, { animation, styles });
  }

  #release(card: Element): void {
    const { animation } = this.#applied.get(card)!;
    animation.oncancel = null;
    animation.cancel();
    this.#applied.delete(card);
  }
}
