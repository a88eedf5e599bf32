// `cs-drop` bubbles, so a list of columns hears the drops of its cards. Applied to the columns, their
// indices would move a column.
import { warnOnce } from '../../runtime/warn.js';
import type { DropDescription } from '../model/events.js';

type ListElement = HTMLElement & { keys: string[] };

/** The fields of the event that tell which lists it is about. A drop that is a plain object has none. */
export type HeardDrop = Partial<
  Pick<DropDescription, 'source' | 'destination'> & Pick<Event, 'currentTarget'>
>;

const isList = (value: unknown): value is ListElement =>
  Array.isArray((value as ListElement | null | undefined)?.keys);

const nameList = ({ id, ariaLabel }: Element): string =>
  ariaLabel ? `the list "${ariaLabel}"` : id ? `the list #${id}` : 'a list inside it';

/** Whether the array is plainly that of the list whose listener is running, and not that of `own`. */
function isListenersArray(ids: string[], own: ListElement, listener: ListElement): boolean {
  const { keys } = listener;
  if (ids.length !== keys.length) return false;
  const areKeyed = ids.every(Boolean) && keys.every(Boolean);
  if (areKeyed && !ids.every((id, index) => id === keys[index])) return false;
  const ownKeys = own.keys;
  if (ownKeys.every(Boolean) && ownKeys.length && areKeyed)
    return !ids.some((id) => ownKeys.includes(id));
  // Pinned rows need no entry, so an array may be shorter than its own list.
  const pinned = own.querySelectorAll('[data-pinned]').length;
  return ids.length > ownKeys.length || ids.length < ownKeys.length - pinned;
}

/** Warns, and returns true, if one array was given for a drop that cannot be about it. */
export function isAboutOtherList(
  drop: HeardDrop,
  findIds: () => string[],
  goesByKey: boolean,
): boolean {
  const { source, destination, currentTarget: listener } = drop;
  const own = [source, destination].find(isList);
  if (!own) return false;
  if (
    isList(listener) &&
    listener !== source &&
    listener !== destination &&
    isListenersArray(findIds(), own, listener)
  ) {
    warnOnce(
      listener,
      `applyDrop() changed nothing: the drop belongs to ${nameList(own)}. Check event.destination, or use data.`,
    );
    return true;
  }
  if (goesByKey || !isList(destination) || destination === own) return false;
  warnOnce(
    destination,
    'applyDrop() changed nothing: the drop comes from another list. Pass both arrays, or use data.',
  );
  return true;
}
