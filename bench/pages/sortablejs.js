import Sortable from 'sortablejs';
import { allLists, offer } from './lists.js';

/** With `forceFallback`, SortableJS follows the mouse itself instead of using native drag and drop. */
export function offerSortableJs({ forceFallback }) {
  const setUp = () => {
    const handle = document.querySelector('.grip') ? '.grip' : undefined;
    for (const list of allLists())
      Sortable.create(list, { group: 'task', animation: 200, handle, forceFallback });
  };
  offer(setUp, { isNative: !forceFallback });
}
