// Keeps the one style sheet that the elements add to their document or shadow root. It comes after
// the page's sheets, and is written anew when those change.
import { css } from 'lit';
import type { Root } from '../../dom/link-watcher.js';
import { isInWindow, perWindow, windowOf } from '../../dom/windows.js';
import { isSimulated } from '../../runtime/environment.js';
import { inLowestLayer, readPageRules } from './page-rules.js';
import { OUTLINED, undoingRules } from './reset-rules.js';

/** Our sheet turns this animation off, so it starts when the page has dropped the sheet. */
export const lostSheetStyles = css`
  :host {
    --_cs-on-lost-sheet: lost-sheet;
  }

  slot:not([name]) {
    /* With no duration, Chromium 156 sometimes fires no event. */
    animation: var(--_cs-on-lost-sheet) 1s;
  }

  @keyframes lost-sheet {
  }
`;

const SHEET_IS_PRESENT = `${OUTLINED}{--_cs-on-lost-sheet:none}`;

/** Roots with the same rules share a sheet. */
const sheetsIn = perWindow((): Record<string, CSSStyleSheet> => ({}));
const adopted = new WeakMap<Root, CSSStyleSheet>();
/** What `sheetsMark()` gave when each root's sheets were last read. */
const marks = new WeakMap<Root, unknown[]>();
const defaultRules = new WeakMap<Root, Set<string>>();

/** Our sheets from any copy of the library are known by their first rule. */
const isOurs = ({ cssRules }: CSSStyleSheet): boolean =>
  !!cssRules[0]?.cssText.includes('--_cs-on-lost-sheet');

/** Changes with almost any change to a root's sheets, and is cheap enough to take on each connection. */
function sheetsMark({ styleSheets, adoptedStyleSheets }: Root): unknown[] {
  const { length } = styleSheets;
  // WebKitGTK 2.50 also lists the adopted sheets here, at the end.
  let last = length - 1;
  while (styleSheets[last]?.ownerNode === null) last--;
  return [length, styleSheets[last], adoptedStyleSheets.length, adoptedStyleSheets.at(-1)];
}

function adopt(root: Root): void {
  const top = root.firstElementChild;
  if (!top || !isInWindow(top)) return;
  const pageSheets = root.adoptedStyleSheets.filter((sheet) => !isOurs(sheet));
  const page = readPageRules(root, pageSheets);
  const defaults = [...(defaultRules.get(root) ?? [])].join('');
  const text = SHEET_IS_PRESENT + undoingRules(page) + inLowestLayer(page.layers, defaults);
  const sheets = sheetsIn(top);
  if (!sheets[text]) (sheets[text] = new (windowOf(top).CSSStyleSheet)()).replaceSync(text);
  const [last, next] = [adopted.get(root), sheets[text]];
  adopted.set(root, next);
  root.addEventListener('load', onLoad, true);
  const current = [...root.adoptedStyleSheets];
  // Chromium 156 is slow to change a document's sheets when it has many shadow roots.
  const isInPlace = current.indexOf(next) > current.indexOf(pageSheets.at(-1)!);
  const others = current.filter((sheet) => sheet !== last && sheet !== next);
  if (!isInPlace) root.adoptedStyleSheets = [...others, next];
  marks.set(root, sheetsMark(root));
}

function onLoad({ target, currentTarget }: Event): void {
  if ((target as HTMLLinkElement).sheet) adopt(currentTarget as Root);
}

/** The root that an element is in. There is none in a simulated DOM, which has no styles. */
function styledRootOf(element: Element): Root | undefined {
  const root = element.getRootNode() as Root;
  return !isSimulated && root.adoptedStyleSheets ? root : undefined;
}

/** Keeps the outlines and spacing of the elements in `element`'s tree. Call it on connection. */
export function undoResets(element: Element): void {
  const root = styledRootOf(element);
  if (!root) return;
  const isKept = root.adoptedStyleSheets.includes(adopted.get(root)!);
  if (!isKept || sheetsMark(root).some((part, index) => part !== marks.get(root)![index]))
    adopt(root);
}

/** Adds a rule to `element`'s tree that loses to all of the page's, in whichever layer they are. */
export function addDefaultRule(element: Element, rule: string): void {
  const root = styledRootOf(element);
  if (!root) return;
  const rules = defaultRules.get(root) ?? new Set();
  if (rules.has(rule)) return undoResets(element);
  defaultRules.set(root, rules.add(rule));
  adopt(root);
}

function onAnimationStart({ animationName, currentTarget }: AnimationEvent): void {
  if (animationName === 'lost-sheet') undoResets((currentTarget as ShadowRoot).host);
}

/** Puts our sheet back when the page replaces its `adoptedStyleSheets`. It needs `lostSheetStyles`. */
export function restoreSheetFor(element: Element): void {
  element.shadowRoot!.addEventListener('animationstart', onAnimationStart as EventListener);
}
