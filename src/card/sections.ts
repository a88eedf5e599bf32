// Gives each section of a card a class that says whether it shows anything, because CSS cannot tell.
// The template cannot do it either: it must be the same on a server, where the children are unknown.
//
// - `shown`: it has visible content.
// - `blank`: its content is hidden or has no size. It stays in the layout to notice a change.
// - `empty`: it has no content.
//
// The DOM gives a first answer at once, with no layout. A ResizeObserver then corrects it where CSS
// hides the content. All cards share the observers, which makes mounting cheaper.
import { isElement, isVisibleText } from '../dom/node-types.js';
import { batchPerFrame, isInWindow, perWindow } from '../dom/windows.js';
import { isShown, isVisibleSize } from './is-shown.js';
import { styleWrappedMedia } from './wrapped-media.js';

const cardRoots = new WeakSet<Node>();
/** Whether a slotted node was shown when it was last measured. */
const measured = new WeakMap<Node, boolean>();
const observedFor = new WeakMap<Element, { elements: Element[]; observer: ResizeObserver }>();
const observedBy = new WeakMap<Element, HTMLElement>();
/** The sections that could not be measured, because their card was not rendered. */
const unmeasured = new WeakSet<Element>();
/** Changing a size during a ResizeObserver's callback would cause a loop error. */
const markInNextFrame = batchPerFrame<HTMLElement>((sections) => sections.forEach(markSection));
let mutations: MutationObserver | undefined;
/** Simulated DOMs, as in unit tests, have no ResizeObserver. */
const resizesIn = perWindow((view) => view.ResizeObserver && new view.ResizeObserver(onResize));

/** Keeps a card's sections marked as its content changes. */
export function watchSections(root: ShadowRoot): void {
  cardRoots.add(root);
  root.addEventListener('slotchange', markSectionOf);
  watchChildren(root.host);
}

/** Call this after each render, and when the card is connected or disconnected. */
export function markSections(root: ShadowRoot): void {
  // The sections have ids. The <style> that a server adds does not.
  for (let child = root.firstElementChild; child; child = child.nextElementSibling)
    if (child.id) markSection(child as HTMLElement);
}

function watchChildren(parent: Node): void {
  mutations ??= new MutationObserver((records) => records.forEach(markSectionOf));
  // Frameworks fill an empty text node in place, which fires no `slotchange`.
  mutations.observe(parent, { subtree: true, characterData: true, attributeFilter: ['hidden'] });
}

function markSectionOf({ target }: Event | MutationRecord): void {
  measured.delete(target as Node);
  // The node may reach a card through the slots of other elements.
  let node = target as HTMLElement | null;
  while (node && !cardRoots.has(node.getRootNode())) node = node.assignedSlot;
  if (node) markSection(node.closest('#header') ?? node);
}

function slottedIn(section: HTMLElement): Node[] {
  const nodesIn = (slot: Element | null): Node[] =>
    (slot as HTMLSlotElement).assignedNodes({ flatten: true });
  if (section.id !== 'header') return nodesIn(section);
  const actions = section.lastElementChild!;
  return nodesIn(actions.previousElementSibling).concat(nodesIn(actions));
}

const isContent = (node: Node): boolean => isElement(node) || isVisibleText(node);

/** An empty branch of a tree hides itself. */
const isLikelyHidden = (element: Element): boolean =>
  element.matches('[hidden], template, script, style, dialog, [popover]') ||
  (!element.firstElementChild && element.matches('cs-tree cs-sortable cs-sortable'));

const seemsShown = (node: Node): boolean =>
  isElement(node) ? (measured.get(node) ?? !isLikelyHidden(node)) : isVisibleText(node);

function markSection(section: HTMLElement): void {
  const { id } = section;
  const nodes = slottedIn(section);
  const first = nodes.find(isContent);
  const lead = nodes.find(seemsShown);
  const hasToggle = id === 'header' && section.childElementCount > 2;
  const className = lead || hasToggle ? 'shown' : first ? 'blank' : 'empty';
  if (section.className !== className) section.className = className;
  if (id === 'body') section.setAttribute('data-lead', lead?.nodeName ?? '');
  if (id === 'media') nodes.filter(isElement).forEach(styleWrappedMedia);

  const parent = nodes[0]?.parentNode;
  if (parent && parent !== (section.getRootNode() as ShadowRoot).host) watchChildren(parent);

  const toObserve: Element[] = [];
  if (first && isElement(first) && isInWindow(section) && !section.hidden) {
    toObserve.push(first);
    if (lead && lead !== first && isElement(lead)) toObserve.push(lead);
    // An element that is inline, boxless or hidden reports no size, so the section is observed too.
    if (lead !== first || measured.has(first) || unmeasured.has(section)) toObserve.push(section);
  }
  observe(section, toObserve);
}

function observe(section: HTMLElement, elements: Element[]): void {
  const previous = observedFor.get(section);
  const observer = (previous || elements.length) && resizesIn(section);
  if (!observer) return;
  for (const element of previous?.elements ?? []) {
    const stays = previous!.observer === observer && elements.includes(element);
    // An element that has moved to another card is now observed for that card.
    if (stays || observedBy.get(element) !== section) continue;
    previous!.observer.unobserve(element);
    observedBy.delete(element);
  }
  for (const element of elements) {
    if (observedBy.get(element) !== section) observer.observe(element);
    observedBy.set(element, section);
  }
  observedFor.set(section, { elements, observer });
}

function onResize(entries: ResizeObserverEntry[]): void {
  for (const { target, contentRect } of entries) {
    const section = observedBy.get(target);
    const seemedShown = target === section ? section.className === 'shown' : seemsShown(target);
    const isAsExpected = seemedShown && isVisibleSize(contentRect.width, contentRect.height);
    if (section && (!isAsExpected || unmeasured.has(section))) measure(section);
  }
}

function measure(section: HTMLElement): void {
  if (!section.offsetWidth) {
    if (!unmeasured.has(section)) markInNextFrame(section);
    unmeasured.add(section);
    return;
  }
  unmeasured.delete(section);
  for (const node of slottedIn(section).filter(isElement)) {
    // The card itself gives padding to a <div> in the footer, even to an empty one.
    const shown = isShown(node, section.id === 'footer');
    if (shown !== measured.get(node)) markInNextFrame(section);
    measured.set(node, shown);
    if (shown) return;
  }
}
