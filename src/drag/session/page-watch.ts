import { childrenOf, isVisible } from '../dom/elements.js';
import { isTooLongTo } from '../list/list-length.js';
import type { Participant } from '../model/participants.js';

/** No observer reports every cause of a new size, such as a class on an ancestor, so we also poll. */
const POLL_INTERVAL = 100;
/** In a long list, these rows and the size of the content as a whole tell of a change. */
const FIRST_FEW = 2;
const MOST_CHILDREN = 200;

/** Transforms do not affect this, so that our own slides are not taken for changes. */
const sizeOf = (element: Element): [width: number, height: number] => {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return [offsetWidth ?? element.clientWidth, offsetHeight ?? element.clientHeight];
};

const contentSizes = (parent: ParentNode | null): unknown[] =>
  parent ? childrenOf(parent).slice(0, MOST_CHILDREN).map(sizeOf) : [];

/** The text of a node, without that of `branch`, which may be long and is not shown on a preview. */
function textOutside(node: Node, branch: Element | undefined): unknown {
  if (!branch || !node.contains(branch)) return node.textContent;
  return node === branch ? '' : [...node.childNodes].map((child) => textOutside(child, branch));
}

/** For each list, the rows that `content-visibility` has shown or skipped since the last poll. */
const toggledRows = new WeakMap<EventTarget, WeakSet<EventTarget>>();

function noteToggle({ currentTarget, target }: Event): void {
  toggledRows.set(currentTarget!, (toggledRows.get(currentTarget!) ?? new WeakSet()).add(target!));
}

interface Description {
  /** The heights of rows, and of a long list's content. */
  heights: Map<Element, number>;
  /** Everything else. */
  facts: string;
}

/** The dragged item, whether a clone shows it, so that its text matters, and `Preview.isFree`. */
export type FindItem = () => [item: HTMLElement | undefined, hasClone: boolean, isFree?: boolean];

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
    return this.#sum('rowChangeCount') !== this.#seenStructure;
  }

  /** Takes the state of these participants as seen. Call it after the drag's own changes. */
  note(participants: Participant[]): void {
    this.#seen = new Map(participants.map((each) => [each, this.#describe(each)]));
    this.#seenVersion = this.#sum('anyChangeCount');
    this.#seenStructure = this.#sum('rowChangeCount');
    for (const { host } of participants) {
      // eslint-disable-next-line floor/api -- Where it is missing, no row is ever skipped.
      host.addEventListener('contentvisibilityautostatechange', noteToggle, true);
    }
  }

  /** The participants that have changed. In a frame, which has a `time`, it may put the check off. */
  poll(time?: number): Participant[] {
    const version = this.#sum('anyChangeCount');
    const isOnPage = this.#source.host.isConnected;
    if (time && time < this.#nextPoll && version === this.#seenVersion && isOnPage) return [];
    this.#seenVersion = version;
    const changed = [...this.#seen.keys()].filter((each) => this.#hasChanged(each));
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

  #hasChanged(participant: Participant): boolean {
    const { host, list } = participant;
    const [seen, { facts, heights }] = [this.#seen.get(participant)!, this.#describe(participant)];
    const resized = [...heights.keys()].filter((box) => heights.get(box) !== seen.heights.get(box));
    const toggled = toggledRows.get(host);
    toggledRows.delete(host);
    if (facts === seen.facts && !resized.length) return false;
    const isExplained = (box: Element): unknown =>
      toggled && (toggled.has(box) || box === list?.container);
    this.#hasPageChanged ||= facts !== seen.facts || !resized.every(isExplained);
    return true;
  }

  #sum(name: 'anyChangeCount' | 'rowChangeCount'): number {
    let sum = 0;
    for (const { list } of this.#seen.keys()) sum += list?.[name] ?? 0;
    return sum;
  }

  #describe(participant: Participant): Description {
    const { host, list } = participant;
    const heights = new Map<Element, number>();
    const facts: unknown[] = [
      host.isConnected,
      sizeOf(list?.container ?? host),
      participant.fingerprint?.(),
    ];
    if (list) {
      const { container, parent, items, rowChangeCount } = list;
      const isLong = isTooLongTo('visitEveryRowEachFrame', items.length);
      facts.push(rowChangeCount, isLong && container.scrollWidth);
      if (isLong) heights.set(container, container.scrollHeight);
      for (const row of isLong ? items.slice(0, FIRST_FEW) : childrenOf(parent)) {
        const [width, height] = sizeOf(row);
        facts.push(width);
        heights.set(row, height);
      }
    }
    const [item, hasClone, isFree] = this.#findItem();
    if (item && participant === this.#source) {
      // A lifted item keeps its size, so a change shows only in its content.
      facts.push(
        isVisible(item),
        isFree,
        item.scrollHeight,
        contentSizes(item),
        contentSizes(item.shadowRoot),
        hasClone && textOutside(item, participant.group?.branchOf(item)?.host),
      );
    }
    return { heights, facts: facts.join() };
  }
}
