import { clamp } from '../../geometry/rects.js';
import { tokensOf, type Host } from '../../model/host.js';
import { rowAmong, type ListParticipant, type RowsTarget } from '../../model/participants.js';
import { endIndexOf, isFree, type Place } from '../../model/place.js';
import { indicesAround } from '../../placement/gap-index.js';
import { OutsideDrops } from './outside-drops.js';
import { hoverOverRows } from './outside-hover.js';

/** A list takes files only if `accept` says so, as its items may be of the type `files`. */
export const takesFiles = (host: Host): boolean => tokensOf(host.accept).includes('files');

/** The free place that is nearest to an index. */
function freePlaceNear(target: ListParticipant, index = Infinity): Place {
  const end = endIndexOf(target);
  const indices = [...indicesAround(clamp(index, 0, end), end + 1, end)];
  const insertIndex = indices.find((each) => isFree({ target, insertIndex: each })) ?? end;
  return { target, insertIndex };
}

/**
 * Safari may discard an input that is off the page while its picker is open, so this one waits in
 * `root`. We have not run Safari, so that can go only when it is seen not to be needed in 17.0.
 */
function openFilePicker(root: ShadowRoot, accept: string, onChosen: (files: File[]) => void): void {
  root.querySelector('input')?.remove();
  const input = root.appendChild(root.ownerDocument.createElement('input'));
  Object.assign(input, { type: 'file', multiple: true, hidden: true, accept });
  // The click is not the user's, and the page has heard theirs already.
  input.addEventListener('click', (event) => event.stopPropagation());
  input.addEventListener('change', () => {
    input.remove();
    if (input.files!.length) onChosen([...input.files!]);
  });
  input.click();
}

/** Has a list or a tree take what comes from outside the page. Most take nothing, so the listeners are added only when one does. */
export class ListFiles {
  readonly #target: RowsTarget;
  readonly #hasPlaces: () => boolean;
  #drops?: OutsideDrops;

  /** `hasPlaces` says whether the target's other options leave a place for a new item. */
  constructor(target: RowsTarget, hasPlaces = (): boolean => true) {
    this.#target = target;
    this.#hasPlaces = hasPlaces;
  }

  /** Call it when `accept` or `external` may have changed. */
  update(): void {
    const { host } = this.#target;
    if (takesFiles(host) || host.external) this.#start();
  }

  disconnect(): void {
    this.#drops?.leave();
  }

  /** Opens the browser's file picker, and drops the choice at `index`. */
  pick(list: ListParticipant, accept: string, index: number | undefined): void {
    const { host, group } = list;
    if (!takesFiles(host) && !(group && takesFiles(group.host)))
      throw new DOMException('showPicker(): the list needs accept="files".', 'InvalidStateError');
    if (host.disabled || !this.#hasPlaces()) return;
    openFilePicker(host.shadowRoot!, accept, (files) =>
      this.#start().deliver({ dragType: 'files', files }, freePlaceNear(list, index)),
    );
  }

  #start(): OutsideDrops {
    const target = this.#target;
    return (this.#drops ??= new OutsideDrops(target, {
      types: () => (takesFiles(target.host) ? ['files'] : []),
      hasPlaces: this.#hasPlaces,
      // A list's `effect` is about its items. It never takes a file away from where that is.
      effects: () => [],
      startHover: (allows) => hoverOverRows(target, allows),
      placeForPaste(path) {
        const row = rowAmong(target, path);
        if (row) return freePlaceNear(row.list, row.list.list.indexOf(row.item) + 1);
        return target.list && freePlaceNear(target);
      },
    }));
  }
}
