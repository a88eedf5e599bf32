// The dragged item's node stays where it is until the drop, so rules such as `+` and `:nth-child()`
// still count it. This works out what they will give each row after the drop.
import { childrenOf } from '../dom/elements.js';
import { cloneForSelectors } from '../styles/clone.js';
import type { Styles, Undo } from '../styles/hold-styles.js';
import { isOutOfFlow } from '../styles/out-of-flow.js';
import { differences, override, readStyles, setImportant } from '../styles/override.js';

const PROPERTIES = (
  'margin padding borderWidth borderStyle borderColor borderRadius backgroundColor width height ' +
  'flex gridArea alignSelf justifySelf cssFloat clear transform rotate'
).split(' ');

/** The styles that empty clones of these elements get in this order, in a hidden clone of their parent. */
function stylesInOrder(parent: HTMLElement, elements: Element[]): Styles[] {
  const twin: HTMLElement & { performUpdate?(): void } = cloneForSelectors(parent);
  const clones = elements.map((element) => cloneForSelectors(element));
  setImportant(twin, { display: 'none' });
  twin.append(...clones);
  parent.after(twin);
  // Children have styles only once the slot for them has been rendered.
  twin.performUpdate?.();
  const styles = clones.map((clone) => readStyles(clone, PROPERTIES));
  twin.remove();
  return styles;
}

export interface Replacement {
  placeholder: HTMLElement;
  /** The item that it stands for, if it is a spacer, which the page's selectors do not match. */
  model?: HTMLElement;
}

/** Styles the children of `parent` as if those that are out of the flow were not there. */
export function restyleWithoutLifted(parent: HTMLElement, replacement?: Replacement): Undo {
  const children = childrenOf(parent);
  const staying = children.filter((child) => !isOutOfFlow(child));
  const modelOf = (child: HTMLElement): HTMLElement =>
    (child === replacement?.placeholder && replacement.model) || child;
  const now = stylesInOrder(parent, children);
  const afterDrop = stylesInOrder(parent, staying.map(modelOf));
  const changes = staying.map((child, index): [HTMLElement, Styles] => [
    child,
    differences(afterDrop[index]!, now[children.indexOf(modelOf(child))]!),
  ]);
  // A placeholder keeps its own colours.
  for (const [child, styles] of changes) {
    if (child !== replacement?.placeholder) continue;
    for (const name of ['backgroundColor', 'borderColor']) delete styles[name];
  }
  return override(...changes.filter(([, styles]) => Object.keys(styles).length));
}
