// From the moment an item is let go until the page is at rest.
import { announce } from './dom/announcer.js';
import { trackInsertionPoint, type InsertionPoint } from './model/insertion-point.js';
import type { DraggedItems } from './model/dragged-items.js';
import { nextFrame, rectOf } from './dom/tree.js';
import { commitDrop, watchRender, type Drop } from './model/drop.js';
import { askToDrop, type Answer } from './model/events.js';
import { Gap } from './view/gap.js';
import { Landing } from './view/landing.js';
import { describePlace, labelOf, say } from './model/messages.js';
import { isControlled, type DragEffect, type Participant } from './model/participants.js';
import type { DragView } from './view/drag-view.js';

/** How long an app has to render a drop, and a `waitUntil` to settle. */
const RENDER_PATIENCE = 1000;
const ANSWER_PATIENCE = 30_000;

const DONE = { move: 'moved', copy: 'copied', link: 'linked' } as const;

export interface Ending {
  dragged: DraggedItems;
  stage: DragView;
  /** Aborts when the user or the page gives up waiting. */
  signal: AbortSignal;
  done(effect: DragEffect | 'none'): void;
}

/** A virtual list may have to be scrolled a few times before it renders the row that is sought. */
const SEEK_FRAMES = 20;

/** The one way back, for every cancel and refusal. */
export async function sendHome(
  { dragged, stage, done }: Ending,
  refuser?: Participant,
  landing = new Landing(dragged, stage),
  isMoving = stage.effect === 'move',
): Promise<void> {
  const { source, name } = dragged;
  const { host, list } = source;
  const glides = isMoving || !stage.preview.isCustom;
  stage.clear();
  announce(
    host,
    say(host, refuser ? 'refused' : 'cancelled', { item: name, list: refuser && labelOf(refuser) }),
  );

  // Focus goes home with the item, so home has to be in view.
  for (let frame = 0; dragged.isByKeys && dragged.relocate() && frame < SEEK_FRAMES; frame++) {
    const { item } = dragged;
    const gap = item ? undefined : new Gap(list!, dragged, true);
    stage.scrollers.reveal(list?.container ?? host.parentElement, gap?.rect ?? rectOf(item!));
    gap?.close();
    if (item) break;
    await nextFrame();
  }
  const item = dragged.relocate() ? dragged.item : undefined;
  dragged.keepFocusOn(item);
  landing.glide({ participant: source, item: glides ? item : undefined, isMoving }, () =>
    done('none'),
  );
}

/** One drop, from `cs-drop` until it has landed or gone home. */
export class PendingDrop {
  readonly #ending: Ending;
  readonly #target: Participant;
  readonly #drop: Drop;
  readonly #landing: Landing;
  readonly #findNext: InsertionPoint;

  constructor(ending: Ending, target: Participant, drop: Drop, slot: number) {
    this.#ending = ending;
    this.#target = target;
    this.#drop = drop;
    const leaving = drop.effect === 'move' ? drop.items : [];
    this.#findNext = target.list ? trackInsertionPoint(target.list, slot, leaving) : () => null;
    this.#landing = new Landing(ending.dragged, ending.stage);
  }

  /** Offers the drop to the page. Where nobody needs time, it has landed when this returns. */
  async run(): Promise<void> {
    const { dragged } = this.#ending;
    const target = this.#target;
    const isRendered = watchRender(dragged, target, this.#drop);
    const answer = askToDrop(this.#drop);
    const needsTime = answer && (answer !== true || isRendered);
    const isAgreed = needsTime ? await this.#wait(answer, isRendered) : answer;
    // Where the library is to insert the item, the page may have removed that or the list meanwhile.
    const inserts = target.list && !target.list.controlled;
    const canLand =
      !inserts || (target.host.isConnected && (isControlled(dragged.source) || dragged.relocate()));
    if (isAgreed && canLand) this.#land();
    else await sendHome(this.#ending, target, this.#landing, this.#drop.effect === 'move');
  }

  /** The item where the drop put it. */
  get #arrival(): HTMLElement | undefined {
    const { dragged } = this.#ending;
    const { list } = this.#target;
    const { effect, to } = this.#drop;
    return (effect === 'move' && list?.find(dragged.key)) || list?.at(to + dragged.lead);
  }

  /** Holds the dropped look until the page has agreed and the app has rendered, or either has failed. */
  async #wait(answer: Answer, isRendered?: () => boolean): Promise<boolean> {
    const { dragged, stage, signal } = this.#ending;
    const { host } = dragged.source;
    const landing = this.#landing;
    let look = 'released' as 'released' | 'held' | 'gliding' | 'landed';
    let verdict: boolean | undefined;
    let deadline = performance.now() + ANSWER_PATIENCE;
    if (answer !== true) announce(host, say(host, 'waiting', { item: dragged.name }));
    void Promise.resolve(answer).then((given) => {
      verdict = given;
      deadline = performance.now() + RENDER_PATIENCE;
    });

    for (;;) {
      await nextFrame();
      if (look === 'gliding') continue;
      const hasRendered = isRendered?.();
      if (verdict === false || (verdict && hasRendered !== false)) return verdict;
      // An app may take the item from its list and show it nowhere, as a filter would.
      if (signal.aborted || performance.now() > deadline) return !!verdict && !dragged.relocate();
      if (hasRendered && look !== 'landed') {
        // The app did not wait for its own promise.
        look = 'gliding';
        stage.clear();
        landing.glide({ participant: this.#target, item: this.#arrival, isMoving: true }, () => {
          look = 'landed';
          landing.remember(this.#arrival);
        });
        continue;
      } else if (look !== 'landed') {
        this.#hold(look === 'released');
        look = 'held';
      }
      landing.remember(this.#arrival);
    }
  }

  #hold(isFirstFrame: boolean): void {
    const { dragged, stage } = this.#ending;
    const { gap } = stage;
    if (isFirstFrame) {
      stage.seat();
      this.#landing.slideRows();
    } else if (stage.isStale && dragged.relocate()) {
      stage.refreshPreview();
      if (stage.effect) dragged.mark(true);
    }
    if (gap) stage.park(gap.seatedRect(this.#findNext), isFirstFrame);
    dragged.keepFocusOn(dragged.item);
    stage.noteChanges();
  }

  #land(): void {
    const { dragged, stage, done } = this.#ending;
    const { source, name } = dragged;
    const target = this.#target;
    const { list } = target;
    const { effect, from, to } = this.#drop;
    const { gap } = stage;
    const afterSeat = gap?.afterSeat;
    stage.clear();
    const before = afterSeat === null || afterSeat?.isConnected ? afterSeat : this.#findNext();
    const arrival = commitDrop(dragged, target, effect, before)[dragged.lead] ?? this.#arrival;
    // A gap has counted the visible rows already, and stands for a single item.
    const counted = dragged.keys.length === 1 ? gap?.position : undefined;
    const index = (): number => (arrival ? list!.indexOf(arrival) - dragged.lead : to);
    const place = describePlace(target, counted ?? list?.placeOf(index()));
    announce(target.host, say(source.host, DONE[effect], { item: name, place }));
    if (effect === 'move') dragged.passFocus(arrival, from[0]);
    this.#landing.glide({ participant: target, item: arrival, isMoving: true }, () => done(effect));
  }
}
