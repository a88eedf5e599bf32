// A placeholder keeps room for the dragged item, and shows it as a dashed box.
import {
  isTemporary,
  markTemporary,
  removeTemporary,
} from '../../compat/morphing/temporary-nodes.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import { childrenOf } from '../dom/elements.js';
import { isInlineRun, layoutSizeOf, px, styleOf } from '../dom/measure.js';
import type { ItemList } from '../list/item-list.js';
import { anonymize, cloneForShow, renderNow } from '../styles/clone.js';
import { holdStyles, undoAll, withoutTransitions, type Undo } from '../styles/hold-styles.js';
import { keepingLook } from '../styles/look.js';
import { override, readStyles, setImportant } from '../styles/override.js';
import type { BoxRules } from './box-rules.js';

export interface Placeholder {
  readonly element: HTMLElement;
  /** False once the page has removed the element, or a morph has made it a row. */
  isIntact(): boolean;
  /** Fills it with a tint, to say that the item would land there. */
  highlight(isOn: boolean): void;
  remove(): void;
}

const tint = (percent: number, accent = 'var(--_accent)'): string =>
  `color-mix(in srgb, ${accent} ${percent}%, transparent)`;
const dashesOf = (accent?: string): string => `1px dashed ${tint(45, accent)}`;
const fillOf = (accent?: string): string => `var(--cs-gap-color, ${tint(10, accent)})`;
const TRANSPARENT = 'rgba(0, 0, 0, 0)';

/** The accent follows the text colour, which a hollow element loses. This takes its parent's. */
function accentAround(element: Element): string {
  const { color } = styleOf(composedAncestors(element)[1] ?? element);
  return styleOf(element)
    .getPropertyValue('--_accent')
    .replace(/currentColor/gi, color);
}

/** What decides where a box lies in a block, flex or grid layout, and its outline. */
const COPIED = (
  'margin gridArea order alignSelf justifySelf cssFloat clear borderRadius ' +
  'transform transformOrigin translate rotate scale'
).split(' ');

/** A child's margin that collapses through the item takes room too. */
function outerMargin(model: HTMLElement, side: 'Top' | 'Bottom'): string {
  const child = side === 'Top' ? model.firstElementChild : model.lastElementChild;
  const edge = side === 'Top' ? 'top' : 'bottom';
  const touches = child?.getBoundingClientRect()[edge] === model.getBoundingClientRect()[edge];
  const own = styleOf(model)[`margin${side}`];
  return touches && parseFloat(own) >= 0 ? `max(${own},${styleOf(child)[`margin${side}`]})` : own;
}

/** An empty box that takes the same room as `model`. It is not inserted yet. */
export function createSpacer(
  model: HTMLElement,
  parent = model.parentElement,
  rules?: BoxRules,
): Placeholder {
  const tag = rules?.spacerTag ?? (parent?.matches('ul,ol,menu') ? 'li' : 'div');
  const element = markTemporary(document.createElement(tag));
  const { width, height } = layoutSizeOf(model);
  const isInline = styleOf(model).display.startsWith('inline');
  Object.assign(element.style, {
    // The page's rules for its rows would otherwise apply.
    all: 'unset',
    ...readStyles(model, COPIED),
    marginTop: outerMargin(model, 'Top'),
    marginBottom: outerMargin(model, 'Bottom'),
    display: isInline ? 'inline-block' : 'block',
    boxSizing: 'border-box',
    width: px(width),
    height: px(height),
    flex: 'none',
    verticalAlign: 'top',
    breakInside: 'avoid',
    // An outline would be painted again in every frame of a slide.
    border: dashesOf(),
    outlineOffset: '-1px',
    ...rules?.spacerStyles(dashesOf()),
  });
  element.ariaHidden = 'true';
  if (model.slot) element.slot = model.slot;
  return {
    element,
    isIntact: () => element.isConnected && isTemporary(element),
    highlight(isOn) {
      if (isTemporary(element)) element.style.backgroundColor = isOn ? fillOf() : '';
    },
    remove: () => removeTemporary(element),
  };
}

/** The outermost boxes inside an element, in its light and shadow DOM. */
function contentOf(parent: Element | ShadowRoot): Element[] {
  const { shadowRoot } = parent as Element;
  return [...childrenOf(parent), ...(shadowRoot ? childrenOf(shadowRoot) : [])].flatMap((child) =>
    styleOf(child).display === 'contents' ? contentOf(child) : child,
  );
}

/** Makes an element its own placeholder: it stays in the layout, and all that it shows is hidden. */
export function hollowOut(element: HTMLElement): Placeholder {
  // An inline wrapper around a block paints nothing, so the block has to show the gap.
  const [block, second] = isInlineRun(element) ? (contentOf(element) as HTMLElement[]) : [];
  if (block && !second && block.offsetWidth >= element.offsetWidth)
    return { ...hollowOut(block), element };
  const accent = accentAround(element);
  const color = fillOf(accent);
  const changes: (Undo | Animation)[] = [];
  let fill: Animation | undefined;
  withoutTransitions(element, () => {
    // Opacity, unlike visibility, leaves the focus where it is.
    const hidden = { opacity: 0 };
    changes.push(
      ...contentOf(element).map((child) => holdStyles(child, hidden)),
      ...['::before', '::after'].map((name) => holdStyles(element, hidden, name)),
      // A marker may have a colour of its own, and takes no opacity.
      holdStyles(element, { color: TRANSPARENT }, '::marker'),
      holdStyles(element, { textDecorationColor: TRANSPARENT, listStyleImage: 'none' }),
      holdStyles(element, {
        backgroundImage: 'none',
        textShadow: 'none',
        fill: 'none',
        stroke: 'none',
      }),
      holdStyles(element, {
        outline: dashesOf(accent),
        outlineOffset: '-1px',
        objectPosition: '-9999px 0',
      }),
      override([
        element,
        {
          color: TRANSPARENT,
          backgroundColor: TRANSPARENT,
          borderColor: TRANSPARENT,
          boxShadow: 'none',
        },
      ]),
    );
  });
  return {
    element,
    isIntact: () => element.isConnected,
    highlight(isOn) {
      fill?.cancel();
      if (isOn)
        fill = holdStyles(element, { backgroundImage: `linear-gradient(${color}, ${color})` });
    },
    remove() {
      fill?.cancel();
      withoutTransitions(element, () => undoAll(changes));
    },
  };
}

/** Inserts a clone of `model`. The page's CSS gives it the size that the item would have there. */
export function insertClone(
  model: HTMLElement,
  list: ItemList,
  before: Element | null,
): HTMLElement {
  const clone = cloneForShow(model);
  clone.style.animation = clone.style.transition = 'none';
  list.place(clone, before);
  renderNow(clone);
  // With `content-visibility: auto`, a new element has only its estimated size until the next frame.
  if (styleOf(clone).getPropertyValue('content-visibility') === 'auto')
    // eslint-disable-next-line floor/api -- The line above checks for it.
    setImportant(clone, { contentVisibility: 'visible', contain: 'content' });
  return clone;
}

/** Makes a placeholder of that clone. */
export function hollowOutClone(clone: HTMLElement): Placeholder {
  keepingLook(clone, () => anonymize(clone));
  const hollow = hollowOut(clone);
  return {
    ...hollow,
    isIntact: () => clone.isConnected && isTemporary(clone),
    remove() {
      removeTemporary(clone);
      hollow.remove();
    },
  };
}

/**
 * WebKitGTK 2.50 builds every row's box again when a list gains or loses a child, which takes a quarter
 * of a second at 10,000 rows. This can go when it builds only the new child's.
 */
export const isSpacerSlow = (list: ItemList | undefined): boolean => !!list?.isSlowToLayOut;
