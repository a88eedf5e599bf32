// The board's data as two lists, for the apps that apply each drop themselves.
import { firstColumns } from './data';

export type { Task } from './data';
export type Column = 'todo' | 'done';

const [todo, done] = firstColumns;

export const columns = [todo, done].map(({ id, title }) => ({ name: id as Column, label: title }));

export const tasks = structuredClone({ todo: todo.tasks, done: done.tasks });

export const addAside = () => document.body.appendChild(document.createElement('aside'));
