import { setState } from '../../shared/states.js';
import type { DraggedItems } from './dragged-items.js';
import { guarded, composedAncestors, modalAround } from '../dom/tree.js';
import {
  acceptedTypes,
  effectsOf,
  negotiate,
  participants,
  type DragEffect,
  type Participant,
} from './participants.js';

/** `refuses` is a no from `canDrop`; `ignores` is any other. */
type Verdict = 'accepts' | 'refuses' | 'ignores';

/** A private state: see the list's styles. */
const ISOLATED = '_isolated';

/** Sorts elements as they come on the page, across shadow roots. An outer one comes first. */
function byPageOrder(a: Participant, b: Participant): number {
  const [pathA, pathB] = [composedAncestors(a.host).reverse(), composedAncestors(b.host).reverse()];
  const fork = pathA.findIndex((element, depth) => element !== pathB[depth]);
  if (fork < 0 || !pathB[fork]) return pathA.length - pathB.length;
  return pathA[fork]!.compareDocumentPosition(pathB[fork]) & Node.DOCUMENT_POSITION_FOLLOWING
    ? -1
    : 1;
}

/** Which lists and zones take one drag, and the states that show it. */
export class Targets {
  /** For each element around a target that accepts: the first such target. */
  readonly nested = new Map<Element, Element>();
  asksForCopy = false;
  readonly #dragged: DraggedItems;
  readonly #verdicts = new Map<Participant, Verdict>();
  #pointedAt?: Participant;

  constructor(dragged: DraggedItems) {
    this.#dragged = dragged;
  }

  /** Asks every target anew. */
  evaluateAll(): void {
    this.clear();
    for (const participant of participants.values()) {
      if (!this.accepts(participant)) continue;
      for (const ancestor of composedAncestors(participant.host)) {
        if (this.nested.has(ancestor)) break;
        this.nested.set(ancestor, participant.host);
      }
    }
  }

  /** What a drop on `target` would do. Without one: what the source would like. */
  effectOn(target?: Participant): DragEffect {
    const { source, offered } = this.#dragged;
    if (target === source)
      return this.asksForCopy && offered.includes('move') ? negotiate(offered, [], true) : 'move';
    return negotiate(offered, target ? effectsOf(target.host) : [], this.asksForCopy);
  }

  accepts(participant: Participant): boolean {
    return this.#verdictOf(participant) === 'accepts';
  }

  /** The last word, for a target whose limit may have been reached since the drag began. */
  stillAccepts(participant: Participant): boolean {
    return this.#judge(participant) === 'accepts';
  }

  /** Among an element and its ancestors: the deepest target that accepts, else one that refuses. */
  among(elements: Element[]): Participant | undefined {
    const found = elements.flatMap((element) => participants.get(element) ?? []);
    return (
      found.find((participant) => this.accepts(participant)) ??
      found.find((participant) => this.#verdictOf(participant) === 'refuses')
    );
  }

  /** The source and the targets that the user can reach, in the order of the page. */
  inOrder(): Participant[] {
    const { source } = this.#dragged;
    const modal = modalAround(source.host);
    const isReachable = ({ host }: Participant): boolean =>
      host.checkVisibility({ visibilityProperty: true }) &&
      modalAround(host) === modal &&
      !composedAncestors(host).some((element) => (element as HTMLElement).inert);
    return [...participants.values()]
      .filter(
        (participant) =>
          participant === source || (this.accepts(participant) && isReachable(participant)),
      )
      .sort(byPageOrder);
  }

  pointAt(participant: Participant | undefined): void {
    const previous = this.#pointedAt;
    if (participant === previous) return;
    this.#pointedAt = participant;
    for (const state of previous ? ['over', 'refusing'] : [])
      setState(previous!.internals, state, false);
    if (participant)
      setState(participant.internals, this.accepts(participant) ? 'over' : 'refusing', true);
  }

  /** Takes away the states that invite a drop. */
  withdraw(): void {
    for (const { internals } of this.#verdicts.keys()) setState(internals, 'accepting', false);
  }

  clear(): void {
    this.pointAt(undefined);
    this.withdraw();
    for (const { internals } of this.#verdicts.keys()) setState(internals, ISOLATED, false);
    this.#verdicts.clear();
    this.nested.clear();
  }

  #verdictOf(participant: Participant): Verdict {
    let verdict = this.#verdicts.get(participant);
    if (!verdict) {
      this.#verdicts.set(participant, (verdict = this.#judge(participant)));
      setState(participant.internals, 'accepting', verdict === 'accepts');
      // It outlasts `accepting`, so that no repaint holds up the glide.
      const isOtherTarget = verdict !== 'ignores' && participant !== this.#dragged.source;
      setState(participant.internals, ISOLATED, isOtherTarget);
    }
    return verdict;
  }

  #judge(participant: Participant): Verdict {
    const dragged = this.#dragged;
    const { host } = participant;
    const details = dragged.details(this.effectOn(participant), participant);
    // A list that only hands out copies is a palette, and is not reordered.
    const matches =
      participant === dragged.source
        ? dragged.offered.includes('move') || !!host.accept
        : acceptedTypes(host).includes(details.dragType);
    if (!matches || !participant.takesDrops || host.disabled || !host.isConnected) return 'ignores';
    // The library could not make the rows that a virtualiser has not rendered.
    if (dragged.source.list?.virtualKeys && participant.list?.controlled === false)
      return 'ignores';
    if (composedAncestors(host).some((element) => details.items.includes(element as HTMLElement)))
      return 'ignores';
    return !host.canDrop || guarded(() => host.canDrop!(details)) ? 'accepts' : 'refuses';
  }
}
