import { setState } from '../../shared/states.js';
import { guarded } from '../dom/listen.js';
import { isTemporary } from '../dom/temporary-nodes.js';
import { composedAncestors, isVisible, modalAround } from '../dom/tree.js';
import type { DraggedItems } from './dragged-items.js';
import {
  acceptedTypes,
  effectsOf,
  negotiate,
  participants,
  type DragEffect,
  type Participant,
} from './participants.js';

/** `refuses` means that `canDrop` said no. `ignores` is any other no. */
type Verdict = 'accepts' | 'refuses' | 'ignores';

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

  /** Asks again, as a target may have reached its limit since the drag began. */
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
    if (target === source)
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
    const { source } = this.#dragged;
    const isReachable = ({ host }: Participant): boolean =>
      isVisible(host) &&
      modalAround(host) === this.#modal &&
      !composedAncestors(host).some((element) => element.matches('[inert],[aria-hidden=true]'));
    return [...new Set([source, ...this.accepting.filter(isReachable)])].sort(byPageOrder);
  }

  /** Asks every target again. */
  evaluateAll(): void {
    const over = this.#over;
    this.clear();
    this.#evaluate(participants.all());
    this.moveOver(over);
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

  moveOver(target: Participant | undefined): void {
    const previous = this.#over;
    if (target === previous) return;
    this.#over = target;
    for (const state of previous ? ['over', 'refusing'] : [])
      setState(previous!.internals, state, false);
    if (target) setState(target.internals, this.accepts(target) ? 'over' : 'refusing', true);
  }

  /** Removes the states that invite a drop. */
  withdraw(): void {
    for (const { internals } of this.#verdicts.keys()) setState(internals, 'accepting', false);
  }

  clear(): void {
    this.moveOver(undefined);
    this.withdraw();
    for (const { internals } of this.#verdicts.keys()) setState(internals, ISOLATED, false);
    this.#verdicts.clear();
    this.#nested.clear();
  }

  #evaluate(targets: Participant[]): void {
    this.#additionsSeen = participants.additions;
    for (const target of targets) {
      const verdict = this.#judge(target);
      this.#verdicts.set(target, verdict);
      setState(target.internals, 'accepting', verdict === 'accepts');
      // This state lasts longer than `accepting`, so that no repaint delays the glide.
      setState(
        target.internals,
        ISOLATED,
        verdict !== 'ignores' && target !== this.#dragged.source,
      );
      for (const ancestor of verdict === 'accepts' ? composedAncestors(target.host) : []) {
        if (this.#nested.has(ancestor)) break;
        this.#nested.set(ancestor, target.host);
      }
    }
  }

  #judge(target: Participant): Verdict {
    const dragged = this.#dragged;
    const { host } = target;
    const details = dragged.details(this.effectOn(target), target);
    // A list that only hands out copies is a palette, and is not reordered.
    const matches =
      target === dragged.source
        ? dragged.offered.includes('move') || !!host.accept
        : acceptedTypes(host).includes(details.dragType);
    if (!matches || !target.takesDrops || host.disabled || !host.isConnected) return 'ignores';
    const { host: sourceHost } = dragged.source;
    if (host.ownerDocument !== sourceHost.ownerDocument) return 'ignores';
    const ancestors = composedAncestors(host);
    if (this.#modal && !ancestors.includes(this.#modal)) return 'ignores';
    // The library cannot make the rows that a virtualiser has not rendered.
    if (dragged.source.list?.virtualKeys && target.list?.controlled === false) return 'ignores';
    const isCarried = (element: Element): boolean =>
      details.items.includes(element as HTMLElement) || isTemporary(element);
    if (ancestors.some(isCarried)) return 'ignores';
    return !host.canDrop || guarded(() => host.canDrop!(details)) ? 'accepts' : 'refuses';
  }
}
