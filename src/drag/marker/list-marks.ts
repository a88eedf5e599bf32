import { boxOf, rectOf } from '../dom/measure.js';
import { ListChooser, type PlaceRule } from '../placement/list-chooser.js';
import type { Placement, PlacementOptions } from '../placement/placement.js';
import { MarkedPlace } from './marked-place.js';
import type { Mark } from './marker.js';

/** Opens a placement in one list that shows a mark. `findMark` is asked only if there are rows. */
export function openMarkedList(
  options: PlacementOptions,
  rule: PlaceRule,
  findMark: (chooser: ListChooser) => Mark,
): Placement | undefined {
  const { target, findHome } = options;
  if (!target.list) return undefined;
  const chooser = new ListChooser(target, options, rule);
  const indicator = new MarkedPlace(options, chooser, {
    measure: () => chooser.measure(chooser.isOwn ? findHome?.() : undefined),
    findHomeRect: () => chooser.layout.homeRect,
    findMark() {
      if (chooser.isHome) return undefined;
      if (chooser.boxes.length) return findMark(chooser);
      return { shape: 'frame', rect: rectOf(boxOf(chooser.list.container)) };
    },
  });
  return { chooser, indicator };
}
