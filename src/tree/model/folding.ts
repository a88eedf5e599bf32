// Opens and closes a row: through a tree item, a `<details>`, a collapsible card, or a control that the app draws.
import type { CsCard } from '../../card/element.js';
import { CsToggleEvent } from '../../card/events.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import { childrenOf, isRendered, rootOf } from '../../drag/dom/elements.js';
import { clickForUser } from '../../drag/dom/listen.js';
import { participants } from '../../drag/model/participants.js';
import type { CsTreeItem } from '../../tree-item/element.js';
import { isTreeItem } from '../../tree-item/parts.js';
import type { Row } from './rows.js';

/** Something that hides and shows a row's list. The page hears of `toggle` as if the user had done it. */
export interface Fold {
  element: Element;
  isOpen(): boolean;
  toggle(): void;
}

const detailsFold = (element: HTMLDetailsElement): Fold => ({
  element,
  isOpen: () => element.open,
  toggle: () => void (element.open = !element.open),
});

const cardFold = (element: CsCard): Fold => ({
  element,
  isOpen: () => !element.collapsed,
  toggle() {
    element.collapsed = !element.collapsed;
    element.dispatchEvent(new CsToggleEvent(element.collapsed));
  },
});

const itemFold = (element: CsTreeItem): Fold => ({
  element,
  isOpen: () => element.expanded,
  toggle: () => element.toggle(),
});

const controlFold = (element: Element): Fold => ({
  element,
  isOpen: () => element.getAttribute('aria-expanded') === 'true',
  toggle: () => clickForUser(element),
});

function foldAt(element: Element): Fold | undefined {
  if (element.localName === 'details') return detailsFold(element as HTMLDetailsElement);
  const isCard = element.localName === 'cs-card' && (element as CsCard).collapsible;
  return isCard ? cardFold(element as CsCard) : undefined;
}

/** Controls that open a menu or a list of choices have `aria-expanded` too. */
const NOT_A_FOLD =
  '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox],[popovertarget],:disabled,[aria-disabled=true]';

/** The controls on a row's own line that show and hide something. Those inside our elements are theirs. */
function disclosuresIn(parent: Element): Element[] {
  const shadowRoot = parent.localName.startsWith('cs-') ? null : parent.shadowRoot;
  return [...childrenOf(parent), ...(shadowRoot ? childrenOf(shadowRoot) : [])].flatMap((child) => {
    if (participants.of(child)?.list) return [];
    if (!child.hasAttribute('aria-expanded')) return disclosuresIn(child);
    return isRendered(child) && !child.matches(NOT_A_FOLD) ? child : [];
  });
}

const controlledBy = (control: Element): Element[] =>
  (control.getAttribute('aria-controls') ?? '')
    .split(/\s+/)
    .flatMap((id) => rootOf(control).getElementById(id) ?? []);

/** The control that names the row's list, or else one that names nothing. A closed row may have no list yet. */
function findControl({ item, branch }: Row): Element | undefined {
  const controls = disclosuresIn(item);
  const aroundList = composedAncestors(branch?.list.container);
  return (
    controls.find((control) => controlledBy(control).some((each) => aroundList.includes(each))) ??
    controls.find((control) => !controlledBy(control).length)
  );
}

/** What can hide a row's list, from the list out to the row's own element. */
export function foldsOf(row: Row): Fold[] {
  if (isTreeItem(row.item)) return row.branch && !row.item.disabled ? [itemFold(row.item)] : [];
  const ancestors = composedAncestors(row.branch?.host);
  const folds = ancestors
    .slice(0, ancestors.indexOf(row.item) + 1)
    .flatMap((element) => foldAt(element) ?? []);
  const control = !folds.length && findControl(row);
  return control ? [controlFold(control)] : folds;
}

export const isClosed = (fold: Fold): boolean => !fold.isOpen();

export function setOpen(folds: Fold[], isOpen: boolean): void {
  for (const fold of folds) if (fold.isOpen() !== isOpen) fold.toggle();
}
