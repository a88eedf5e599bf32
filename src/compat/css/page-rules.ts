// Reads from the page's style sheets what our own rules for the page depend on.
import type { Root } from '../../dom/link-watcher.js';
import { windowOf } from '../../dom/windows.js';

export interface PageRules {
  /** The full names of the page's cascade layers, in the order in which it declares them. */
  layers: string[];
  /** The layers that have a rule for all elements. */
  resetLayers: string[];
  /** The rules that are not resets, but may be no more specific than one. */
  weak: CSSStyleRule[];
  /** Whether it has a rule such as `* { box-sizing: inherit }`. */
  inheritsSizing: boolean;
  /** How many of its sheets are from another origin, and so cannot be read. */
  unreadable: number;
}

/** The layers that frameworks put their resets in. */
export const USUAL_LAYERS = ['reset', 'base'];

/** Selectors such as `:where(.row)` and `main > *`. */
const WEAK = /(^|, )\*?:where\(|[^,] \*(,|$)/;
const UNIVERSAL = /(^|, )\*(,|$)/;
/** A list of tags such as `:where(h1, h2, p)`. */
const TEXT_TAGS = /^:where\((?=.*\b(p|h\d)\b)[a-z\d, ]+\)$/;

/** Whether a selector takes in an element that it knows nothing about, as a reset's does. */
function matchesAnything(selector: string): boolean {
  try {
    return document.createElement('any-element').matches(selector);
  } catch {
    // A selector with a namespace prefix is valid only in its own sheet.
    return false;
  }
}

const noRules = (): PageRules => ({
  layers: [],
  resetLayers: [],
  weak: [],
  inheritsSizing: false,
  unreadable: 0,
});

function readStyleRule(rule: CSSStyleRule, layer: string | null, found: PageRules): void {
  const { selectorText } = rule;
  const isWeak = WEAK.test(selectorText);
  const isReset = isWeak
    ? TEXT_TAGS.test(selectorText) || matchesAnything(selectorText)
    : UNIVERSAL.test(selectorText);
  if (isReset && layer) found.resetLayers.push(layer);
  if (isWeak && !isReset) found.weak.push(rule);
  found.inheritsSizing ||= rule.style.boxSizing === 'inherit';
}

type AnyRule = CSSStyleRule & CSSImportRule & CSSLayerBlockRule & CSSLayerStatementRule;

/** `layer` is empty outside all layers, and null in one that has no name to refer to it by. */
function read(parent: CSSStyleSheet | CSSRule, layer: string | null, found: PageRules): void {
  const rule = parent as AnyRule;
  if (rule.selectorText) return readStyleRule(rule, layer, found);
  const declare = (name: string): string | null => {
    const fullName = name && layer !== null ? (layer ? `${layer}.${name}` : name) : null;
    if (fullName) found.layers.push(fullName);
    return fullName;
  };
  rule.nameList?.forEach(declare);
  const ownName = rule.constructor.name === 'CSSLayerBlockRule' ? rule.name : rule.layerName;
  const inner = typeof ownName === 'string' ? declare(ownName) : layer;
  try {
    for (const child of (rule.styleSheet ?? rule).cssRules ?? []) read(child, inner, found);
  } catch {
    found.unreadable++;
  }
}

const cache = new WeakMap<CSSStyleSheet, { count: number; first?: CSSRule; found: PageRules }>();

function rulesIn(sheet: CSSStyleSheet): PageRules {
  let rules: CSSRuleList;
  try {
    rules = sheet.cssRules;
  } catch {
    return { ...noRules(), unreadable: 1 };
  }
  const last = cache.get(sheet);
  // A script may have added rules since, or replaced them all.
  if (last?.count === rules.length && last.first === rules[0]) return last.found;
  const found = noRules();
  read(sheet, '', found);
  cache.set(sheet, { count: rules.length, first: rules[0], found });
  return found;
}

/**
 * Finds the usual layers in sheets that cannot be read. A layer that is declared already loses to a
 * new one, even if the new one is named first.
 */
function probeLayers(root: Root, pageSheets: CSSStyleSheet[]): string[] {
  const top = root.firstElementChild!;
  const probe = new (windowOf(top).CSSStyleSheet)();
  const rule = (name: string, value: string): string =>
    `:root,:host>:first-child{--_cs-has-${name}:${value}}`;
  probe.replaceSync(
    USUAL_LAYERS.map(
      (name) => `@layer{${rule(name, 'yes')}}@layer ${name}{${rule(name, 'no')}}`,
    ).join(''),
  );
  const adopted = [...root.adoptedStyleSheets];
  root.adoptedStyleSheets = [...pageSheets, probe];
  const style = getComputedStyle(top);
  const layers = USUAL_LAYERS.filter(
    (name) => style.getPropertyValue(`--_cs-has-${name}`) === 'yes',
  );
  root.adoptedStyleSheets = adopted;
  return layers;
}

/** A probe restyles the page, so it is repeated only when an unreadable sheet has come or gone. */
const probed = new WeakMap<Root, { unreadable: number; layers: string[] }>();

/** Reads the sheets of a root that has an element in it. `adopted` are those that the page adopted. */
export function readPageRules(root: Root, adopted: CSSStyleSheet[]): PageRules {
  // WebKitGTK 2.50 also lists the adopted sheets here, and so ours.
  const linked = [...root.styleSheets].filter(({ ownerNode }) => ownerNode);
  const all = [...linked, ...adopted].filter(({ disabled }) => !disabled).map(rulesIn);
  const layers = all.flatMap((each) => each.layers);
  const unreadable = all.reduce((sum, each) => sum + each.unreadable, 0);
  if (probed.get(root)?.unreadable !== unreadable) {
    const hidden = unreadable ? probeLayers(root, adopted) : [];
    probed.set(root, { unreadable, layers: hidden.filter((name) => !layers.includes(name)) });
  }
  return {
    layers: [...probed.get(root)!.layers, ...layers],
    resetLayers: all.flatMap((each) => each.resetLayers),
    weak: all.flatMap((each) => each.weak),
    inheritsSizing: all.some((each) => each.inheritsSizing),
    unreadable,
  };
}

/** A new layer would outrank the page's. Inside the page's first one, it is below them all. */
export function inLowestLayer(layers: string[], rules: string): string {
  if (!rules) return '';
  if (!layers.length) return `@layer{${rules}}`;
  const lowest = layers.reduce((outer, name) => (name.startsWith(`${outer}.`) ? name : outer));
  return `@layer ${lowest}{@layer{${rules}}}`;
}
