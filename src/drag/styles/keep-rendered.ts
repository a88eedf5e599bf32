import { isWebKit } from '../../compat/browsers/is-webkit.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import { styleOf } from '../dom/measure.js';
import { undoAll, type Styles, type Undo } from './hold-styles.js';
import { overrideInline } from './override.js';

/**
 * With `content-visibility: auto`, WebKitGTK 2.50 skips an element that is out of view even if the
 * focus and a popover are inside it, which ends a drag by keys. This keeps those around `element`
 * rendered, and as contained as they were. It can go when the content-visibility tests pass without it.
 */
export function keepRendered(element: Element): Undo {
  const skippable = (isWebKit() ? composedAncestors(element) : []).filter(
    (each) => styleOf(each).getPropertyValue('content-visibility') === 'auto',
  );
  const stylesFor = (each: Element): Styles => ({
    // eslint-disable-next-line floor/api -- The filter above checks for it.
    contentVisibility: 'visible',
    ...(styleOf(each).contain === 'none' && { contain: 'content' }),
  });
  // An animation would change the computed value, and WebKit would go on skipping the content.
  const changes = skippable.map((each) => overrideInline(each as HTMLElement, stylesFor(each)));
  return () => undoAll(changes);
}
