import { DragDropManager } from '@dnd-kit/dom';
import { Sortable } from '@dnd-kit/dom/sortable';
import { batch } from '@dnd-kit/state';
import { allLists, offer } from './lists.js';

offer(() => {
  const manager = new DragDropManager();
  // Without the batch, 10,000 rows take more than a minute.
  batch(() => {
    allLists().forEach((list, group) => {
      [...list.children].forEach((element, index) => {
        const handle = element.querySelector('.grip') ?? undefined;
        new Sortable({ id: element.id, index, group, element, handle }, manager).register();
      });
    });
  });
});
