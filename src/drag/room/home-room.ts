import { isTemporary, removeTemporary } from '../../compat/morphing/temporary-nodes.js';
import { layoutSizeOf, px, styleOf } from '../dom/measure.js';
import type { Size } from '../geometry/rects.js';
import type { ItemList } from '../list/item-list.js';
import { hasForeignElements } from '../styles/clone.js';
import { holdStyles, undoAll, withoutTransitions, type Undo } from '../styles/hold-styles.js';
import { markOutOfFlow } from '../styles/out-of-flow.js';
import { override } from '../styles/override.js';
import type { BoxRules } from './box-rules.js';
import type { ListTraits } from './list-traits.js';
import { createSpacer, hollowOutClone, insertClone, type Placeholder } from './placeholder.js';
import { restyleWithoutLifted, type Replacement } from './positional-styles.js';
import { addSeparator, type Room } from './room.js';

export interface HomeRoomOptions {
  host: HTMLElement;
  list: ItemList;
  rules?: BoxRules;
  item: HTMLElement;
  traits: ListTraits;
  /** What holds the item's own place: a spacer beside it, or the item itself. */
  findResting(): Placeholder | undefined;
}

/** The room of an item in the list that it comes from. The item's node is never moved. */
export class HomeRoom implements Room {
  readonly traits: ListTraits;
  readonly #options: HomeRoomOptions;
  readonly #changes: (Undo | Animation)[] = [];
  /** The placeholder that stands elsewhere in the list, while the room is moved. */
  #moved?: Placeholder;
  /** The list's size with the room in it. It is set while the room is gone. */
  #fullSize?: Size;
  #padding?: Animation;

  constructor(options: HomeRoomOptions) {
    this.#options = options;
    this.traits = options.traits;
  }

  get placeholder(): Placeholder | undefined {
    return this.#moved ?? this.#options.findResting();
  }

  get keepsSize(): boolean {
    return !!this.#padding;
  }

  /** How much smaller the list is without the room. */
  get shrinkage(): Size {
    const now = layoutSizeOf(this.#options.host);
    const { width, height } = this.#fullSize ?? now;
    return { width: Math.max(width - now.width, 0), height: Math.max(height - now.height, 0) };
  }

  moveBefore(next: Element | null): void {
    const { list, item } = this.#options;
    withoutTransitions(list.parent, () => {
      undoAll(this.#changes);
      const { element } = (this.#moved ??= this.#createPlaceholder(next));
      list.place(element, next);
      this.#changes.push(addSeparator(list, element));
      this.#leaveFlow({ placeholder: element, model: element.ariaHidden ? item : undefined });
    });
  }

  /** Closes the list up, as the item is going elsewhere. */
  vacate(): void {
    const { host, list } = this.#options;
    this.keepSize(false);
    if (this.#fullSize || !this.traits.canReflow) return;
    this.moveBack();
    this.#fullSize = layoutSizeOf(host);
    withoutTransitions(list.parent, () => this.#leaveFlow());
  }

  /** Pads a vacated list to its full size, so that what follows it on the page stays where it is. */
  keepSize(isOn: boolean): void {
    this.#padding?.cancel();
    this.#padding = undefined;
    if (!isOn) return;
    const { host } = this.#options;
    const { width, height } = this.shrinkage;
    const { paddingBottom, paddingInlineEnd } = styleOf(host);
    this.#padding = holdStyles(host, {
      paddingBottom: px(parseFloat(paddingBottom) + height),
      paddingInlineEnd: px(parseFloat(paddingInlineEnd) + width),
    });
  }

  moveBack(): void {
    this.keepSize(false);
    if (!this.#changes.length) return;
    withoutTransitions(this.#options.list.parent, () => {
      undoAll(this.#changes);
      this.#moved?.remove();
    });
    this.#moved = this.#fullSize = undefined;
  }

  close(): void {
    if (this.#moved) this.moveBack();
  }

  #createPlaceholder(next: Element | null): Placeholder {
    const { list, item, rules, findResting } = this.#options;
    const resting = findResting()?.element ?? item;
    const spacerIsEnough = this.traits.canSlide && resting !== item;
    const usesSpacer = spacerIsEnough || (hasForeignElements(item) && !rules);
    return usesSpacer ? createSpacer(resting) : hollowOutClone(insertClone(item, list, next));
  }

  #leaveFlow(replacement?: Replacement): void {
    const { list, item, rules, findResting } = this.#options;
    const resting = findResting()?.element;
    const changes = this.#changes;
    if (resting === item) {
      const width = px(layoutSizeOf(item).width);
      const closeLeftover = rules?.beforeLeavingFlow(item);
      changes.push(
        markOutOfFlow(item),
        holdStyles(item, {
          top: 0,
          left: 0,
          boxSizing: 'border-box',
          width,
          pointerEvents: 'none',
        }),
        // Not `display: none`, which would lose the focus and restart the item's animations.
        override([item, { position: 'fixed', opacity: '0' }]),
        ...(closeLeftover?.() ?? []),
      );
    } else if (resting) {
      removeTemporary(resting);
      changes.push(() => isTemporary(resting) && item.after(resting));
    }
    if (this.traits.dependsOnPosition) changes.push(restyleWithoutLifted(list.parent, replacement));
  }
}
