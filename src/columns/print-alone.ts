import { css } from 'lit';
import { composedAncestors } from '../dom/flat-tree.js';
import { sheetFor } from '../dom/style-sheets.js';
import { windowOf } from '../dom/windows.js';

const ATTRIBUTE = 'data-cs-printing';

// The element stays where it is in the DOM, so it keeps its fonts, tokens and state. Its ancestors
// get `display: contents`. The root and elements in the top layer always keep a box, so the rules
// also reset that box's position, size and decoration.
const styles = css`
  @media print {
    [data-cs-printing='around'] > :not([data-cs-printing]),
    :host([data-cs-printing='around']) > :not([data-cs-printing]),
    [data-cs-printing='around']::before,
    [data-cs-printing='around']::after,
    ::backdrop {
      display: none !important;
    }

    [data-cs-printing] {
      visibility: visible !important;
      color-scheme: light !important;
      position: static !important;
      inset: 0 0 auto !important;
      margin: 0 !important;
      width: auto !important;
      max-width: none !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      transform: none !important;
    }

    [data-cs-printing='around'] {
      display: contents !important;
      visibility: hidden !important;
      padding: 0 !important;
      border: 0 !important;
      background: none !important;
      /* The backgrounds are removed, so a dark page's light text would be unreadable. */
      color: #000 !important;
    }
  }
`;

let restore: (() => void) | undefined;

export const printsAlone = (element: Element): boolean =>
  element.getAttribute(ATTRIBUTE) === 'alone';

/** Opens the print dialog, and leaves the rest of the document off the paper. */
export function printAlone(element: Element): void {
  restore?.();
  const view = windowOf(element);
  const sheet = sheetFor(styles, element);
  const path = composedAncestors(element);
  for (const node of path) node.setAttribute(ATTRIBUTE, node === element ? 'alone' : 'around');
  const roots = new Set(path.map((node) => node.getRootNode() as Document));
  for (const root of roots) root.adoptedStyleSheets?.push(sheet);

  const listening = new AbortController();
  restore = () => {
    listening.abort();
    for (const node of path) node.removeAttribute(ATTRIBUTE);
    for (const root of roots) {
      root.adoptedStyleSheets &&= root.adoptedStyleSheets.filter((other) => other !== sheet);
    }
    restore = undefined;
  };
  // In some browsers, print() returns before the dialog closes. If printing is blocked, there is
  // no `afterprint` either, so the user's next input also restores the page.
  for (const type of ['afterprint', 'pointerdown', 'keydown']) {
    view.addEventListener(type, restore, { capture: true, signal: listening.signal });
  }
  view.print();
}
