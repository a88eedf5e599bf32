import { childrenOf, isVisible } from '../dom/tree.js';
import type { Participant } from '../model/participants.js';

/** No observer reports every cause of a new size, such as a class on an ancestor, so we also poll. */
const POLL_INTERVAL = 100;
/** In a longer list, the size of the content as a whole tells of a change. */
const LONG_LIST = 200;

/** Transforms do not affect this, so that our own slides are not taken for changes. */
const sizeOf = (element: Element): number[] => {
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  return [offsetWidth ?? clientWidth, offsetHeight ?? clientHeight];
};

const contentSizes = (parent: ParentNode | null): number[][] =>
  parent ? childrenOf(parent).slice(0, LONG_LIST).map(sizeOf) : [];

/** The lists in which `content-visibility` has started or stopped skipping a row since the last poll. */
const skipsChanged = new WeakSet<EventTarget>();

const noteSkip = ({ currentTarget }: Event): void => void skipsChanged.add(currentTarget!);

interface Description {
  facts: string;
  heights: string;
}

/** The dragged item, and whether its text matters, as it does while a clone shows it. */
export type FindItem = () => [item: HTMLElement | undefined, hasClone: boolean];

/** Notices when the page changes the rows or the sizes that a drag has measured. */
export class PageWatch {
  readonly #source: Participant;
  readonly #findItem: FindItem;
  #seen = new Map<Participant, Description>();
  #seenVersion = -1;
  #seenStructure = -1;
  #nextPoll = 0;
  #hasPageChanged = false;

  constructor(source: Participant, findItem: FindItem) {
    this.#source = source;
    this.#findItem = findItem;
  }

  /** Whether rows have come, gone or moved since `note`. It is cheap, and measures nothing. */
  get hasNewStructure(): boolean {
    return this.#sum('structureVersion') !== this.#seenStructure;
  }

  /** Takes the state of these participants as seen. Call it after the drag's own changes. */
  note(participants: Participant[]): void {
    this.#seen = new Map(participants.map((each) => [each, this.#describe(each)]));
    for (const { host } of participants)
      host.addEventListener('contentvisibilityautostatechange', noteSkip, true);
    this.#seenVersion = this.#sum('version');
    this.#seenStructure = this.#sum('structureVersion');
  }

  /** The participants that have changed. In a frame, which has a `time`, it may put the check off. */
  poll(time?: number): Participant[] {
    const version = this.#sum('version');
    const isOnPage = this.#source.host.isConnected;
    if (time && time < this.#nextPoll && version === this.#seenVersion && isOnPage) return [];
    this.#seenVersion = version;
    const changed = [...this.#seen].flatMap(([each, seen]) => {
      const { facts, heights } = this.#describe(each);
      const mayBeSkipping = skipsChanged.delete(each.host) && facts === seen.facts;
      if (facts === seen.facts && heights === seen.heights) return [];
      this.#hasPageChanged ||= !mayBeSkipping;
      return each;
    });
    // A change may be the first frame of a transition.
    this.#nextPoll = changed.length || !time ? 0 : time + POLL_INTERVAL;
    return changed;
  }

  /**
   * Whether the polls since the last call found more than rows that have come into view, and have
   * their real heights in place of estimated ones.
   */
  takePageChange(): boolean {
    const hasChanged = this.#hasPageChanged;
    this.#hasPageChanged = false;
    return hasChanged;
  }

  #sum(name: 'version' | 'structureVersion'): number {
    let sum = 0;
    for (const { list } of this.#seen.keys()) sum += list?.[name] ?? 0;
    return sum;
  }

  #describe(participant: Participant): Description {
    const { host, list, outline } = participant;
    const facts: unknown[] = [
      host.isConnected,
      sizeOf(list?.container ?? host),
      outline?.fingerprint(),
    ];
    let sizes: number[][] = [];
    if (list) {
      const { container, parent, items, structureVersion } = list;
      const isLong = items.length > LONG_LIST;
      sizes = isLong ? [[container.scrollWidth, container.scrollHeight]] : contentSizes(parent);
      facts.push(structureVersion, ...sizes.map(([width]) => width));
    }
    const [item, hasClone] = this.#findItem();
    if (item && participant === this.#source) {
      // A lifted item keeps its size, so a change shows only in its content.
      facts.push(
        isVisible(item),
        item.scrollHeight,
        contentSizes(item),
        contentSizes(item.shadowRoot),
        hasClone && item.textContent,
      );
    }
    return { facts: facts.join(), heights: sizes.map(([, height]) => height).join() };
  }
}
