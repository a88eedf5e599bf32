import type { Point } from '../../geometry/rects.js';
import type { RowsTarget } from '../../model/participants.js';
import type { Allows, Place } from '../../model/place.js';
import { openPlacement } from '../../placement/hooks.js';
import { Scrollers } from '../../scrolling/scrollers.js';
import { PageWatch } from '../../session/page-watch.js';
import type { Hover } from './outside-drops.js';

/** A file has no size, so a list marks its place with a line. */
const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };

/** Shows where in a list or a tree a drag from outside the page would drop. */
export function hoverOverRows(target: RowsTarget, allows: Allows): Hover {
  const scrollers = new Scrollers();
  const watch = new PageWatch(target, () => [undefined, false]);
  const { chooser, indicator, close } = openPlacement({
    target,
    isOwn: false,
    allows,
    scrollers,
    findItemRect: () => NO_BOX,
  });
  return {
    aimAt(pointer: Point): Place | undefined {
      if (watch.poll().length) indicator.refresh();
      watch.note([target]);
      chooser.aimAt({ pointer });
      // A listener may have removed the list.
      if (target.host.isConnected) indicator.draw();
      return chooser.isRefused ? undefined : chooser.place;
    },
    close() {
      close();
      scrollers.release();
    },
  };
}
