// What the arrow keys do in a tree while nothing is being dragged: they move the focus and fold rows.
import { pathOf } from '../drag/dom/listen.js';
import { styleOf } from '../drag/dom/measure.js';
import { findGrip, receivesKeyboard } from '../drag/input/grip.js';
import { isLocked } from '../drag/list/items.js';
import { focusItem } from '../drag/model/handles.js';
import { participants, type Participant } from '../drag/model/participants.js';
import { foldsOf, isClosed, setOpen } from './model/folding.js';
import { visibleRows, withAncestors, type Row } from './model/rows.js';

const canFocus = ({ item, list }: Row): boolean => !isLocked(item) && !list.host.disabled;

/** Opens or closes the row. If there is nothing to do, returns the rows to try for the focus instead. */
function foldOrLeave(rows: Row[], row: Row, opens: boolean): Row[] {
  const folds = foldsOf(row).filter((fold) => isClosed(fold) === opens);
  setOpen(opens ? folds : folds.slice(0, 1), opens);
  if (folds.length) return [];
  return opens ? rows.filter(({ parent }) => parent === row) : withAncestors(row.parent);
}

export function listenForBrowsing(tree: Participant): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
    // With a modifier, the keys are the list's, which selects with them.
    if (shiftKey || ctrlKey || altKey || metaKey || !/^(Arrow.*|Home|End)$/.test(key)) return;
    const grip = pathOf(event)
      .flatMap((element) => participants.of(element) ?? [])
      .map((source) => findGrip(event, source))
      .find(Boolean);
    if (!grip || !receivesKeyboard(grip) || event.defaultPrevented) return;
    const rows = visibleRows(tree);
    const index = rows.findIndex(({ item }) => item === grip.item);
    if (index < 0) return;
    event.preventDefault();
    const inwards = styleOf(tree.host).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    const orders: Record<string, Row[] | undefined> = {
      ArrowDown: rows.slice(index + 1),
      ArrowUp: rows.slice(0, index).reverse(),
      Home: rows,
      End: [...rows].reverse(),
    };
    const choices = orders[key] ?? foldOrLeave(rows, rows[index]!, key === inwards);
    focusItem(choices.find(canFocus)?.item);
  };
  // It comes before the row's own list, which knows only the row's siblings.
  tree.host.addEventListener('keydown', onKeyDown, { capture: true });
}
