// A stand-in travels in place of an item that has to stay where it is.
import { isTemporary, markTemporary } from '../../compat/morphing/temporary-nodes.js';
import { isHtml, isShadowRoot } from '../../dom/node-types.js';
import { childrenOf, isRendered, isVisible, rootOf, withDescendants } from '../dom/elements.js';
import { isInlineRun, rectOf, styleOf } from '../dom/measure.js';
import { isSameRect } from '../geometry/rects.js';
import type { Participant } from '../model/participants.js';
import { neighboursOf, watchBoxes } from '../motion/neighbours.js';
import { boxRulesOf } from '../room/box-rules.js';
import { anonymize, cloneForShow, renderNow } from '../styles/clone.js';
import { withoutTransitions, type Styles } from '../styles/hold-styles.js';
import { copyContentLook, copyCustomProperties, generatedContentOf } from '../styles/look.js';
import { setImportant } from '../styles/override.js';
import { appearanceOf, liftedLookOf, ownAppearanceOf, type Appearance } from './appearance.js';
import { FloatingElement } from './floating-element.js';

/** What a preview keeps of its item, whatever the page's rules for a lifted item say. */
const KEPT_LOOK = [
  'color',
  'backgroundColor',
  'borderWidth',
  'borderStyle',
  'borderColor',
  'padding',
];

const hasGeneratedContent = (item: Element): boolean =>
  withDescendants(item).some((each) => generatedContentOf(each) !== 'none,none');

/** The top layer makes a block of everything. This keeps a line of text where it was in its box. */
export const CENTRED_BLOCK = { display: 'block', alignContent: 'unsafe center' };

function displayStylesFor(item: Element, source: Participant): Styles {
  if (!isHtml(item)) return { display: 'block' };
  const ownStyles = boxRulesOf(source, item)?.floatingStyles(item);
  return ownStyles ?? (isInlineRun(item) ? CENTRED_BLOCK : { display: styleOf(item).display });
}

/** Only an HTML element can be a popover, so an SVG one gets a frame. */
function frameSvg(clone: SVGGraphicsElement, item: SVGGraphicsElement): HTMLElement {
  const frame = markTemporary(document.createElement('div'));
  let picture: SVGElement = clone;
  if (item.ownerSVGElement) {
    const { x, y, width, height } = item.getBBox();
    picture = document.createElementNS(item.namespaceURI, 'svg') as SVGElement;
    picture.setAttribute('viewBox', [x, y, width, height].join(' '));
    picture.append(clone);
    clone.removeAttribute('transform');
  }
  // The frame has the item's border, padding and background.
  const bare = { display: 'block', border: 'none', background: 'none', transform: 'none' };
  const filling = { margin: '0', padding: '0', width: '100%', height: '100%', minHeight: '0' };
  setImportant(picture as Element as HTMLElement, { ...bare, ...filling, rotate: 'none' });
  frame.inert = true;
  frame.append(picture);
  return frame;
}

/** The clone is at the end of the list, where it would get the next number. */
function copyNumber(item: HTMLElement, clone: HTMLElement): void {
  const own = styleOf(item).counterIncrement;
  const counter = own === 'none' ? getComputedStyle(item, '::before').counterIncrement : own;
  const parent = item.parentElement;
  const isInOrderedList = item.matches('ol > li');
  if (!parent || (counter === 'none' && !isInOrderedList)) return;
  const shown = childrenOf(parent).filter((each) => !isTemporary(each) && isRendered(each));
  const index = shown.indexOf(item);
  if (isInOrderedList && !item.hasAttribute('value'))
    clone.setAttribute('value', String((parent as HTMLOListElement).start + index));
  // An element's own increment comes before it is set, and that of its `::before` comes after.
  if (counter !== 'none')
    setImportant(clone, {
      counterSet: `${counter.split(' ')[0]} ${index + Number(own !== 'none')}`,
    });
}

/** The end of the source's tree, where nothing that the page styles by position should be. */
function lastResortFor({ host }: Participant): Element | ShadowRoot {
  const root = rootOf(host);
  return isShadowRoot(root) && isVisible(root.host) ? root : host.ownerDocument.body;
}

/** Makes the element the item's last sibling and lifts it, unless either is then styled differently. */
function liftBeside(
  item: Element,
  element: HTMLElement,
  appearance: Appearance,
): FloatingElement | undefined {
  const parent = item.parentElement!;
  return withoutTransitions(parent, (stopTransitions) => {
    const last = parent.lastElementChild!;
    const parentRect = rectOf(parent);
    const isUndisturbed = watchBoxes([last, ...neighboursOf(last)]);
    parent.append(element);
    const floating = new FloatingElement(element, appearance);
    stopTransitions();
    const isAlike = isRendered(element) && generatedContentOf(element) === generatedContentOf(item);
    const fits = isAlike && floating.isFree && isUndisturbed();
    if (fits && isSameRect(parentRect, rectOf(parent))) return floating;
    element.remove();
    floating.putDown();
    return undefined;
  });
}

/** Lifts a clone that looks like the item. `lastSeen` is for an item that the page has hidden. */
export function liftClone(
  item: HTMLElement,
  source: Participant,
  lastSeen?: Pick<Appearance, 'size' | 'scale'>,
): FloatingElement {
  const { list } = source;
  const parent = item.parentElement;
  const isShown = isVisible(item);
  const isSvg = !isHtml(item as unknown);
  const appearance = appearanceOf(item);
  if (!isShown) Object.assign(appearance, { size: undefined }, lastSeen);
  const display = displayStylesFor(item, source);
  if (display.width) appearance.size = undefined;
  if (isSvg) appearance.contentOffset = undefined;

  const clone = cloneForShow(item, source.group?.branchOf(item)?.list.parent);
  anonymize(clone);
  copyNumber(item, clone);
  const element = isSvg ? frameSvg(clone as never, item as never) : clone;
  setImportant(element, { ...display, animation: 'none' });
  if (isInlineRun(item)) setImportant(element, appearance.transforms);
  if (display.alignContent) appearance.look.alignContent = display.alignContent;

  // Beside the item, the page's rules for it match the clone too, its `::before` included.
  const isTooSlow = list?.isSlowToLayOut && !hasGeneratedContent(item);
  const mayJoinItem = parent && isShown && !list?.forbidsTemporaryChildren && !isTooSlow;
  let floating = mayJoinItem ? liftBeside(item, element, appearance) : undefined;
  if (!floating) {
    element.removeAttribute('slot');
    // Nodes come and go at the end of the page, which changes the rules that match by position.
    setImportant(
      element,
      Object.fromEntries(KEPT_LOOK.map((name) => [name, appearance.look[name]!])),
    );
    lastResortFor(source).append(element);
    copyCustomProperties(item, element);
    floating = new FloatingElement(element, { ...appearance, liftedLook: liftedLookOf(item) });
  }
  renderNow(clone);
  copyContentLook(item, clone);
  return floating;
}

/** Lifts the element that the page's `preview` function returned. */
export function liftCustom(element: HTMLElement, source: Participant): FloatingElement {
  const standIn = element.isConnected ? cloneForShow(element) : markTemporary(element);
  if (standIn !== element) anonymize(standIn);
  standIn.inert = true;
  lastResortFor(source).append(standIn);
  return new FloatingElement(standIn, ownAppearanceOf(standIn));
}
