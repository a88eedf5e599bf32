// From the moment an item is let go until the page is at rest.
import { announce } from './announcer.js';
import { bookmark, type Bookmark } from './bookmark.js';
import type { Cargo } from './cargo.js';
import { nextFrame, rectOf } from './dom.js';
import { commitDrop, watchRender, type Drop } from './drop.js';
import { askToDrop, type Answer } from './events.js';
import { Gap } from './gap.js';
import { Landing } from './landing.js';
import { describePlace, labelOf, say } from './messages.js';
import { isControlled, type DragEffect, type Party } from './parties.js';
import type { Stage } from './stage.js';

/** How long an app has to render a drop, and a `waitUntil` to settle. */
const RENDER_PATIENCE = 1000;
const ANSWER_PATIENCE = 30_000;

const DONE = { move: 'moved', copy: 'copied', link: 'linked' } as const;

export interface Ending {
  cargo: Cargo;
  stage: Stage;
  /** Aborts when the user or the page gives up waiting. */
  signal: AbortSignal;
  done(effect: DragEffect | 'none'): void;
}

/** A virtual list may have to be scrolled a few times before it renders the row that is sought. */
const SEEK_FRAMES = 20;

/** The one way back, for every cancel and refusal. */
export async function sendHome(
  { cargo, stage, done }: Ending,
  refuser?: Party,
  landing = new Landing(cargo, stage),
  isMoving = stage.effect === 'move',
): Promise<void> {
  const { source, name } = cargo;
  const { host, list } = source;
  const glides = isMoving || !stage.preview.isCustom;
  stage.clear();
  announce(
    host,
    say(host, refuser ? 'refused' : 'cancelled', { item: name, list: refuser && labelOf(refuser) }),
  );

  // Focus goes home with the item, so home has to be in view.
  for (let frame = 0; cargo.isByKeys && cargo.follow() && frame < SEEK_FRAMES; frame++) {
    const { item } = cargo;
    const gap = item ? undefined : new Gap(list!, cargo, true);
    stage.scrollers.reveal(list?.container ?? host.parentElement, gap?.rect ?? rectOf(item!));
    gap?.close();
    if (item) break;
    await nextFrame();
  }
  const item = cargo.follow() ? cargo.item : undefined;
  cargo.keepFocusOn(item);
  landing.glide({ party: source, item: glides ? item : undefined, isMoving }, () => done('none'));
}

/** One drop, from `cs-drop` until it has landed or gone home. */
export class Settlement {
  readonly #ending: Ending;
  readonly #target: Party;
  readonly #drop: Drop;
  readonly #landing: Landing;
  readonly #findNext: Bookmark;

  constructor(ending: Ending, target: Party, drop: Drop, slot: number) {
    this.#ending = ending;
    this.#target = target;
    this.#drop = drop;
    const leaving = drop.effect === 'move' ? drop.items : [];
    this.#findNext = target.list ? bookmark(target.list, slot, leaving) : () => null;
    this.#landing = new Landing(ending.cargo, ending.stage);
  }

  /** Offers the drop to the page. Where nobody needs time, it has landed when this returns. */
  async run(): Promise<void> {
    const { cargo } = this.#ending;
    const target = this.#target;
    const isRendered = watchRender(cargo, target, this.#drop);
    const answer = askToDrop(this.#drop);
    const needsTime = answer && (answer !== true || isRendered);
    const isAgreed = needsTime ? await this.#wait(answer, isRendered) : answer;
    // Where the library is to insert the item, the page may have removed that or the list meanwhile.
    const inserts = target.list && !target.list.controlled;
    const canLand =
      !inserts || (target.host.isConnected && (isControlled(cargo.source) || cargo.follow()));
    if (isAgreed && canLand) this.#land();
    else await sendHome(this.#ending, target, this.#landing, this.#drop.effect === 'move');
  }

  /** The item where the drop put it. */
  get #arrival(): HTMLElement | undefined {
    const { cargo } = this.#ending;
    const { list } = this.#target;
    const { effect, to } = this.#drop;
    return (effect === 'move' && list?.find(cargo.key)) || list?.at(to + cargo.lead);
  }

  /** Holds the dropped look until the page has agreed and the app has rendered, or either has failed. */
  async #wait(answer: Answer, isRendered?: () => boolean): Promise<boolean> {
    const { cargo, stage, signal } = this.#ending;
    const { host } = cargo.source;
    const landing = this.#landing;
    let look = 'released' as 'released' | 'held' | 'gliding' | 'landed';
    let verdict: boolean | undefined;
    let deadline = performance.now() + ANSWER_PATIENCE;
    if (answer !== true) announce(host, say(host, 'waiting', { item: cargo.name }));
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
      if (signal.aborted || performance.now() > deadline) return !!verdict && !cargo.follow();
      if (hasRendered && look !== 'landed') {
        // The app did not wait for its own promise.
        look = 'gliding';
        stage.clear();
        landing.glide({ party: this.#target, item: this.#arrival, isMoving: true }, () => {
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
    const { cargo, stage } = this.#ending;
    const { gap } = stage;
    if (isFirstFrame) {
      stage.seat();
      this.#landing.slideRows();
    } else if (stage.isStale && cargo.follow()) {
      stage.refreshPreview();
      if (stage.effect) cargo.mark(true);
    }
    if (gap) stage.park(gap.seatedRect(this.#findNext), isFirstFrame);
    cargo.keepFocusOn(cargo.item);
    stage.noteChanges();
  }

  #land(): void {
    const { cargo, stage, done } = this.#ending;
    const { source, name } = cargo;
    const target = this.#target;
    const { list } = target;
    const { effect, from, to } = this.#drop;
    const { gap } = stage;
    const afterSeat = gap?.afterSeat;
    stage.clear();
    const before = afterSeat === null || afterSeat?.isConnected ? afterSeat : this.#findNext();
    const arrival = commitDrop(cargo, target, effect, before)[cargo.lead] ?? this.#arrival;
    // A gap has counted the visible rows already, and stands for a single item.
    const counted = cargo.keys.length === 1 ? gap?.position : undefined;
    const index = (): number => (arrival ? list!.indexOf(arrival) - cargo.lead : to);
    const place = describePlace(target, counted ?? list?.placeOf(index()));
    announce(target.host, say(source.host, DONE[effect], { item: name, place }));
    if (effect === 'move') cargo.passFocus(arrival, from[0]);
    this.#landing.glide({ party: target, item: arrival, isMoving: true }, () => done(effect));
  }
}
