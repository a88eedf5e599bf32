// What a drop does to the DOM.
import { copyInto } from '../styles/clone.js';
import type { DraggedItems } from './dragged-items.js';
import type { DragEffect } from './host.js';
import { isControlled, type Participant } from './participants.js';

export function reportChange(lists: Participant[]): void {
  for (const { host } of lists) host.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Changes the DOM of the lists that are not controlled. Returns the items that it put into the target. */
export function commitDrop(
  dragged: DraggedItems,
  target: Participant,
  effect: DragEffect,
  before: Element | null,
): HTMLElement[] {
  const { source } = dragged;
  const { list } = target;
  const removes = effect === 'move' && !isControlled(source);
  const inserts = list && !list.controlled;
  // A zone's listener may have removed the items itself, or put them somewhere else.
  const sources = [...new Set(dragged.lists)];
  const items = dragged.items.filter(
    (item) => inserts || !source.list || sources.some(({ list }) => list.holds(item)),
  );
  if (!items.length) return [];
  const changing = [...new Set([...(removes ? sources : []), inserts && target])].flatMap((each) =>
    each && each.list ? each : [],
  );
  const afterEdit = changing.flatMap(({ list, options }) =>
    options.flatMap((option) => option.aroundEdit?.(list, removes ? items : []) ?? []),
  );
  let arriving: HTMLElement[] = [];

  for (const { list } of removes ? sources : [])
    list.willEdit(inserts ? [] : items.filter((item) => list.holds(item)));
  if (inserts) {
    while (removes && items.includes(before as HTMLElement)) before = before!.nextElementSibling;
    arriving = (source.list ? items : [source.payload()]).map((item) => {
      const node = removes ? item : copyInto(list.parent, item);
      // The app is about to remove the original, so its key passes to the copy.
      if (effect === 'move' && !removes && item.dataset.key) node.dataset.key = item.dataset.key;
      list.insert(node, before);
      return node;
    });
  }
  if (removes && !(inserts && source.list)) for (const item of items) item.remove();

  for (const finish of afterEdit) finish();
  reportChange(changing);
  return arriving;
}
