// Has screen readers speak. It does not use `ariaNotify()`, which some browsers have but never speak.
import {
  isTemporary,
  markTemporary,
  removeTemporary,
  SNAPSHOT_EVENTS,
} from '../compat/morphing/temporary-nodes.js';
import { windowOf } from '../dom/windows.js';

/** Screen readers miss text that arrives together with its live region. */
const WARM_UP = 100;

/** The text is removed after this time, so that a user who reads the page does not meet it twice. */
const LIFETIME = 5000;

const HIDDEN = {
  position: 'fixed',
  top: '0',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  whiteSpace: 'nowrap',
  clipPath: 'inset(50%)',
  pointerEvents: 'none',
  userSelect: 'none',
};

type Parent = Element | ShadowRoot;

/** Takes a message back. If it has not been spoken yet, it never is. */
export type Withdraw = () => void;

interface Message {
  text: string;
  lang?: string;
  findParent(): Parent;
  region?: LiveRegion;
}

const regions = new Set<LiveRegion>();

let lastText = '';

/** Adds the region at the end, unless that changes the layout through a rule for `:last-child`. */
function insert(region: HTMLElement, parent: Parent): void {
  const { lastElementChild, scrollHeight } = parent as Element;
  parent.append(region);
  if ((parent as Element).scrollHeight !== scrollHeight) lastElementChild?.before(region);
}

/** A region speaks once. Messages that come while it warms up share it, so none cuts another off. */
class LiveRegion {
  readonly #parent: Parent;
  readonly #element: HTMLElement;
  readonly #messages = new Set<Message>();
  readonly #listening = new AbortController();
  #isWarming = true;

  static add(message: Message): void {
    const parent = message.findParent();
    const warming = [...regions].find((each) => each.#isWarming && each.#parent === parent);
    message.region = warming ?? new LiveRegion(parent);
    message.region.#messages.add(message);
    if (message.lang) message.region.#element.lang = message.lang;
  }

  constructor(parent: Parent) {
    const element = (this.#element = markTemporary(parent.ownerDocument.createElement('div')));
    this.#parent = parent;
    // Orca 43 with Firefox does not speak a change to role="alert".
    element.setAttribute('aria-live', 'assertive');
    // Turbo and htmx would otherwise keep the message in their copy of the page.
    for (const type of SNAPSHOT_EVENTS)
      windowOf(element).addEventListener(type, () => this.remove(), {
        signal: this.#listening.signal,
      });
    Object.assign(element.style, HIDDEN);
    insert(element, parent);
    regions.add(this);
    setTimeout(() => this.#fill(), WARM_UP);
  }

  withdraw(message: Message): void {
    this.#messages.delete(message);
    if (!this.#messages.size) this.remove();
  }

  remove(): void {
    this.#messages.clear();
    this.#listening.abort();
    removeTemporary(this.#element);
    regions.delete(this);
  }

  #fill(): void {
    this.#isWarming = false;
    for (const message of this.#messages) {
      // A dialog may have opened or closed meanwhile, or a render may have removed the region.
      if (message.findParent() === this.#element.parentNode && isTemporary(this.#element)) continue;
      this.withdraw(message);
      LiveRegion.add(message);
    }
    const text = [...this.#messages].map(({ text }) => text).join('\n');
    if (!text) return this.remove();
    // Orca 43 skips a text that is the same as the last one, however long ago that was.
    lastText = text === lastText ? `${text}\u00a0` : text;
    this.#element.textContent = lastText;
    setTimeout(() => this.remove(), LIFETIME);
  }
}

/** Takes back every message, as the user is leaving the page. */
export function silence(): void {
  for (const region of regions) region.remove();
}

/** Speaks the text once, through a live region that is in the parent for a few seconds. */
export function speak(text: string, findParent: () => Parent, lang?: string): Withdraw {
  const message: Message = { text, lang, findParent };
  LiveRegion.add(message);
  return () => message.region!.withdraw(message);
}
