// Gives each place a button. A screen reader in browse mode keeps the arrow keys, and its user
// reads on to a place instead. The buttons are handles or are in a shadow root, so the page's DOM stays as it is.
import { composedAncestors } from '../../../dom/flat-tree.js';
import { focusedElement } from '../../../dom/focus.js';
import { windowOf } from '../../../dom/windows.js';
import { pathOf } from '../../dom/listen.js';
import { isLocked } from '../../list/items.js';
import { focusItem, handleOf, isHandle, setPlaceName, type Handle } from '../../model/handles.js';
import { hasRows, participants, rowAmong, type Participant } from '../../model/participants.js';
import type { Drag } from '../../session/drag.js';
import { holdStyles } from '../../styles/hold-styles.js';
import { placesIn, type NamedPlace } from './places.js';

const GROUP = {
  position: 'fixed',
  inset: '0',
  display: 'grid',
  overflow: 'clip',
  opacity: '0',
  pointerEvents: 'none',
  userSelect: 'none',
};

/** What stands for the places of one target. */
class TargetButtons {
  /** The row that the user was last at. */
  current?: HTMLElement;
  readonly #target: Participant;
  readonly #group = document.createElement('div');
  #buttons = new Map<HTMLElement, NamedPlace>();
  #handles: Handle[] = [];

  constructor(target: Participant, onFocus: (event: Event) => void, signal: AbortSignal) {
    this.#target = target;
    // The window does not hear of focus that moves within one shadow root.
    for (const element of [target.host, this.#group])
      for (const type of ['focusin', 'focusout'])
        element.addEventListener(type, onFocus, { signal });
    Object.assign(this.#group.style, GROUP);
    // Voice control and a finger that explores find the button by its box. A list may not be positioned.
    if (hasRows(target)) this.#group.style.width = this.#group.style.height = '1px';
    else this.#group.style.position = 'absolute';
  }

  placeOf(button: Element | undefined): NamedPlace | undefined {
    return this.#buttons.get(button as HTMLElement);
  }

  /** A row's handle stands for its first place. The others get buttons, after the target's content. */
  show(places: NamedPlace[]): void {
    const { host } = this.#target;
    const earlier = [...this.#buttons];
    const names = new Map<Handle, string>();
    this.#buttons = new Map();
    for (const place of places) {
      const { row, kind, name } = place;
      const handle = row && !isLocked(row) && handleOf(row);
      if (handle && !names.has(handle)) names.set(handle, name);
      else {
        const [same] = earlier.find(([, old]) => old.row === row && old.kind === kind) ?? [];
        this.#buttons.set(same ?? createButton(), place);
      }
    }
    for (const handle of this.#handles) if (!names.has(handle)) setPlaceName(handle, undefined);
    for (const [handle, name] of names) setPlaceName(handle, name);
    this.#handles = [...names.keys()];

    const group = this.#group;
    for (const [button] of earlier) if (!this.#buttons.has(button)) button.remove();
    // A button that stays is not moved, as the screen reader may be on it.
    let next = group.firstChild;
    for (const [button, { name }] of this.#buttons) {
      if (button.textContent !== name) button.textContent = name;
      if (button.parentNode) next = button.nextSibling;
      else group.insertBefore(button, next);
    }
    // A list may hold nothing but list items.
    group.role = host.role === 'list' ? 'listitem' : null;
    if (!this.#buttons.size) group.remove();
    else if (!group.parentNode) host.shadowRoot!.append(group);
  }
}

function createButton(): HTMLElement {
  const button = document.createElement('button');
  button.type = 'button';
  button.style.whiteSpace = 'nowrap';
  return button;
}

/** The places of one drag. They appear after the pick-up has been drawn, and go when the item is let go. */
export class PlaceButtons {
  readonly #drag: Drag;
  readonly #shown = new Map<Participant, TargetButtons>();
  #seenVersion = -1;
  #isDue = false;
  #focusedPlace?: Element;
  #focusRing?: Animation;

  constructor(drag: Drag) {
    this.#drag = drag;
    drag.signal.addEventListener('abort', () => this.#remove());
  }

  /** Call it in every frame. If the drag or the lists have changed, it asks for the places again soon. */
  update(isStale: boolean): void {
    const { dragged, targets, signal } = this.#drag;
    let version = participants.additions;
    for (const { list } of targets.accepting) version += list?.anyChangeCount ?? 0;
    if (!isStale && version === this.#seenVersion) return;
    this.#seenVersion = version;
    const view = windowOf(dragged.source.host);
    const show = (): void => {
      this.#isDue = false;
      if (signal.aborted) return;
      const accepting = new Set(targets.inOrder().filter((target) => targets.accepts(target)));
      for (const [target, buttons] of this.#shown) if (!accepting.has(target)) buttons.show([]);
      for (const target of accepting) this.#show(target);
    };
    if (!this.#isDue) view.requestAnimationFrame(() => view.setTimeout(show));
    this.#isDue = true;
  }

  /** The place that a path is at: that of its button, the first of its row, or a target's only one. */
  at(path: Element[]): NamedPlace | undefined {
    const { targets } = this.#drag;
    const target = targets.among(path);
    if (!target || !targets.accepts(target)) return undefined;
    const row = rowAmong(target, path)?.item;
    return (
      this.#shown.get(target)?.placeOf(path[0]) ??
      placesIn(this.#drag, target, row).find((place) => place.row === row)
    );
  }

  #show(target: Participant, current?: HTMLElement): void {
    const buttons =
      this.#shown.get(target) ?? new TargetButtons(target, this.#follow, this.#drag.signal);
    this.#shown.set(target, buttons);
    buttons.current = current ?? buttons.current;
    buttons.show(placesIn(this.#drag, target, buttons.current));
  }

  /** Offers the places around the one that has got the focus. */
  readonly #follow = (event: Event): void => {
    this.#focusRing?.cancel();
    if (event.type === 'focusout') return;
    const path = composedAncestors(pathOf(event)[0]);
    const { dragged, targets } = this.#drag;
    const target = targets.among(path);
    if (!target || !targets.accepts(target) || path.includes(dragged.item!)) return;
    const place = this.#shown.get(target)?.placeOf(path[0]);
    const row = place?.row ?? rowAmong(target, path)?.item;
    if (!place && path[0] !== row && !path.some(isHandle)) return;
    this.#focusedPlace = path[0];
    this.#show(target, row);
    this.#drag.noteKeyMove();
    if (!place) return;
    // The button cannot be seen, so its row shows the focus.
    const shown = row ?? target.host;
    this.#focusRing = holdStyles(shown, {
      outline: '2px solid var(--_accent)',
      outlineOffset: '-2px',
    });
    shown.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };

  #remove(): void {
    const { item, source } = this.#drag.dragged;
    const focused = focusedElement(source.host);
    // A user who gives up at a place is taken back to the item.
    if (focused === this.#focusedPlace) focusItem(item, true);
    this.#focusRing?.cancel();
    for (const buttons of this.#shown.values()) buttons.show([]);
  }
}
