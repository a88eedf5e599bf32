import { css } from 'lit';

const MARK = 'data-cs-printing';

// The ancestors lose their boxes but stay in place, so fonts, tokens and live state all still
// apply. The root, and anything in the top layer, must keep a box, which is made plain.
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
      /* With the backgrounds gone, a dark page's pale text would be on white. */
      color: #000 !important;
    }
  }
`;

let restore: (() => void) | undefined;

export const printsAlone = (element: Element): boolean => element.getAttribute(MARK) === 'alone';

/** Opens the print dialog, with all else in the document left off the paper. */
export function printAlone(element: Element): void {
  restore?.();
  const sheet = styles.styleSheet!;
  const path: Element[] = [];
  for (let node: Element | undefined = element; node;) {
    node.setAttribute(MARK, path.length ? 'around' : 'alone');
    path.push(node);
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot).host;
  }
  const roots = new Set(path.map((node) => node.getRootNode() as Document));
  for (const root of roots) root.adoptedStyleSheets.push(sheet);

  const listening = new AbortController();
  restore = () => {
    listening.abort();
    for (const node of path) node.removeAttribute(MARK);
    for (const root of roots) {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    }
    restore = undefined;
  };
  // print() does not wait for the dialog everywhere. Where it is blocked there is no `afterprint`,
  // and the user's next input shows that it is over.
  for (const type of ['afterprint', 'pointerdown', 'keydown']) {
    addEventListener(type, restore, { capture: true, signal: listening.signal });
  }
  print();
}
