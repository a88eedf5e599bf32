import { applyDrop, type Drop } from 'cardstock-elements';
import { byId } from '../shared/ids.js';

export interface Task {
  id: string;
  title: string;
  tag?: 'Shop floor' | 'Stock' | 'Events' | 'Website' | 'Café';
  due?: string;
  steps?: [done: number, total: number];
  cover?: 'shelf' | 'harbour';
}

export interface Column {
  id: string;
  title: string;
  /** Any CSS colour. */
  colour: string;
  /** The most cards that it may hold. */
  limit?: number;
  tasks: Task[];
}

export const changeColumn = (
  columns: Column[],
  id: string,
  change: (column: Column) => Partial<Column>,
): Column[] =>
  columns.map((column) => (column.id === id ? { ...column, ...change(column) } : column));

/** By key, not by index: other drops may have landed while this one waited for the server. */
export function moveTasks(columns: Column[], fromId: string, toId: string, drop: Drop): Column[] {
  const tasksOf = (id: string): Task[] => columns.find((column) => column.id === id)!.tasks;
  const [left, joined] = applyDrop(tasksOf(fromId), tasksOf(toId), drop, { key: byId });
  const without = changeColumn(columns, fromId, () => ({ tasks: left }));
  return changeColumn(without, toId, () => ({ tasks: joined }));
}
