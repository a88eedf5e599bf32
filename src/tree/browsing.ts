// What the keys do in a tree while nothing is being dragged: they move the focus, select and fold.
import { pathOf } from '../drag/dom/listen.js';
import { styleOf } from '../drag/dom/measure.js';
import { findGrip, receivesKeyboard } from '../drag/input/grip.js';
import { isLocked } from '../drag/list/items.js';
import { focusItem } from '../drag/model/handles.js';
import {
  isDisabled,
  rowAmong,
  type ListRow,
  type Participant,
} from '../drag/model/participants.js';
import { isTreeItem } from '../tree-item/parts.js';
import { activate, editLabel } from './items/actions.js';
import { hasTreeItems } from './items/semantics.js';
import { TypeAhead } from './items/type-ahead.js';
import { foldsOf, isClosed, setOpen } from './model/folding.js';
import { rowAround, rowsFrom, withAncestors, type Row } from './model/rows.js';
import type { TreeSelection } from './selection.js';

/** A disabled tree item takes the focus, so that a screen reader can find it. */
const canFocus = ({ item, list }: ListRow): boolean =>
  hasTreeItems(list) || (!isLocked(item) && !isDisabled(list));

function firstToFocus(rows: Iterable<ListRow>): ListRow | undefined {
  for (const row of rows) if (canFocus(row)) return row;
  return undefined;
}

/** Opens or closes the row. If there is nothing to do, gives the row to go to instead. */
function foldOrLeave(tree: Participant, row: Row, opens: boolean): ListRow | undefined {
  const folds = foldsOf(row).filter((fold) => isClosed(fold) === opens);
  setOpen(opens ? folds : folds.slice(0, 1), opens);
  if (folds.length) return undefined;
  if (!opens) return firstToFocus(withAncestors(row.parent));
  for (const next of rowsFrom(tree, row, 1)) {
    if (next.level <= row.level) break;
    if (next.list === row.branch && canFocus(next)) return next;
  }
  return undefined;
}

/** The row that an arrow key, Home or End goes to. */
function move(tree: Participant, row: ListRow, key: string): ListRow | undefined {
  if (key === 'Home' || key === 'End')
    return firstToFocus(rowsFrom(tree, undefined, key === 'Home' ? 1 : -1));
  if (key === 'ArrowDown' || key === 'ArrowUp')
    return firstToFocus(rowsFrom(tree, row, key === 'ArrowDown' ? 1 : -1));
  const inwards = styleOf(tree.host).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  return foldOrLeave(tree, rowAround(tree, row.item)!, key === inwards);
}

function expandSiblings({ list }: ListRow): void {
  for (const item of list.list.items) if (isTreeItem(item) && !item.expanded) item.toggle();
}

export function listenForBrowsing(tree: Participant, selection: TreeSelection): void {
  const typeAhead = new TypeAhead(tree);

  /** In a tree of items, the selection follows the focus, unless Ctrl is held. */
  const goTo = (next: ListRow, row: ListRow, extend?: boolean, keep?: boolean): void => {
    focusItem(next.item);
    if (isDisabled(next.list)) return;
    if (extend && selection.isMultiple) selection.extendTo(next.item, row.item);
    else if (!keep && hasTreeItems(next.list)) selection.selectOnly(next.item);
  };

  /** Returns whether the key was used. */
  const onItemKey = (event: KeyboardEvent, row: ListRow): boolean => {
    const { key, shiftKey, ctrlKey, metaKey, altKey, repeat } = event;
    // Windows reports AltGr, which types letters, as Ctrl and Alt.
    if ((ctrlKey || metaKey || altKey) && !(ctrlKey && altKey)) return false;
    if (key === 'F2') return editLabel(row);
    if (key === '*') expandSiblings(row);
    else if (key === 'Enter') {
      if (repeat) return true;
      if (!selection.has(row.item) && !isDisabled(row.list)) selection.selectOnly(row.item);
      activate(row.item, true);
    } else {
      if ([...key].length > 1 || (key === ' ' && shiftKey)) return false;
      const found = typeAhead.find(event, row);
      if (found) goTo(found, row);
      // A space that is no part of a name picks the row up.
      return !!found || key !== ' ';
    }
    return true;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, altKey } = event;
    const row = rowAmong(tree, pathOf(event));
    const grip = row && findGrip(event, row.list);
    if (!grip || !receivesKeyboard(grip) || event.defaultPrevented) return;
    const isOfItems = hasTreeItems(row.list);
    const isCommand = event.ctrlKey || event.metaKey;
    if (altKey || !/^(Arrow.*|Home|End)$/.test(key)) {
      if (grip.on === 'body' && isOfItems && onItemKey(event, row)) event.preventDefault();
      return;
    }
    // With a modifier, the keys are the list's if it has its own selection.
    if ((shiftKey || isCommand) && !selection.covers(row.list)) return;
    event.preventDefault();
    typeAhead.reset();
    const next = move(tree, row, key);
    if (next) goTo(next, row, shiftKey, isCommand);
  };
  // It comes before the row's own list, which knows only the row's siblings.
  tree.host.addEventListener('keydown', onKeyDown, { capture: true });
}
