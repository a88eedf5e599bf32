import { isTemporary } from '../../compat/morphing/temporary-nodes.js';
import { setState } from '../../core/states.js';
import { composedAncestors } from '../../dom/flat-tree.js';
import { guarded } from '../../runtime/warn.js';
import { isVisible, modalAround } from '../dom/elements.js';
import { isBare } from '../styles/backing-color.js';
import type { DraggedItems } from './dragged-items.js';
import { optionsBetween, type Verdict } from './hooks.js';
import { acceptedTypes, effectsOf, negotiate, type DragEffect } from './host.js';
import { participants, targetAround, typeOf, type Participant } from './participants.js';

/** A private state, which the list's styles explain. */
const ISOLATED = '_isolated';

/** Sorts targets as they come on the page, across shadow roots. An outer one comes first. */
function byPageOrder(a: Participant, b: Participant): number {
  const pathA = composedAncestors(a.host).reverse();
  const pathB = composedAncestors(b.host).reverse();
  const fork = pathA.findIndex((element, depth) => element !== pathB[depth]);
  if (fork < 0 || !pathB[fork]) return pathA.length - pathB.length;
  return pathA[fork]!.compareDocumentPosition(pathB[fork]) & Node.DOCUMENT_POSITION_FOLLOWING
    ? -1
    : 1;
}

/** Whether the target takes this type of item, going by the `accept` and `type` of `owner`. */
export function takesType(
  target: Participant,
  { source, offered }: DraggedItems,
  owner = target,
): boolean {
  // A list that only hands out copies is a palette, and is not reordered.
  if (target === source) return offered.includes('move') || !!source.host.accept;
  return acceptedTypes(owner.host).includes(typeOf(source));
}

/** Which lists and zones take one drag, and the CSS states that show it. */
export class Targets {
  readonly #dragged: DraggedItems;
  readonly #verdicts = new Map<Participant, Verdict>();
  /** For each element that has an accepting target inside it: the first such target. */
  readonly #nested = new Map<Element, Element>();
  /** A drag stays inside the dialog that it starts in. */
  readonly #modal?: Element;
  #asksForCopy = false;
  #over?: Participant;
  #isRefusing = false;
  #additionsSeen = 0;

  constructor(dragged: DraggedItems) {
    this.#dragged = dragged;
    this.#modal = modalAround(dragged.source.host);
  }

  /** What the drag is over, whether or not that accepts it. */
  get over(): Participant | undefined {
    return this.#over;
  }

  get accepting(): Participant[] {
    return [...this.#verdicts.keys()].filter((target) => this.accepts(target));
  }

  accepts(target: Participant): boolean {
    return this.#verdicts.get(target) === 'accepts';
  }

  /** Asks now, as a target may have reached its limit. The lists of a group are asked only in this way. */
  stillAccepts(target: Participant): boolean {
    return this.#judge(target) === 'accepts';
  }

  /** The first accepting target inside an element. */
  nestedIn(element: Element): Element | undefined {
    return this.#nested.get(element);
  }

  /** What a drop on `target` would do. Without a target, what the source prefers. */
  effectOn(target?: Participant): DragEffect {
    const { source, offered } = this.#dragged;
    const asksForCopy = this.#asksForCopy;
    if (target && targetAround(target) === targetAround(source))
      return asksForCopy && offered.includes('move') ? negotiate(offered, [], true) : 'move';
    return negotiate(offered, target ? effectsOf(target.host) : [], asksForCopy);
  }

  /** Among an element and its ancestors: the deepest target that accepts, else one that refuses. */
  among(elements: Element[]): Participant | undefined {
    const found = elements.flatMap((element) => participants.of(element) ?? []);
    return (
      found.find((target) => this.accepts(target)) ??
      found.find((target) => this.#verdicts.get(target) === 'refuses')
    );
  }

  /** The source and the accepting targets that the user can reach, in the order of the page. */
  inOrder(): Participant[] {
    const source = targetAround(this.#dragged.source);
    const isReachable = ({ host }: Participant): boolean =>
      isVisible(host) &&
      modalAround(host) === this.#modal &&
      !composedAncestors(host).some((element) => element.matches('[inert],[aria-hidden=true]'));
    return [...new Set([source, ...this.accepting.filter(isReachable)])].sort(byPageOrder);
  }

  /** Asks every target again. */
  evaluateAll(): void {
    const [over, hasNoPlace] = [this.#over, this.#isRefusing && this.accepts(this.#over!)];
    this.clear();
    this.#evaluate(participants.all());
    this.moveOver(over, hasNoPlace);
  }

  /** Asks the targets that have come onto the page since the last call. */
  evaluateNew(): void {
    if (participants.additions === this.#additionsSeen) return;
    this.#evaluate(participants.all().filter((target) => !this.#verdicts.has(target)));
  }

  /** Notes whether the user asks for a copy. Returns whether that is a change. */
  askForCopy(isAsking: boolean): boolean {
    if (isAsking === this.#asksForCopy) return false;
    this.#asksForCopy = isAsking;
    this.evaluateAll();
    return true;
  }

  /** `hasNoPlace` says that the target accepts the drag, but not where it is. */
  moveOver(target: Participant | undefined, hasNoPlace?: boolean): void {
    const previous = this.#over;
    const isRefusing = !!target && (hasNoPlace || !this.accepts(target));
    if (target === previous && isRefusing === this.#isRefusing) return;
    this.#over = target;
    this.#isRefusing = isRefusing;
    for (const state of previous ? ['over', 'refusing'] : [])
      setState(previous!.internals, state, false);
    if (target) setState(target.internals, isRefusing ? 'refusing' : 'over', true);
  }

  /** Removes the states that invite a drop. */
  withdraw(): void {
    for (const { internals } of this.#verdicts.keys()) setState(internals, 'accepting', false);
  }

  clear(): void {
    this.moveOver(undefined);
    this.withdraw();
    for (const { internals } of this.#verdicts.keys())
      for (const state of [ISOLATED, '_bare']) setState(internals, state, false);
    this.#verdicts.clear();
    this.#nested.clear();
  }

  #evaluate(targets: Participant[]): void {
    this.#additionsSeen = participants.additions;
    // Styles are read before any state is set, so that the browser computes them only once.
    const bare = targets.filter(
      ({ group, list, host }) => !group && list?.count === 0 && isBare(host),
    );
    for (const { internals } of bare) setState(internals, '_bare', true);
    for (const target of targets) {
      if (target.group) continue;
      const verdict = this.#judge(target);
      this.#verdicts.set(target, verdict);
      setState(target.internals, 'accepting', verdict === 'accepts');
      // This state lasts longer than `accepting`, so that no repaint delays the glide.
      setState(
        target.internals,
        ISOLATED,
        verdict !== 'ignores' && target !== targetAround(this.#dragged.source),
      );
      for (const ancestor of verdict === 'accepts' ? composedAncestors(target.host) : []) {
        if (this.#nested.has(ancestor)) break;
        this.#nested.set(ancestor, target.host);
      }
    }
  }

  #judge(target: Participant): Verdict {
    if (!this.#canReach(target)) return 'ignores';
    const dragged = this.#dragged;
    const effect = this.effectOn(target);
    const verdict = optionsBetween(target, dragged.source).reduce<Verdict>(
      (verdict, option) => option.judge?.(verdict, dragged, target, effect) ?? verdict,
      takesType(target, dragged) ? 'accepts' : 'ignores',
    );
    const { host } = target;
    if (verdict !== 'accepts' || !host.canDrop) return verdict;
    return guarded(() => host.canDrop!(dragged.details(effect, target))) ? 'accepts' : 'refuses';
  }

  #canReach({ host, kind, list }: Participant): boolean {
    const { source, items } = this.#dragged;
    if (kind === 'draggable' || host.disabled || !host.isConnected) return false;
    if (host.ownerDocument !== source.host.ownerDocument) return false;
    // The library cannot make the rows that a virtualiser has not rendered.
    if (source.list?.virtualKeys && list?.controlled === false) return false;
    const ancestors = composedAncestors(host);
    const isCarried = (element: Element): boolean =>
      items.includes(element as HTMLElement) || isTemporary(element);
    return (!this.#modal || ancestors.includes(this.#modal)) && !ancestors.some(isCarried);
  }
}
