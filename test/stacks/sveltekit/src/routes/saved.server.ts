export interface Column {
  id: string;
  title: string;
  tasks: { id: string; title: string }[];
}

/** Stands in for a database. */
export const saved = {
  order: { title: 'Birthday cake', notes: 'No nuts', paid: false },
  columns: [
    {
      id: 'todo',
      title: 'To do',
      tasks: [
        { id: 'flour', title: 'Order flour' },
        { id: 'oven', title: 'Service the oven' },
      ],
    },
    { id: 'done', title: 'Done', tasks: [{ id: 'lease', title: 'Sign the lease' }] },
  ] as Column[],
};
