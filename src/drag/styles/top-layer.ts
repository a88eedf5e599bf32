// Shows an element in the top layer, as a popover that the page does not notice.
import { css } from 'lit';
import { addDefaultRule } from '../../compat/css/resets.js';
import { isHtml } from '../../dom/node-types.js';
import { mute } from '../dom/listen.js';
import type { Undo } from './hold-styles.js';

/** The page's hook for styling what travels. */
export const LIFTED = 'data-cs-lifted';

/** Tells our popovers from the page's. */
const FLOATING = 'data-cs-floating';

/** The page's rules for `::backdrop` are meant for its dialogs. */
const styles = css`
  [data-cs-floating]::backdrop {
    display: none !important;
  }
`;

/** The last `toggle` event comes in a task of its own, after the popover has closed. */
const TOGGLE_DELAY = 100;

/** An element that opens and closes by itself has a use of its own for the popover's events. */
export const canEnterTopLayer = (element: Element): boolean =>
  isHtml(element) && !element.matches('details,dialog,[popover]');

function hasVisibleBackdrop(element: Element): boolean {
  const style = getComputedStyle(element, '::backdrop');
  // eslint-disable-next-line floor/api -- Without it, the backdrop is hidden to be safe.
  const effects = [style.backgroundImage, style.backdropFilter, style.animationName];
  return !/^rgba\(.*, 0\)$/.test(style.backgroundColor) || effects.some((each) => each !== 'none');
}

export function showInTopLayer(element: HTMLElement): Undo {
  const muting = mute(element, ['beforetoggle', 'toggle']);
  element.setAttribute(FLOATING, '');
  element.popover = 'manual';
  // A popover focuses its `autofocus` field as it opens, unless that is inert.
  const blocksFocus = !element.inert && element.matches('[autofocus],:has([autofocus])');
  if (blocksFocus) element.inert = true;
  element.showPopover();
  if (blocksFocus) element.inert = false;
  // A new style sheet is slow on a large page, so it is added only where it is needed.
  if (hasVisibleBackdrop(element)) addDefaultRule(element, styles.cssText);
  return () => {
    for (const name of ['popover', FLOATING]) element.removeAttribute(name);
    setTimeout(() => muting.abort(), TOGGLE_DELAY);
  };
}

/** A popover closes when the page moves or removes it. */
export const isInTopLayer = (element: Element): boolean => element.matches(':popover-open');

/** Removes from a clone the attributes that its original has only while it is lifted. */
export function removeLiftAttributes(clone: Element): void {
  for (const name of ['popover', FLOATING, LIFTED]) clone.removeAttribute(name);
}
