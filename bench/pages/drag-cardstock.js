import '../../dist/sortable/index.js';
import { allLists, offer } from './lists.js';

// `defer-hydration` delays the list's set-up, so that it is timed separately from creating the rows.
offer(() => allLists().forEach((list) => list.removeAttribute('defer-hydration')), {
  tag: 'cs-sortable',
  gripTag: 'cs-handle',
});
