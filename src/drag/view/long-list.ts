import { rectOf } from '../dom/measure.js';
import { isRendered } from '../dom/tree.js';
import { intersect, isEmpty } from '../math/geometry.js';
import { dropStyleOf } from '../model/list-options.js';
import type { Participant } from '../model/participants.js';
import type { Scrollers } from './scrollers.js';

/** Up to this many rows, making room is quick. */
const FEW_ROWS = 20;

/** Whether making room in a list is slow, and can begin unseen because its end is out of sight. */
export function isLongList(participant: Participant, scrollers: Scrollers): boolean {
  const { list } = participant;
  if (!list || list.count <= FEW_ROWS || list.isPlacedByScript) return false;
  const last = dropStyleOf(participant) === 'gap' && list.items.findLast(isRendered);
  return !!last && isEmpty(intersect(rectOf(last), scrollers.viewOf(list.container)));
}
