// The one way back, for every cancel and refusal.
import { announce } from '../dom/announcer.js';
import { nextFrame } from '../dom/listen.js';
import { rectOf } from '../dom/measure.js';
import type { Rect } from '../geometry/rects.js';
import type { ItemList } from '../list/item-list.js';
import { keyOf } from '../list/items.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { DragEffect } from '../model/host.js';
import { messageText } from '../model/messages.js';
import { labelOf } from '../model/names.js';
import type { Participant } from '../model/participants.js';
import { ListMeasurement } from '../placement/list-measurement.js';
import type { DragView } from './drag-view.js';
import { Landing } from './landing.js';

/** What is left of a drag once the item has been let go. */
export interface Ending {
  dragged: DraggedItems;
  view: DragView;
  /** Aborts when the user or the page gives up waiting. */
  signal: AbortSignal;
  /** Whether to scroll the item's place into view if it goes back there, as focus goes with it. */
  scrollsHome: boolean;
  /** Whether a key or a pointer has let go, so that no frame is being drawn. */
  isInInputEvent?: boolean;
  done(effect: DragEffect | 'none'): void;
}

/** A virtual list may have to be scrolled a few times before it renders the row that we seek. */
const SEEK_FRAMES = 20;

/** Where a virtual list will render the item. */
function estimateHome({ dragged, view }: Ending, { container, boxes, keys }: ItemList): Rect {
  const index = keys.indexOf(dragged.key) - (boxes[0] ? keys.indexOf(keyOf(boxes[0])) : 0);
  return new ListMeasurement(container, boxes).layout(index, view.itemRect, true).homeRect;
}

function scrollTowardsHome(ending: Ending): void {
  const { item, source } = ending.dragged;
  const rect =
    item || !source.list ? rectOf(item ?? source.host) : estimateHome(ending, source.list);
  ending.view.scrollers.reveal(source.list?.container ?? source.host.parentElement, rect);
}

export async function sendHome(
  ending: Ending,
  refuser?: Participant,
  landing = new Landing(ending.dragged, ending.view),
  isMoving = ending.view.effect === 'move',
): Promise<void> {
  const { dragged, view, scrollsHome, done } = ending;
  const { source, name } = dragged;
  const glides = isMoving || !view.preview.isCustom;
  view.scrollers.keepPositions(() => view.clear());
  const values = { item: name, list: refuser && labelOf(refuser) };
  announce(source.host, messageText(source.host, refuser ? 'refused' : 'cancelled', values));

  for (let frame = 0; scrollsHome && dragged.relocate() && frame < SEEK_FRAMES; frame++) {
    scrollTowardsHome(ending);
    if (dragged.item) break;
    await nextFrame(source.host);
  }
  const item = dragged.relocate() ? dragged.item : undefined;
  dragged.keepFocusOn(item);
  const arrival = { participant: source, item: glides ? item : undefined, isMoving };
  landing.glide(arrival, () => done('none'));
}
