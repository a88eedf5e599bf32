// The picture that the browser shows under the pointer, also outside the window. It cannot change
// during the drag.
import { minus, type Point } from '../../geometry/rects.js';
import type { DraggedItems } from '../../model/dragged-items.js';
import { SourceView } from '../../preview/source-view.js';
import { holdStyles } from '../../styles/hold-styles.js';

export interface Picture {
  isBlank: boolean;
  /** The browser takes the picture after `dragstart`. What posed for it leaves in the next task, or with this. */
  remove(): void;
}

/** A browser shows an icon of its own for an element that paints nothing at all. */
function addBlank(host: HTMLElement): HTMLElement {
  const blank = host.shadowRoot!.appendChild(host.ownerDocument.createElement('div'));
  blank.style.cssText = 'position: fixed; inset: 0 auto auto 0; padding: 1px; background: #8881';
  return blank;
}

/**
 * The picture is of our preview, which has a background. A `preview` function that has nothing for the
 * world outside gets a blank one, and so can go on changing what is shown within the page.
 */
export function setDragPicture(
  transfer: DataTransfer,
  dragged: DraggedItems,
  pointer: Point,
): Picture {
  const { host } = dragged.source;
  const view = new SourceView(dragged);
  const { preview } = view;
  // A copy leaves the item where it is.
  view.lift({ effect: 'copy', mayBeCustom: !!host.preview });
  view.badge.remove();
  const isBlank = !preview.element || (!!host.preview && !preview.isCustom);
  const corner = isBlank ? pointer : preview.follow(pointer, minus(pointer, view.itemRect));
  if (isBlank) view.putBack();
  const element = isBlank ? addBlank(host) : preview.element!;
  // A browser cuts the picture off at the element's box, which would leave scraps of the shadow.
  const noShadow = holdStyles(element, { filter: 'none' });
  transfer.setDragImage(element, pointer.x - corner.x, pointer.y - corner.y);
  const remove = (): void => {
    noShadow.cancel();
    if (isBlank) element.remove();
    else view.putBack();
  };
  setTimeout(remove);
  return { isBlank, remove };
}
