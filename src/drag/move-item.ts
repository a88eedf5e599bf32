import { Cargo } from './cargo.js';
import { commitDrop, describeDrop } from './drop.js';
import { askToDrop } from './events.js';
import { clamp } from './geometry.js';
import { held } from './items.js';
import { finishGlides } from './landing.js';
import type { Party } from './parties.js';
import { cancelDrags } from './session.js';
import { Settlement } from './settle.js';
import { Stage } from './stage.js';

/** A drop with no drag before it. */
export function moveItem(party: Party, item: HTMLElement, index: number): void {
  if (held.has(item)) {
    cancelDrags((drag) => drag.cargo.items.includes(item));
    finishGlides();
  }
  const list = party.list!;
  const cargo = new Cargo(party, item, []);
  const to = clamp(index, 0, list.count - 1);
  const slot = to + Number(to > list.indexOf(item));
  const drop = describeDrop(cargo, party, 'move', slot);
  if (!drop) return;
  // Off the page there is nothing to show, and so nothing to wait for.
  if (!item.isConnected)
    return void (askToDrop(drop) && commitDrop(cargo, party, 'move', list.items[slot] ?? null));
  const { signal } = new AbortController();
  const ending = { cargo, stage: new Stage(cargo), signal, done() {} };
  void new Settlement(ending, party, drop, slot).run();
}
