// Any rule of the page outranks a shadow root's rules, even a reset such as `* { border: 0 }`. So
// the page gets a style sheet that rolls a reset back with `revert-layer`. Its rules are only as
// specific as the reset's and come after them, so the page's rules for an element still win.
import { isInWindow, perWindow, windowOf } from './windows.js';

type Root = Document | ShadowRoot;

const FIELDS = 'cs-checkbox,cs-editable,cs-textarea';
const BLOCKS = ':where(h1,h2,h3,h4,h5,h6,p,ul,ol,dl,pre,blockquote,figure)';
const FOOTER = 'cs-card>[slot=footer]:is(div,footer)';
const OUTLINED = ':where(cs-card,cs-drop-zone)';

/** Each property, and where to restore it. Tags outside `:where()` answer rules such as `p { … }`. */
const RESTORED = [
  ['border-width', OUTLINED],
  ['border-style', OUTLINED],
  ['border-color', OUTLINED],
  ['padding', `:where(cs-drop-zone,cs-sortable>[slot=empty],${FOOTER})`],
  [
    'margin',
    `:where(cs-handle,cs-card>cs-card,cs-tree cs-sortable,:is(${FIELDS})>[slot],${FOOTER})`,
  ],
  ['margin', `:is(cs-card,${FIELDS})>${BLOCKS}:where([slot]:not([slot=footer],[slot=actions]))`],
  [
    'margin-bottom',
    `cs-card>${BLOCKS}:where(:nth-last-child(1 of :not([slot],[hidden],template,script,style)))`,
  ],
  ['height', 'cs-card:where([orientation=horizontal])>:where([slot=media])'],
] as const;

/** Selectors such as `:where(.row)` and `main > *`, which may be no more specific than a reset. */
const WEAK = /^:where\(|[^,] \*$/;

/** These parts are slots. Under `* { box-sizing: inherit }`, the page's content inherits from them. */
const SLOT_PARTS = ['media', 'body', 'footer', 'empty', 'start', 'end'].map(
  (name) => `:where(cs-card,cs-sortable,cs-textarea)::part(${name})`,
);

const inheritsSizing = ({ style }: CSSStyleRule): boolean => style.boxSizing === 'inherit';

const found = new WeakMap<CSSStyleSheet, CSSStyleRule[]>();

/** The few rules of a style sheet that change what ours must say. */
function findRules(parent: CSSStyleSheet | CSSRule): CSSStyleRule[] {
  const rule = parent as CSSStyleRule & CSSImportRule;
  if (rule.selectorText) return WEAK.test(rule.selectorText) || inheritsSizing(rule) ? [rule] : [];
  try {
    return [...((rule.styleSheet ?? rule).cssRules ?? [])].flatMap(findRules);
  } catch {
    // A style sheet from another origin cannot be read.
    return [];
  }
}

function rulesFor(root: Root): string {
  const pageRules = [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => {
    if (!found.has(sheet)) found.set(sheet, findRules(sheet));
    return found.get(sheet)!;
  });
  // What a weak rule styles is left out, as our rule would win against it by coming last.
  const weak = pageRules.filter(({ selectorText }) => WEAK.test(selectorText));
  const rules = RESTORED.map(([property, selector]) => {
    const longhand = RegExp(`^${property.replace('-', '.*')}`);
    const styled = weak
      .filter(({ style }) => [...style].some((name) => longhand.test(name)))
      .map(({ selectorText }) => selectorText);
    return `${selector}:not(:where(${styled})){${property}:revert-layer}`;
  }).join('');
  const sizing = pageRules.some(inheritsSizing) ? `${SLOT_PARTS}{box-sizing:border-box}` : '';
  // A reset can only be rolled back from inside its own layer.
  return `@layer reset{${rules}${sizing}}@layer base{${rules}}${rules}`;
}

/** Roots with the same rules share a sheet. */
const sheetsIn = perWindow((): Record<string, CSSStyleSheet> => ({}));
const adopted = new WeakMap<Root, CSSStyleSheet>();

function adopt(root: Root): void {
  const top = root.firstElementChild;
  if (!top || !isInWindow(top)) return;
  const sheets = sheetsIn(top);
  const text = rulesFor(root);
  if (!sheets[text]) (sheets[text] = new (windowOf(top).CSSStyleSheet)()).replaceSync(text);
  const [last, next] = [adopted.get(root), sheets[text]];
  found.set(next, []);
  adopted.set(root, next);
  // Chromium is slow to change a document's sheets when it has many shadow roots.
  if (root.adoptedStyleSheets.includes(next)) return;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets.filter((sheet) => sheet !== last), next];
}

function onLoad({ target, currentTarget }: Event): void {
  if ((target as HTMLLinkElement).sheet) adopt(currentTarget as Root);
}

/** Keeps the outlines and spacing of the elements in `element`'s tree. Call it on connection. */
export function undoResets(element: Element): void {
  const root = element.getRootNode() as Root;
  // A simulated DOM may have no style sheets.
  if (!root.styleSheets || root.adoptedStyleSheets?.includes(adopted.get(root)!) !== false) return;
  adopt(root);
  root.addEventListener('load', onLoad, true);
}
