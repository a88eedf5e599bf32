// `data` on a list or a tree: a drop becomes a new array, which the app renders.
import { composedAncestors } from '../../../dom/flat-tree.js';
import { isSimulated } from '../../../runtime/environment.js';
import { guarded, warnOnce } from '../../../runtime/warn.js';
import { nextFrame } from '../../dom/listen.js';
import type { Answer, DropDescription } from '../../model/events.js';
import type { CurrentDrop, Handover } from '../../model/hooks.js';
import type { DragEffect } from '../../model/host.js';
import type { DragOption, ListParticipant, Participant, Source } from '../../model/participants.js';
import { ownerOf, type BoundHost } from './binding.js';
import { dataAfter, editsFor } from './edits.js';
import { CsDataChangeEvent } from './events.js';

/** How long an app has to take a new array. Until then, `data` is taken to be out of date. */
const TAKE_TIME = 1000;

/** For each list or tree: the array that its last `cs-data-change` replaces. */
const replaced = new WeakMap<BoundHost, { data: unknown; entries: unknown[]; until: number }>();

/** A second change that began from the same array would undo the first, and could lose an entry. */
function isBehind(owner: BoundHost | undefined): boolean {
  const last = owner && replaced.get(owner);
  if (!last || last.data !== owner.data || performance.now() > last.until) return false;
  // An app may copy the new entries into its own array.
  const entries = last.data as unknown[];
  return (
    entries.length === last.entries.length &&
    entries.every((entry, at) => entry === last.entries[at])
  );
}

function give(current: CurrentDrop, source?: Source): boolean {
  const edits = editsFor(current, source);
  if (!edits) return false;
  // The outer list comes first. Its new array has the inner list's old one, which would undo the inner change.
  const depthOf = (owner: Element): number => composedAncestors(owner).length;
  const changes = [...new Set(edits.map(({ owner }) => owner))]
    .sort((a, b) => depthOf(a) - depthOf(b))
    .map((owner) => ({ owner, data: dataAfter(edits.filter((edit) => edit.owner === owner)) }));
  for (const { owner, data } of changes) {
    const entries = [...(owner.data as unknown[])];
    replaced.set(owner, { data: owner.data, entries, until: performance.now() + TAKE_TIME });
    owner.dispatchEvent(new CsDataChangeEvent(data));
  }
  return true;
}

/** Files become entries only through `fromFile`. A page may also add them itself, in `cs-drop`. */
function takesNoFiles({ host, group }: Participant, answer: Answer): boolean {
  if ([host, group?.host].some((each?: BoundHost) => each?.fromFile)) return false;
  if (answer === true)
    warnOnce(host, 'dropped files add nothing to data. Set fromFile to make an entry of each.');
  return true;
}

function findHandover(
  target: Participant,
  source?: Source,
  drop?: DropDescription,
): Handover | undefined {
  const owners = [ownerOf(target), source && ownerOf(source)];
  // A row that is copied to a list of another kind is that list's business.
  if (target.list ? !owners[0] : !owners[1]) return undefined;
  return (answer, findDrop) => {
    if (!answer || (drop?.files.length && takesNoFiles(target, answer))) return answer;
    const giveNow = (): boolean => {
      const current = findDrop();
      // A listener of the page's, such as `copyItem`, may throw.
      return typeof current === 'boolean' ? current : !!guarded(() => give(current, source));
    };
    if (answer === true && !owners.some(isBehind)) return giveNow();
    return Promise.resolve(answer).then(async (isAgreed) => {
      // The app may have changed its data with its answer, and needs a moment to render that.
      do await afterNextFrame(target.host);
      while (isAgreed && owners.some(isBehind));
      return isAgreed && giveNow();
    });
  };
}

/** Between two frames, a render by the app is noticed before it is painted. */
async function afterNextFrame(host: Element): Promise<void> {
  if (!isSimulated) await nextFrame(host);
  await new Promise((resolve) => setTimeout(resolve));
}

/** Why the drop could not become a change to the arrays, if it could not. */
function findProblem(
  source: Source,
  target: ListParticipant,
  effect: DragEffect,
): string | undefined {
  if (!source.list)
    return ownerOf(target) && source.host.data === undefined
      ? 'the <cs-draggable> needs data, which becomes the new entry.'
      : undefined;
  const isOnlyOneBound = ownerOf(target) ? !ownerOf(source) : ownerOf(source) && effect === 'move';
  return isOnlyOneBound ? 'only one of the two lists has data. Give both an array.' : undefined;
}

export const DATA: DragOption = {
  findHandover,
  judge(verdict, { source }, target, effect) {
    const problem = verdict === 'accepts' && target.list && findProblem(source, target, effect);
    if (!problem) return verdict;
    warnOnce(target.host, `the drag is refused: ${problem}`);
    return 'refuses';
  },
};
