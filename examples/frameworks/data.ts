// What every app starts with.
export interface Task {
  id: string;
  title: string;
}

export type Column = 'todo' | 'done';

export const columns: { name: Column; label: string }[] = [
  { name: 'todo', label: 'To do' },
  { name: 'done', label: 'Done' },
];

export const tasks: Record<Column, Task[]> = {
  todo: [
    { id: 'flour', title: 'Order flour' },
    { id: 'oven', title: 'Service the oven' },
    { id: 'menu', title: 'Print the menu' },
    { id: 'sign', title: 'Paint the sign' },
  ],
  done: [
    { id: 'lease', title: 'Sign the lease' },
    { id: 'name', title: 'Choose a name' },
  ],
};

export const firstOrder = { title: 'Birthday cake', notes: 'No nuts', paid: true };

export const nextOrder = {
  title: 'Rye loaves',
  notes: 'Twelve, sliced\nReady by eight',
  paid: false,
};
