// Opens and closes a row whose list is in a `<details>` or a collapsible card.
import type { CsCard } from '../../card/element.js';
import { CsToggleEvent } from '../../card/events.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import type { Row } from './rows.js';

export type Fold = HTMLDetailsElement | CsCard;

const isDetails = (fold: Element): fold is HTMLDetailsElement => fold.localName === 'details';

export const isClosed = (fold: Fold): boolean => (isDetails(fold) ? !fold.open : fold.collapsed);

/** What can hide a row's list, from the list out to the row's own element. */
export function foldsOf({ item, branch }: Row): Fold[] {
  const ancestors = composedAncestors(branch?.host);
  return ancestors
    .slice(0, ancestors.indexOf(item) + 1)
    .filter(
      (element): element is Fold =>
        isDetails(element) || (element.localName === 'cs-card' && (element as CsCard).collapsible),
    );
}

/** The page hears `toggle` or `cs-toggle`, as if the user had done it. */
export function setOpen(folds: Fold[], isOpen: boolean): void {
  for (const fold of folds) {
    if (isClosed(fold) !== isOpen) continue;
    if (isDetails(fold)) fold.open = isOpen;
    else {
      fold.collapsed = !isOpen;
      fold.dispatchEvent(new CsToggleEvent(!isOpen));
    }
  }
}
