// What every app starts with.
export interface Task {
  id: string;
  title: string;
}

export interface Column {
  id: string;
  title: string;
  tasks: Task[];
}

export const firstColumns: Column[] = [
  {
    id: 'todo',
    title: 'To do',
    tasks: [
      { id: 'flour', title: 'Order flour' },
      { id: 'oven', title: 'Service the oven' },
      { id: 'menu', title: 'Print the menu' },
      { id: 'sign', title: 'Paint the sign' },
    ],
  },
  {
    id: 'done',
    title: 'Done',
    tasks: [
      { id: 'lease', title: 'Sign the lease' },
      { id: 'name', title: 'Choose a name' },
    ],
  },
];

export const firstOrder = { title: 'Birthday cake', notes: 'No nuts', paid: true };

export const nextOrder = {
  title: 'Rye loaves',
  notes: 'Twelve, sliced\nReady by eight',
  paid: false,
};

export interface Dish {
  id: string;
  title: string;
  children: Dish[];
}

const dish = (title: string, ...children: Dish[]): Dish => ({
  id: title.toLowerCase(),
  title,
  children,
});

export const menu = [
  dish('Bread', dish('Rye'), dish('Sourdough', dish('Seeded'))),
  dish('Cakes', dish('Lemon'), dish('Ginger')),
  dish('Coffee'),
];
