// The hooks by which an option decides how a place is chosen and shown.
import { styleOf } from '../dom/measure.js';
import type { ItemList } from '../list/item-list.js';
import { askOptions, type Participant } from '../model/participants.js';
import type { Replay } from '../motion/slide.js';
import { holdStyles } from '../styles/hold-styles.js';
import type { offsetAt } from './gap-index.js';
import type { Placement, PlacementOptions } from './placement.js';

declare module '../model/participants.js' {
  interface DragOption {
    /** The first option that can show a place in the target does so. */
    openPlacement?(options: PlacementOptions): Placement | undefined;
    /** How rows make way, if that is not by one place each. Such a list can slide, but not reflow. */
    slideRule?(list: ItemList): typeof offsetAt | undefined;
    /** Notes the layout of a target that is more than one list, so that its rows slide after a drop. */
    rememberLayout?(target: Participant): Replay;
  }
}

export const slideRuleOf = (target: Participant): typeof offsetAt | undefined =>
  target.list && askOptions(target, (option) => option.slideRule?.(target.list));

/** A placement that is on the page until it is closed. */
export interface OpenedPlacement extends Placement {
  close(): void;
}

export function openPlacement(options: PlacementOptions): OpenedPlacement {
  const { target } = options;
  const empty = target.list?.count === 0 && target.list.container;
  // An empty list hides its message under a drag, and must not shrink away from the pointer.
  const minHeight = empty ? holdStyles(empty, { minHeight: styleOf(empty).height }) : undefined;
  const placement = askOptions(target, (option) => option.openPlacement?.(options))!;
  return {
    ...placement,
    close() {
      minHeight?.cancel();
      placement.indicator.close();
    },
  };
}
