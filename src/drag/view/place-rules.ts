// The ways in which a list chooses a place.
import { boxIndexAt, gapIndexAt, type Aim, type Layout } from '../math/gap-index.js';

export interface PlaceRule {
  /** Whether a place is on an item. If not, it is between two. */
  isSwap: boolean;
  /** How many places around the pointer's are tried when the page forbids that. */
  reach: number;
  /** It gives no index where the pointer means no place. */
  indexAt(layout: Layout, aim: Aim): number | undefined;
}

const REACH = 16;

/** For a gap. In the item's own list, its leading edge counts. */
export const BY_EDGE: PlaceRule = { isSwap: false, reach: REACH, indexAt: gapIndexAt };

/** For a line, which is always next to the pointer. */
export const BY_POINTER: PlaceRule = {
  ...BY_EDGE,
  indexAt: (layout, aim) => gapIndexAt(layout, { ...aim, item: undefined }),
};

/** For a swap. Nobody expects to trade places with an item that they do not point at. */
export const ON_ITEM: PlaceRule = { isSwap: true, reach: 0, indexAt: boxIndexAt };
