import type { Column } from './model.js';

export const sampleColumns: Column[] = [
  {
    id: 'ideas',
    title: 'Ideas',
    colour: '#8b93a7',
    tasks: [
      { id: 'poetry', title: 'Poetry night on the quay', tag: 'Events', cover: 'harbour' },
      { id: 'vouchers', title: 'Sell gift vouchers online', tag: 'Website', steps: [0, 4] },
      { id: 'swap', title: 'A swap shelf for holiday paperbacks', tag: 'Shop floor' },
      { id: 'buns', title: 'Try cardamom buns on Saturdays', tag: 'Café' },
      { id: 'charts', title: 'Stock sea charts and tide tables', tag: 'Stock' },
      { id: 'club', title: 'Start a mystery book club', tag: 'Events' },
      { id: 'bicycle', title: 'Deliver by bicycle in the old town', tag: 'Website' },
    ],
  },
  {
    id: 'next',
    title: 'Up next',
    colour: '#5b7cf0',
    limit: 5,
    tasks: [
      { id: 'sign', title: 'Repaint the sign over the door', tag: 'Shop floor', due: '3 Apr' },
      { id: 'order', title: 'Order the spring titles', tag: 'Stock', due: '5 Apr', steps: [2, 6] },
      { id: 'invites', title: 'Post invitations to the opening', tag: 'Events', due: '8 Apr' },
      { id: 'hours', title: 'Update the opening hours', tag: 'Website' },
    ],
  },
  {
    id: 'doing',
    title: 'In progress',
    colour: '#e9a23b',
    limit: 3,
    tasks: [
      {
        id: 'shelves',
        title: 'Build the children’s corner',
        tag: 'Shop floor',
        due: '1 Apr',
        steps: [5, 8],
        cover: 'shelf',
      },
      { id: 'beans', title: 'Choose a house coffee', tag: 'Café', steps: [3, 4] },
    ],
  },
  {
    id: 'review',
    title: 'To check',
    colour: '#a874e8',
    limit: 2,
    tasks: [
      { id: 'count', title: 'Count the second-hand room', tag: 'Stock', steps: [9, 9] },
      { id: 'menu', title: 'Proofread the new menu', tag: 'Café', due: '28 Mar' },
    ],
  },
  {
    id: 'done',
    title: 'Done',
    colour: '#3fb27a',
    tasks: [
      { id: 'roof', title: 'Mend the skylight', tag: 'Shop floor' },
      { id: 'domain', title: 'Renew the domain name', tag: 'Website' },
      { id: 'returns', title: 'Return the winter calendars', tag: 'Stock' },
    ],
  },
];
