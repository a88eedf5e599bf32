// How an element looks, as computed styles that can be compared and copied.
import { isHtml } from '../../dom/node-types.js';
import { childrenOf, isRendered, withDescendants } from '../dom/elements.js';
import { isPositionedAbsolutely, outerScaleOf, px, rectOf, styleOf } from '../dom/measure.js';
import type { Styles } from './hold-styles.js';
import { differences, readStyles, setImportant } from './override.js';

/** What an element paints, and how it lays out its content. */
const LOOK = (
  'color backgroundColor backgroundImage backgroundSize backgroundPosition backgroundRepeat ' +
  'borderWidth borderStyle borderColor borderRadius borderCollapse borderSpacing padding ' +
  'boxShadow opacity visibility overflow fill stroke objectFit listStyleType ' +
  'fontFamily fontSize fontStyle fontWeight lineHeight letterSpacing direction colorScheme ' +
  'textAlign textDecorationLine textOverflow textTransform whiteSpace overflowWrap ' +
  'flexFlow alignItems alignContent justifyContent justifyItems gap gridTemplateColumns'
).split(' ');

/** Where an element lies in its parent. */
const PLACEMENT = (
  'display position inset boxSizing width height minWidth minHeight maxWidth maxHeight margin ' +
  'flex gridArea order alignSelf justifySelf cssFloat clear verticalAlign transform rotate scale'
).split(' ');

/** What else draws an icon or a control. */
const DETAILS = (
  'outline outlineOffset translate maskImage maskSize maskPosition maskRepeat clipPath filter ' +
  'accentColor strokeWidth textShadow fontVariationSettings'
).split(' ');

const EVERYTHING = [...LOOK, ...PLACEMENT, ...DETAILS];

/** Reading styles is slow, so in a large item only the outermost elements are compared. */
const MOST_ELEMENTS = 150;

/** Matches the descendants of an element with those of its clone, from the outside in. */
function pairDescendants(original: Element, clone: Element): [Element, HTMLElement][] {
  const contentOf = (parent: Element): HTMLElement[] => [
    ...childrenOf(parent),
    ...(parent.shadowRoot ? childrenOf(parent.shadowRoot) : []),
  ];
  const pairs: [Element, HTMLElement][] = [[original, clone as HTMLElement]];
  for (const [from, to] of pairs) {
    if (pairs.length > MOST_ELEMENTS) break;
    const twins = contentOf(to);
    contentOf(from).forEach((child, index) => {
      if (twins[index]?.localName === child.localName) pairs.push([child, twins[index]]);
    });
  }
  return pairs.slice(1, MOST_ELEMENTS);
}

/** An animation reports `color(srgb …)` in another form, so holding it would seem to be blocked. */
const asRgb = (value: string): string =>
  value.replace(/^color\(srgb ([\d. ]+?)(?: \/ ([\d.]+))?\)$/, (color, text: string, alpha) => {
    const channels = text.split(' ').map((channel) => Math.round(Number(channel) * 255));
    if (Math.max(...channels) > 255) return color;
    return alpha ? `rgba(${channels.join(', ')}, ${alpha})` : `rgb(${channels.join(', ')})`;
  });

export function readLook(element: Element): Styles {
  const look = readStyles(element, LOOK);
  for (const name of ['color', 'backgroundColor', 'borderColor']) look[name] = asRgb(look[name]!);
  return look;
}

/** The `content` of an element's `::before` and `::after`. */
export const generatedContentOf = (element: Element): string =>
  ['::before', '::after'].map((name) => getComputedStyle(element, name).content).join();

/** Gives a clone the custom properties that its original inherits, where the browser lists them. */
export function copyCustomProperties(original: Element, clone: HTMLElement): void {
  const [from, to] = [styleOf(original), styleOf(clone)];
  const differing = [...from].filter(
    (name) => name.startsWith('--') && from.getPropertyValue(name) !== to.getPropertyValue(name),
  );
  for (const name of differing) clone.style.setProperty(name, from.getPropertyValue(name));
}

/** A menu or a dialog that is open lies over the page, and is no part of the row. */
const isOverPage = (element: Element): boolean => element.matches(':popover-open,:modal');

/**
 * What a row holds may be positioned against something outside it. Once the row is lifted, that is
 * positioned against the row. These styles keep each such element where it is on the row.
 */
export function strayContentOf(row: Element): Map<Element, Styles> {
  const isStray = (each: Element): boolean =>
    isHtml(each) &&
    isPositionedAbsolutely(each) &&
    isRendered(each) &&
    !isOverPage(each) &&
    !row.contains(each.offsetParent);
  const stylesFor = (stray: Element): Styles => {
    const [box, outer, scale] = [rectOf(stray), rectOf(row), outerScaleOf(row)];
    return {
      left: px((box.x - outer.x) / scale - row.clientLeft),
      top: px((box.y - outer.y) / scale - row.clientTop),
      right: 'auto',
      bottom: 'auto',
      width: px(box.width / scale),
      height: px(box.height / scale),
      boxSizing: 'border-box',
      margin: '0px',
      transform: 'none',
      translate: 'none',
    };
  };
  const strays = withDescendants(row).slice(1, MOST_ELEMENTS).filter(isStray);
  return new Map(strays.map((stray) => [stray, stylesFor(stray)]));
}

/** No style can create a `::before` or an `::after`, so an element stands for one that is lost. */
function copyGeneratedContent(original: Element, twin: HTMLElement, names: string[]): void {
  for (const side of ['before', 'after']) {
    const style = getComputedStyle(original, `::${side}`);
    const text = /^"(.*?)"(?: \/ ".*")?$/.exec(style.content)?.[1];
    if (text === undefined || getComputedStyle(twin, `::${side}`).content !== 'none') continue;
    const box = document.createElement('span');
    box.textContent = text.replace(/\\(["\\])/g, '$1');
    setImportant(box, readStyles(original, names, `::${side}`));
    twin[side === 'before' ? 'prepend' : 'append'](box);
  }
}

/** Makes a clone's content look like its original's, though other rules match it where it is. */
export function copyContentLook(original: Element, clone: Element): void {
  const pairs = pairDescendants(original, clone);
  // An entry animation would play again in the clone.
  for (const [, twin] of pairs) setImportant(twin, { animation: 'none', transition: 'none' });
  // If the page has hidden the original, its content has inherited that.
  const isHidden = styleOf(original).visibility !== 'visible';
  const names = EVERYTHING.filter((name) => !isHidden || name !== 'visibility');
  const strays = strayContentOf(original);
  const patches = pairs.map(([from, twin]): Styles => {
    if (isOverPage(from)) return { display: 'none' };
    const wanted = readStyles(from, names);
    const patch = { ...differences(wanted, readStyles(twin, names)), ...strays.get(from) };
    // A custom element may yet fade itself in by script.
    return from.shadowRoot ? { ...patch, opacity: wanted.opacity! } : patch;
  });
  pairs.forEach(([, twin], index) => setImportant(twin, patches[index]!));
  for (const [from, twin] of [[original, clone], ...pairs] as const) {
    copyGeneratedContent(from, twin as HTMLElement, names);
    const { scrollLeft, scrollTop } = from;
    if (scrollLeft || scrollTop)
      twin.scrollTo({ left: scrollLeft, top: scrollTop, behavior: 'instant' });
  }
}

/** Runs a change to a connected clone's attributes, and keeps the styles that they gave it. */
export function keepingLook(clone: HTMLElement, change: () => void): void {
  const affected = withDescendants(clone).slice(0, MOST_ELEMENTS) as HTMLElement[];
  const display = styleOf(clone).display;
  // While it is not displayed, a computed width is still `auto` or `50%`, and not a number of pixels.
  const { cssText } = clone.style;
  setImportant(clone, { display: 'none' });
  const before = affected.map((element) => readStyles(element, EVERYTHING));
  change();
  const after = affected.map((element) => readStyles(element, EVERYTHING));
  clone.style.cssText = cssText;
  affected.forEach((element, index) =>
    setImportant(element, differences(before[index]!, after[index]!)),
  );
  if (styleOf(clone).display !== display) setImportant(clone, { display });
}
