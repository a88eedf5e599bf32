import { setState } from '../shared/states.js';
import type { Cargo } from './cargo.js';
import { guarded, lineage, modalAround } from './dom.js';
import {
  acceptedTypes,
  effectsOf,
  negotiate,
  parties,
  type DragEffect,
  type Party,
} from './parties.js';

/** `refuses` is a no from `canDrop`; `ignores` is any other. */
type Verdict = 'accepts' | 'refuses' | 'ignores';

/** A private state: see the list's styles. */
const ISOLATED = '_isolated';

/** Sorts elements as they come on the page, across shadow roots. An outer one comes first. */
function byPageOrder(a: Party, b: Party): number {
  const [pathA, pathB] = [lineage(a.host).reverse(), lineage(b.host).reverse()];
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
  readonly #cargo: Cargo;
  readonly #verdicts = new Map<Party, Verdict>();
  #pointedAt?: Party;

  constructor(cargo: Cargo) {
    this.#cargo = cargo;
  }

  /** Asks every target anew. */
  survey(): void {
    this.clear();
    for (const party of parties.values()) {
      if (!this.accepts(party)) continue;
      for (const ancestor of lineage(party.host)) {
        if (this.nested.has(ancestor)) break;
        this.nested.set(ancestor, party.host);
      }
    }
  }

  /** What a drop on `target` would do. Without one: what the source would like. */
  effectOn(target?: Party): DragEffect {
    const { source, offered } = this.#cargo;
    if (target === source)
      return this.asksForCopy && offered.includes('move') ? negotiate(offered, [], true) : 'move';
    return negotiate(offered, target ? effectsOf(target.host) : [], this.asksForCopy);
  }

  accepts(party: Party): boolean {
    return this.#verdictOf(party) === 'accepts';
  }

  /** The last word, for a target whose limit may have been reached since the drag began. */
  stillAccepts(party: Party): boolean {
    return this.#judge(party) === 'accepts';
  }

  /** Among an element and its ancestors: the deepest target that accepts, else one that refuses. */
  among(elements: Element[]): Party | undefined {
    const found = elements.flatMap((element) => parties.get(element) ?? []);
    return (
      found.find((party) => this.accepts(party)) ??
      found.find((party) => this.#verdictOf(party) === 'refuses')
    );
  }

  /** The source and the targets that the user can reach, in the order of the page. */
  inOrder(): Party[] {
    const { source } = this.#cargo;
    const modal = modalAround(source.host);
    const isReachable = ({ host }: Party): boolean =>
      host.checkVisibility({ visibilityProperty: true }) &&
      modalAround(host) === modal &&
      !lineage(host).some((element) => (element as HTMLElement).inert);
    return [...parties.values()]
      .filter((party) => party === source || (this.accepts(party) && isReachable(party)))
      .sort(byPageOrder);
  }

  pointAt(party: Party | undefined): void {
    const previous = this.#pointedAt;
    if (party === previous) return;
    this.#pointedAt = party;
    for (const state of previous ? ['over', 'refusing'] : [])
      setState(previous!.internals, state, false);
    if (party) setState(party.internals, this.accepts(party) ? 'over' : 'refusing', true);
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

  #verdictOf(party: Party): Verdict {
    let verdict = this.#verdicts.get(party);
    if (!verdict) {
      this.#verdicts.set(party, (verdict = this.#judge(party)));
      setState(party.internals, 'accepting', verdict === 'accepts');
      // It outlasts `accepting`, so that no repaint holds up the glide.
      const isOtherTarget = verdict !== 'ignores' && party !== this.#cargo.source;
      setState(party.internals, ISOLATED, isOtherTarget);
    }
    return verdict;
  }

  #judge(party: Party): Verdict {
    const cargo = this.#cargo;
    const { host } = party;
    const details = cargo.details(this.effectOn(party), party);
    // A list that only hands out copies is a palette, and is not reordered.
    const matches =
      party === cargo.source
        ? cargo.offered.includes('move') || !!host.accept
        : acceptedTypes(host).includes(details.dragType);
    if (!matches || !party.takesDrops || host.disabled || !host.isConnected) return 'ignores';
    // The library could not make the rows that a virtualiser has not rendered.
    if (cargo.source.list?.virtualKeys && party.list?.controlled === false) return 'ignores';
    if (lineage(host).some((element) => details.items.includes(element as HTMLElement)))
      return 'ignores';
    return !host.canDrop || guarded(() => host.canDrop!(details)) ? 'accepts' : 'refuses';
  }
}
