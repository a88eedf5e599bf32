// Which target a pointer means. It need not be exactly on it.
import { composedAncestors } from '../../../dom/flat-tree.js';
import { elementAt } from '../../dom/elements.js';
import { boxOf, rectOf, viewportOf } from '../../dom/measure.js';
import {
  centreOf,
  distance,
  inset,
  intersect,
  isEmpty,
  nearestIn,
  type Point,
  type Rect,
} from '../../geometry/rects.js';
import { hasRows, participants, type Participant } from '../../model/participants.js';
import type { Drag } from '../../session/drag.js';

export interface Finding {
  /** The element at the pointer, or at the nearest point in the window. */
  hit?: Element;
  /** The target that the pointer is on. */
  pointedAt?: Participant;
  /** That target, or else a list that the item overlaps. */
  target?: Participant;
}

function hitTest({ dragged, view }: Drag, point: Point): Element | undefined {
  return elementAt(point, dragged.source.host, view.preview.element);
}

/** The list that the item overlaps where the user can see it: the current one, else the nearest. */
function findOverlapped(
  drag: Drag,
  pointer: Point,
  item: Rect,
  other?: Element,
): Participant | undefined {
  const candidates = drag.targets.accepting.flatMap((target) => {
    const { host } = target;
    const touched = hasRows(target) && intersect(item, rectOf(boxOf(host)));
    if (!touched || isEmpty(touched)) return [];
    // On a list or zone that takes something else, the user does not mean one beside it.
    if (other && !composedAncestors(host).slice(1).includes(other)) return [];
    const overlap = inset(intersect(touched, drag.view.scrollers.viewOf(host)));
    if (isEmpty(overlap)) return [];
    const nearest = nearestIn(overlap, pointer);
    const rank = target === drag.over ? -1 : distance(nearest, pointer);
    return { target, rank, points: [nearest, centreOf(overlap)] };
  });
  const isSeenAt = ({ host }: Participant, point: Point): boolean =>
    composedAncestors(hitTest(drag, point)).includes(host);
  return candidates
    .sort((a, b) => a.rank - b.rank)
    .find(({ target, points }) => points.some((point) => isSeenAt(target, point)))?.target;
}

/** `item` is where the dragged item is on screen. */
export function findTarget(drag: Drag, pointer: Point, item: Rect): Finding {
  const { width, height } = viewportOf(drag.dragged.source.host);
  const inWindow = nearestIn({ x: 0, y: 0, width: width - 1, height: height - 1 }, pointer);
  const hit = hitTest(drag, inWindow);
  const path = distance(inWindow, pointer) < 1 ? composedAncestors(hit) : [];
  const pointedAt = drag.targets.among(path);
  if (pointedAt) return { hit, pointedAt, target: pointedAt };
  const other = path.find(
    (element) => (participants.of(element)?.kind ?? 'draggable') !== 'draggable',
  );
  return { hit, target: findOverlapped(drag, pointer, item, other) };
}
