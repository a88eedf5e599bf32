// Turns the user's clicks and keys into an editable's commands. The page hears them all, as it
// would from an <input>, except the keys that a dialog around the editable would misread.
import { afterDispatch } from '../dom/after-dispatch.js';
import { passesDialog } from '../dom/dialogs.js';
import { endsSelection } from '../dom/mouse-press.js';
import { matches, passes } from '../dom/node-types.js';
import { windowOf } from '../dom/windows.js';
import type { CsEditable } from './element.js';

/** Safari is reported to end a composition before its Enter. Until it stops, this code marks that key. */
const IME_KEY_CODE = 229;

const OPENING_KEYS = ['Enter', 'F2', ' '];

const PARTS = '#frame,#text,#control,#error,#actions,#save,#cancel';

/** Opens the editor, with the caret at the click if there is one. Returns whether it is open. */
type Open = (click?: MouseEvent) => boolean;

export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE;

/** The id of the part of the host that an event happened in, or `host` for the host itself. */
function partOf(event: Event, host: Element): string | undefined {
  const path = event.composedPath() as Element[];
  if (path[0] === host) return 'host';
  const isPart = (node: Element): boolean =>
    matches(node, PARTS) && node.getRootNode() === host.shadowRoot;
  return path.find(isPart)?.id;
}

/** The clicks and spaces that a `<label>` or `<summary>` around an editable must not act on. */
const claimed = new WeakSet<Event>();

/** It waits for the last listener, so that the page does not take the event for a refused one. */
function preventIfClaimed(event: Event): void {
  if (event.type === 'keyup' && (event as KeyboardEvent).key !== ' ') return;
  afterDispatch(event, () => {
    if (claimed.has(event)) event.preventDefault();
  });
}

/** The dialogs of Bootstrap 5 and MUI 9 act even on a prevented key. This can go when they do not. */
function keepFromDialog(event: Event): void {
  if (passesDialog(event)) event.stopPropagation();
}

/** Keeps a held Escape from closing a dialog that hears keys on their way down. */
function claimRepeats(host: Element): void {
  const held = new AbortController();
  const claim = (event: Event): void => {
    if ((event as KeyboardEvent).repeat) event.preventDefault();
    else held.abort();
  };
  for (const type of ['keydown', 'keyup', 'blur'])
    windowOf(host).addEventListener(type, claim, { capture: true, signal: held.signal });
}

export class UserInput implements EventListenerObject {
  readonly #host: CsEditable;
  readonly #open: Open;
  /** The key whose `keydown` was used, until it is released. */
  #usedKey?: string;

  constructor(host: CsEditable, open: Open) {
    this.#host = host;
    this.#open = open;
    for (const type of ['click', 'keydown', 'keyup']) host.addEventListener(type, this);
    for (const type of ['click', 'keyup']) host.addEventListener(type, preventIfClaimed, true);
  }

  handleEvent(event: Event): void {
    if (event.type === 'click') this.#onClick(event as MouseEvent);
    else if (event.type === 'keydown') this.#onKeyDown(event as KeyboardEvent);
    else this.#onKeyUp(event as KeyboardEvent);
  }

  #onClick(event: MouseEvent): void {
    if (!this.#click(event)) return;
    claimed.add(event);
    // A router follows a link in a listener, so it must find the click prevented already.
    if (passes(event, 'a[href]')) event.preventDefault();
  }

  #onKeyDown(event: KeyboardEvent): void {
    // A dialog's focus trap sees only the host, so it would take this Tab for one that leaves it.
    if (this.#tabsInside(event)) keepFromDialog(event);
    if (this.#keyDown(event)) {
      this.#usedKey = event.key;
      event.preventDefault();
      if (event.key !== 'Escape') return;
      if (!event.repeat) claimRepeats(this.#host);
      keepFromDialog(event);
    } else if (event.key === this.#usedKey) {
      this.#usedKey = undefined;
    }
  }

  #onKeyUp(event: KeyboardEvent): void {
    const wasUsed = event.key === this.#usedKey;
    if (wasUsed) this.#usedKey = undefined;
    if (wasUsed && event.key === 'Escape') keepFromDialog(event);
    if (event.key === ' ' && (wasUsed || partOf(event, this.#host) === 'control'))
      claimed.add(event);
  }

  /** Returns whether the click was used. */
  #click(event: MouseEvent): boolean {
    switch (partOf(event, this.#host)) {
      case 'host':
        return this.#open();
      case 'text':
      case 'frame':
        // Selecting the text must not act on a label or summary around it either.
        if (endsSelection(event)) return !this.#host.readOnly;
        // A click from a script or a screen reader has no position.
        return this.#open(event.detail ? event : undefined);
      case 'save':
        void this.#host.commit();
        return true;
      case 'cancel':
        this.#host.cancel();
        return true;
      default:
        return false;
    }
  }

  #tabsInside(event: KeyboardEvent): boolean {
    if (event.key !== 'Tab' || !this.#host.editing || !this.#host.actions) return false;
    const from = event.shiftKey ? ['save', 'cancel'] : ['control', 'save'];
    return from.includes(partOf(event, this.#host)!);
  }

  /** Returns whether the key was used. */
  #keyDown(event: KeyboardEvent): boolean {
    const { editing, multiline, readOnly } = this.#host;
    const { key, repeat, ctrlKey, metaKey, altKey } = event;
    const part = partOf(event, this.#host);
    if (isComposing(event)) return false;
    // A key that is still held after it has closed the editor must neither reopen it nor get out.
    if (repeat && key === this.#usedKey) return !editing || key !== ' ';
    if (!editing) {
      const opens = OPENING_KEYS.includes(key) && !ctrlKey && !metaKey && !altKey;
      return part === 'text' && opens && !readOnly && (repeat || this.#open());
    }
    if (key === 'Escape') {
      this.#host.cancel();
      return true;
    }
    if (key !== 'Enter') return false;
    const isOnButton = part === 'save' || part === 'cancel';
    if (!isOnButton && (part !== 'control' || (multiline && !ctrlKey && !metaKey))) return false;
    if (part === 'cancel') this.#host.cancel();
    else if (!repeat) void this.#host.commit();
    return true;
  }
}
