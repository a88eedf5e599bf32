// Overrides that hold even against the page's `!important` rules.
import { isWebKit } from '../../compat/browsers/is-webkit.js';
import { holdStyles, type Styles, type Undo } from './hold-styles.js';

/** An element's `style` attribute before and after the overrides that are written into it. */
interface InlineRecord {
  original: string | null;
  written: string | null;
  layers: Set<Styles>;
}

const records = new WeakMap<Element, InlineRecord>();

const toKebabCase = (name: string): string =>
  name === 'cssFloat' ? 'float' : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Writes styles into the `style` attribute, where nothing of the page's can outrank them. */
export function setImportant(element: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) {
    element.style.setProperty(toKebabCase(name), value, 'important');
  }
}

function setStyleText(element: HTMLElement, text: string | null): void {
  // A strict content security policy allows this, and forbids setting the attribute.
  element.style.cssText = text ?? '';
  if (element.getAttribute('style') === text) return;
  if (text === null) element.removeAttribute('style');
  else element.setAttribute('style', text);
}

/** Changes the layers, and writes the attribute again from the page's own styles. */
function editLayers(element: HTMLElement, edit: (layers: Set<Styles>) => void): void {
  const current = element.getAttribute('style');
  const record = records.get(element) ?? { original: current, written: current, layers: new Set() };
  if (current === record.written) setStyleText(element, record.original);
  else {
    // The page has written to the attribute meanwhile, so only our own properties are put back.
    const { style } = document.createElement('div');
    style.cssText = record.original ?? '';
    for (const name of [...record.layers].flatMap(Object.keys).map(toKebabCase)) {
      if (!element.style.getPropertyPriority(name)) continue;
      element.style.setProperty(
        name,
        style.getPropertyValue(name),
        style.getPropertyPriority(name),
      );
    }
    record.original = element.getAttribute('style');
  }
  edit(record.layers);
  for (const styles of record.layers) setImportant(element, styles);
  record.written = element.getAttribute('style');
  if (record.layers.size) records.set(element, record);
  else records.delete(element);
}

/** Overrides styles in the `style` attribute, for those that an animation cannot hold. */
export function overrideInline(element: HTMLElement, styles: Styles): Undo {
  editLayers(element, (all) => all.add(styles));
  return () => editLayers(element, (all) => all.delete(styles));
}

/** Takes out of a clone the overrides that were written into its original. */
export function removeOverrides(original: Element, clone: Element): void {
  const record = records.get(original);
  if (record) (clone as HTMLElement).style.cssText = record.original ?? '';
}

export function readStyles(element: Element, names: readonly string[], pseudo?: string): Styles {
  const style = getComputedStyle(element, pseudo) as unknown as Styles;
  return Object.fromEntries(names.map((name) => [name, style[name]!]));
}

/** Those of the `wanted` styles that are not the same in `actual`. */
export const differences = (wanted: Styles, actual: Styles): Styles =>
  Object.fromEntries(Object.entries(wanted).filter(([name, value]) => value !== actual[name]));

/**
 * WebKitGTK 2.50 lets a new animation win over `!important` until something else changes the element's
 * style, so a block would go unnoticed. It can go when the pick-up tests pass there without it.
 */
function restyleInWebKit(element: HTMLElement): void {
  if (!isWebKit()) return;
  const undo = overrideInline(element, { '--_restyle': '1' });
  undo();
}

/** Lengths are rounded when they are read back. */
const isSame = (wanted: string, actual: string): boolean =>
  wanted === actual ||
  (/^\S+px$/.test(actual) && Math.abs(parseFloat(wanted) - parseFloat(actual)) < 0.5);

/**
 * Holds styles, and writes those that an `!important` rule blocks into the `style` attribute. Give
 * values in their computed form (`0px`, not `0`), as a block is noticed by reading them back.
 */
export function override(...changes: [element: HTMLElement, styles: Styles][]): Undo {
  const held = changes.map(([element, styles]) => holdStyles(element, styles));
  for (const [element] of changes) restyleInWebKit(element);
  const layers = changes.flatMap(([element, styles]) => {
    const actual = readStyles(element, Object.keys(styles));
    const blocked = Object.entries(styles).filter(([name, value]) => !isSame(value, actual[name]!));
    return blocked.length ? { element, styles: Object.fromEntries(blocked) } : [];
  });
  const written = layers.map(({ element, styles }) => overrideInline(element, styles));
  return () => {
    for (const animation of held) animation.cancel();
    for (const undo of written) undo();
  };
}
