import { announce } from '../dom/announcer.js';
import { nextFrame } from '../dom/listen.js';
import { trackInsertionPoint, type InsertionPoint } from '../list/insertion-point.js';
import { commitDrop } from '../model/commit.js';
import { changesNothing, describeDrop, placeAgain } from '../model/describe-drop.js';
import { askToDrop, type Answer, type DropDescription } from '../model/events.js';
import { handoverFor, type Commit, type CurrentDrop } from '../model/hooks.js';
import { messageText } from '../model/messages.js';
import { describePlace } from '../model/names.js';
import { askOptions, followList, isControlled, type Participant } from '../model/participants.js';
import type { Place } from '../model/place.js';
import { watchRender } from '../model/render-watch.js';
import type { Indicator } from '../placement/placement.js';
import { Landing } from './landing.js';
import { sendHome, type Ending } from './send-home.js';

/** How long an app has to render a drop, and how long a `waitUntil` has to settle. */
const RENDER_TIMEOUT = 1000;
const ANSWER_TIMEOUT = 30_000;
/** The app cannot render while the page is frozen, so it also gets this many frames. */
const RENDER_FRAMES = 20;

const DONE = { move: 'moved', copy: 'copied', link: 'linked' } as const;

/** One drop, from `cs-drop` until the item has landed or gone back. */
export class PendingDrop {
  readonly #ending: Ending;
  readonly #findTarget: () => Participant;
  readonly #place: Place;
  #drop: DropDescription;
  readonly #landing: Landing;
  #indicator?: Indicator;
  readonly #findNext: InsertionPoint;
  readonly #commit: Commit;
  /** If the app has to render the drop, this says whether it has. */
  #watch?: () => boolean;
  #isDecided = false;

  constructor(ending: Ending, place: Place, drop: DropDescription) {
    const { target, insertIndex } = place;
    const { list } = target;
    const { dragged, view } = ending;
    this.#ending = ending;
    this.#indicator = view.indicator;
    this.#findTarget = followList(target);
    this.#drop = drop;
    const leaving = drop.effect === 'move' ? drop.items : [];
    this.#findNext = list ? trackInsertionPoint(list, insertIndex, leaving) : () => null;
    this.#place = place;
    this.#commit = askOptions(target, (option) => option.prepareCommit?.(dragged, place, drop)) ?? {
      run: (before) => commitDrop(dragged, this.#target, drop.effect, before),
      describe: (values) => messageText(dragged.source.host, DONE[drop.effect], values),
    };
    this.#landing = new Landing(dragged, view, this.#commit.slideOthers);
  }

  /** Offers the drop to the page. If nobody needs time, the DOM has changed when this returns. */
  async run(): Promise<void> {
    const { dragged } = this.#ending;
    const target = this.#target;
    const handOver = handoverFor(target, dragged.source);
    this.#watch = handOver ? () => false : watchRender(dragged, target, this.#drop);
    // An app may draw a whole group again, lists and all.
    const isRendered =
      this.#watch && ((): boolean => this.#target !== target || this.#watch?.() !== false);
    const asked = askToDrop(this.#drop);
    const answer = handOver ? handOver(asked, () => this.#describeAgain()) : asked;
    const needsTime = answer && (answer !== true || isRendered);
    const isAgreed = needsTime ? await this.#wait(answer, isRendered) : answer;
    this.#isDecided = true;
    // If the library is to insert the item, the page may have removed it or the list meanwhile.
    const inserts = target.list && !target.list.controlled;
    const canLand =
      !inserts ||
      this.#isMadeByPage ||
      (target.host.isConnected &&
        (isControlled(dragged.source) || dragged.relocate()) &&
        (this.#commit.isPossible?.() ?? true));
    if (isAgreed && canLand) this.#land(!needsTime && !!this.#ending.isInInputEvent);
    else await sendHome(this.#ending, target, this.#landing, this.#drop.effect === 'move');
  }

  get #target(): Participant {
    return this.#findTarget();
  }

  /** Whether the page has moved the item to the target itself, as with markup from its server. */
  get #isMadeByPage(): boolean {
    const { dragged } = this.#ending;
    const isGone = !isControlled(dragged.source) && !dragged.exists;
    return isGone && !!this.#target.list?.find(dragged.key);
  }

  /** The element that the drop goes before, as the user sees it. */
  get #next(): Element | null {
    const afterGap = this.#ending.view.indicator?.nextElement;
    return afterGap === undefined ? this.#findNext() : afterGap;
  }

  /** The drop as it is now that the page has agreed. From here on, the app's render is watched for. */
  #describeAgain(): CurrentDrop | boolean {
    const { dragged, signal } = this.#ending;
    const target = this.#target;
    if (this.#isDecided || signal.aborted || !target.host.isConnected) return false;
    this.#watch = undefined;
    // The app may have made the move by itself.
    if (!dragged.relocate()) return !!target.list?.find(dragged.key);
    if (this.#commit.isPossible?.() === false) return false;
    const place = placeAgain({ ...this.#place, target }, this.#drop, this.#next);
    const drop = (this.#drop = describeDrop(dragged, place, this.#drop.effect));
    if (changesNothing(drop, place)) return true;
    this.#watch = watchRender(dragged, target, drop);
    return { drop, place };
  }

  /** The item where the drop put it. */
  get #arrival(): HTMLElement | undefined {
    const { dragged } = this.#ending;
    const { list } = this.#target;
    const { effect, to } = this.#drop;
    return (effect === 'move' && list?.find(dragged.key)) || list?.at(to + dragged.grabbedIndex);
  }

  /** Keeps the dropped look until the page has agreed and the app has rendered, or either has failed. */
  async #wait(answer: Answer, isRendered?: () => boolean): Promise<boolean> {
    const { dragged, view, signal } = this.#ending;
    const { host } = dragged.source;
    const landing = this.#landing;
    let look = 'released' as 'released' | 'waiting' | 'gliding' | 'landed';
    let verdict: boolean | undefined;
    let deadline = performance.now() + ANSWER_TIMEOUT;
    let framesOwed = 0;
    if (answer !== true) announce(host, messageText(host, 'waiting', { item: dragged.name }));
    void Promise.resolve(answer).then((given) => {
      verdict = given;
      deadline = performance.now() + RENDER_TIMEOUT;
      framesOwed = RENDER_FRAMES;
    });

    for (;;) {
      const time = await nextFrame(host);
      if (look === 'gliding') continue;
      const hasRendered = isRendered?.();
      if (verdict === false || (verdict && hasRendered !== false)) return verdict;
      const isOverdue = --framesOwed < 0 && performance.now() > deadline;
      // An app may take the item from its list and show it nowhere, as a filter would.
      if (signal.aborted || isOverdue) return !!verdict && !dragged.exists;
      if (hasRendered && look !== 'landed') {
        // The app did not wait for its own promise.
        look = 'gliding';
        view.clear();
        this.#reveal(this.#arrival);
        landing.glide({ participant: this.#target, item: this.#arrival, isMoving: true }, () => {
          look = 'landed';
          landing.remember(this.#arrival);
        });
        continue;
      } else if (look !== 'landed') {
        this.#showWaiting(look === 'released', time);
        look = 'waiting';
      }
      landing.remember(this.#arrival);
    }
  }

  #showWaiting(isFirstFrame: boolean, time: number): void {
    const { dragged, view } = this.#ending;
    const hasPageChanged = view.pollChanges(time).length > 0;
    if (isFirstFrame) view.settle();
    if (hasPageChanged && dragged.relocate()) {
      view.resettle(this.#findNext());
      if (view.effect) dragged.mark(true);
    }
    if (isFirstFrame) this.#landing.slideRows();
    view.park({ glides: isFirstFrame, lowers: isFirstFrame || hasPageChanged });
    dragged.keepFocusOn(dragged.item);
    view.noteChanges();
  }

  /** It does so once, as the user may scroll on while the page's answer is awaited. */
  #reveal(arrival: HTMLElement | undefined): void {
    if (arrival) this.#indicator?.revealArrival?.(arrival);
    this.#indicator = undefined;
  }

  #land(isBetweenFrames: boolean): void {
    const { dragged, view, done } = this.#ending;
    const { name, grabbedIndex } = dragged;
    const target = this.#target;
    const { list } = target;
    const { effect, from, to } = this.#drop;
    const next = this.#next;
    view.clear();
    const before = next?.isConnected === false ? this.#findNext() : next;
    const inserted = this.#isMadeByPage ? [] : this.#commit.run(before);
    const arrival = inserted[grabbedIndex] ?? this.#arrival;
    // A place that was counted stands for a single item.
    const counted = dragged.keys.length === 1 ? this.#place.position : undefined;
    const position =
      counted ?? list?.positionOf(arrival ? list.indexOf(arrival) - grabbedIndex : to);
    const place = describePlace(target, position);
    announce(target.host, this.#commit.describe({ item: name, place }));
    if (effect === 'move') dragged.passFocus(arrival, from[0]);
    this.#reveal(arrival);
    const end = { participant: target, item: arrival, isMoving: true };
    const finish = (): void => done(effect);
    if (isBetweenFrames && view.isSlowToEnter(target)) this.#landing.glideSoon(end, finish);
    else this.#landing.glide(end, finish);
  }
}
