import Sortable from 'sortablejs';
import { allLists, offer } from './lists.js';

offer(
  () => {
    const handle = document.querySelector('.grip') ? '.grip' : undefined;
    for (const list of allLists()) Sortable.create(list, { group: 'task', animation: 200, handle });
  },
  { isNative: true },
);
