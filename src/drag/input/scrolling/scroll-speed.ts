// How fast autoscroll goes, as plain numbers.
import { clamp } from '../../geometry/rects.js';

export const DEFAULT_SCROLL_SPEED = 900;

const ZONE_SHARE = 0.25;
const ZONE_LIMIT = 180;
const EASE_IN = 400;
/** Deeper than this is the very edge, where a long hold speeds up. */
export const EDGE_DEPTH = 0.85;
const BOOST_DELAY = 1500;
const BOOST_DOUBLING = 700;
const BOOST_LIMIT = 200;

/** How deep a position is in the zone at either end of a span: from -1 (start) through 0 to 1 (end). */
export function depthInZone(
  position: number,
  start: number,
  size: number,
  limit = ZONE_LIMIT,
): number {
  const zone = Math.min(size * ZONE_SHARE, limit);
  if (zone <= 0) return 0;
  const towardsStart = clamp(1 - (position - start) / zone, 0, 1);
  return clamp(1 - (start + size - position) / zone, 0, 1) - towardsStart;
}

/** The share of the full speed, after so many milliseconds of scrolling and at the very edge. */
export function speedFactor(depth: number, scrolling: number, atEdge: number): number {
  const boost = clamp(2 ** ((atEdge - BOOST_DELAY) / BOOST_DOUBLING), 1, BOOST_LIMIT);
  return depth * Math.min(scrolling / EASE_IN, 1) * boost;
}
