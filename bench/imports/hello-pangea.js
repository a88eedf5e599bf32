export { DragDropContext, Draggable, Droppable } from '@hello-pangea/dnd';
