// Pragmatic draws a line at the nearest edge. Its rows do not slide.
import {
  attachClosestEdge,
  extractClosestEdge,
} from '@atlaskit/pragmatic-drag-and-drop-hitbox/closest-edge';
import {
  draggable,
  dropTargetForElements,
} from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import { allLists, offer } from './lists.js';

offer(
  () => {
    for (const element of allLists().flatMap((list) => [...list.children])) {
      draggable({ element, dragHandle: element.querySelector('.grip') ?? undefined });
      dropTargetForElements({
        element,
        getData: ({ input }) =>
          attachClosestEdge({}, { element, input, allowedEdges: ['top', 'bottom'] }),
        onDrag({ self }) {
          const edge = extractClosestEdge(self.data);
          if (element.dataset.edge !== edge) element.dataset.edge = edge;
        },
        onDragLeave: () => delete element.dataset.edge,
        onDrop({ self, source }) {
          delete element.dataset.edge;
          element[extractClosestEdge(self.data) === 'top' ? 'before' : 'after'](source.element);
        },
      });
    }
  },
  { isNative: true },
);
