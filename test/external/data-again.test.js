import { runAgain } from './again.js';

await runAgain(['sortable/bound', 'sortable/waiting', 'sortable/drag-over', 'draggable/draggable']);
