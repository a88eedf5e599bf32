// Turns the user's clicks and keys into an editable's commands. The page hears them all, as it
// would from an <input>, except the keys that a dialog around the editable would misread.
import { afterDispatch } from '../dom/after-dispatch.js';
import { passesDialog } from '../dom/dialogs.js';
import { matches } from '../dom/node-types.js';
import { endsSelection } from '../dom/selecting-click.js';
import { windowOf } from '../dom/windows.js';

/** Safari ends a composition before the Enter that accepts it, and marks that key with this code. */
const IME_KEY_CODE = 229;

const OPENING_KEYS = ['Enter', 'F2', ' '];

const PARTS = '#frame,#text,#control,#error,#actions,#save,#cancel';

export interface Commands {
  /** Opens the editor, with the caret at the click if there is one. Returns whether it is open. */
  open(click?: MouseEvent): boolean;
  commit(): void;
  cancel(): void;
}

type Host = HTMLElement & {
  actions: boolean;
  editing: boolean;
  multiline: boolean;
  readOnly: boolean;
};

export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE;

/** The id of the part of the host that an event happened in, or `host` for the host itself. */
export function partOf(event: Event, host: Element): string | undefined {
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

/** Bootstrap's and MUI's dialogs act on a key even if it was prevented. */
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
  readonly #host: Host;
  readonly #commands: Commands;
  /** The key whose `keydown` was used, until it is released. */
  #usedKey?: string;

  constructor(host: Host, commands: Commands) {
    this.#host = host;
    this.#commands = commands;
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
    if (event.composedPath().some((node) => matches(node, 'a[href]'))) event.preventDefault();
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
        return this.#commands.open();
      case 'text':
      case 'frame':
        // Selecting the text must not act on a label or summary around it either.
        if (endsSelection(event)) return !this.#host.readOnly;
        // A click from a script or a screen reader has no position.
        return this.#commands.open(event.detail ? event : undefined);
      case 'save':
        this.#commands.commit();
        return true;
      case 'cancel':
        this.#commands.cancel();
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
      return part === 'text' && opens && !readOnly && (repeat || this.#commands.open());
    }
    if (key === 'Escape') {
      this.#commands.cancel();
      return true;
    }
    if (key !== 'Enter') return false;
    const isOnButton = part === 'save' || part === 'cancel';
    if (!isOnButton && (part !== 'control' || (multiline && !ctrlKey && !metaKey))) return false;
    if (part === 'cancel') this.#commands.cancel();
    else if (!repeat) this.#commands.commit();
    return true;
  }
}
