// Labels and ARIA attributes link elements by id, and no event tells when such a link changes.
import { batchWhileParsing } from './parser-batches.js';

export type Root = Document | ShadowRoot;

interface Links<Member> {
  /** The attributes that make or break a link, besides `id` and `for`. */
  attributes: string[];
  /** Whether a change to this element matters, whatever its id. */
  concerns(element: Element, members: ReadonlySet<Element>): boolean;
  /** Brings a root's links up to date, and returns the ids that they depend on. */
  update(root: Root, members: ReadonlySet<Member>): Set<string>;
}

interface Watch<Member> {
  members: Set<Member>;
  ids: Set<string>;
  observer: MutationObserver;
  isStale: boolean;
}

const LINKABLE = 'label,[id]';

/**
 * Keeps the links of its members up to date. The members in a document or shadow root share one
 * observer and one update, which runs only after a change that concerns them.
 */
export class LinkWatcher<Member extends Element> {
  readonly #links: Links<Member>;
  readonly #watches = new WeakMap<Root, Watch<Member>>();
  readonly #roots = new WeakMap<Member, Root>();
  readonly #run = batchWhileParsing<() => void>((updates) => updates.forEach((update) => update()));

  constructor(links: Links<Member>) {
    this.#links = links;
  }

  /** Call this when a member is connected, and when what it links to has changed. */
  add(member: Member): void {
    this.delete(member);
    const root = member.getRootNode() as Root;
    const watch = this.#watches.get(root) ?? this.#watch(root);
    watch.members.add(member);
    this.#roots.set(member, root);
    this.#updateSoon(root, watch);
  }

  delete(member: Member): void {
    const root = this.#roots.get(member);
    if (!root) return;
    const watch = this.#watches.get(root)!;
    watch.members.delete(member);
    this.#roots.delete(member);
    this.#updateSoon(root, watch);
  }

  #watch(root: Root): Watch<Member> {
    const observer = new MutationObserver((records) => {
      if (!watch.isStale && records.some((record) => this.#matters(record, watch)))
        this.#updateSoon(root, watch);
    });
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['id', 'for', ...this.#links.attributes],
      attributeOldValue: true,
    });
    const watch: Watch<Member> = { members: new Set(), ids: new Set(), observer, isStale: false };
    this.#watches.set(root, watch);
    return watch;
  }

  #matters(record: MutationRecord, { ids, members }: Watch<Member>): boolean {
    const isLinked = (element: Element): boolean =>
      ids.has(element.id) || this.#links.concerns(element, members);
    if (record.attributeName)
      return ids.has(record.oldValue!) || isLinked(record.target as Element);
    return [...record.addedNodes, ...record.removedNodes].some(
      (node) =>
        node.nodeType === Node.ELEMENT_NODE &&
        [node as Element, ...(node as Element).querySelectorAll(LINKABLE)].some(isLinked),
    );
  }

  #updateSoon(root: Root, watch: Watch<Member>): void {
    if (watch.isStale) return;
    watch.isStale = true;
    const update = (): void => {
      watch.isStale = false;
      if (!watch.members.size) {
        watch.observer.disconnect();
        this.#watches.delete(root);
      }
      watch.ids = this.#links.update(root, watch.members);
    };
    queueMicrotask(() => this.#run(document, [update]));
  }
}
