import '../../dist/sortable/index.js';
import { allLists, offer } from './lists.js';

// `defer-hydration` holds back the list's work on its rows, so that it is timed apart from building them.
offer(() => allLists().forEach((list) => list.removeAttribute('defer-hydration')), {
  tag: 'cs-sortable',
  gripTag: 'cs-handle',
});
