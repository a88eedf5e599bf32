// Puts together the chooser and the indicator that a list's options ask for.
import { sharedByCopies } from '../../shared/shared-state.js';
import { styleOf } from '../dom/measure.js';
import { pin } from '../dom/pin.js';
import { dropStyleOf } from '../model/list-options.js';
import type { Participant } from '../model/participants.js';
import { Gap } from './gap.js';
import { ListChooser } from './list-chooser.js';
import { lineMark, marksOf, swapMark } from './list-marks.js';
import { MarkedPlace } from './marked-place.js';
import { BY_EDGE, BY_POINTER, ON_ITEM } from './place-rules.js';
import type { Placement, PlacementOptions } from './placement.js';

type OpenPlacement = (options: PlacementOptions) => Placement;

/** A tree brings its own, so that a page with plain lists does not load that code. */
export const customPlacements = sharedByCopies(
  'customPlacements',
  new WeakMap<Participant, OpenPlacement>(),
);

function openGap(options: PlacementOptions): Placement | undefined {
  if (!options.openRoom) return undefined;
  const chooser = new ListChooser(options, BY_EDGE);
  const indicator = new Gap(chooser, options.openRoom);
  if (indicator.keepsPinned) return { chooser, indicator };
  indicator.close();
  return undefined;
}

function openMarked(options: PlacementOptions, isSwap: boolean): Placement {
  const chooser = new ListChooser(options, isSwap ? ON_ITEM : BY_POINTER);
  const marks = marksOf(chooser, isSwap ? swapMark : lineMark, options.findHome);
  return { chooser, indicator: new MarkedPlace(options, chooser, marks) };
}

/** A placement that is on the page until it is closed. */
export interface OpenedPlacement extends Placement {
  close(): void;
}

export function openPlacement(options: PlacementOptions): OpenedPlacement {
  const { target } = options;
  const empty = target.list?.count === 0 && target.list.container;
  // An empty list hides its message under a drag, and must not shrink away from the pointer.
  const minHeight = empty ? pin(empty, { minHeight: styleOf(empty).height }) : undefined;
  const style = dropStyleOf(target);
  const placement =
    customPlacements.get(target)?.(options) ??
    (style === 'gap' ? openGap(options) : undefined) ??
    openMarked(options, style === 'swap');
  return {
    ...placement,
    close() {
      minHeight?.cancel();
      placement.indicator.close();
    },
  };
}
