// Stands in for your server.
const sizeOf = (bytes) => `${Math.ceil(bytes / 1000)} kB`;

let count = 0;

export const makeFile = ({ name, size }) => ({ id: `file-${++count}`, name, size: sizeOf(size) });

const file = (name, kilobytes) => makeFile({ name, size: kilobytes * 1000 });

const unread = (id, name) => ({ id, name, children: [], isUnread: true });

export const FILES = [
  {
    id: 'drafts',
    name: 'Drafts',
    children: [unread('photos', 'Photos'), file('menu.pdf', 84), file('poster.png', 912)],
  },
  unread('approved', 'Approved'),
  file('prices.csv', 3),
  file('notes.txt', 1),
];

const FOLDERS = {
  photos: [file('press.jpg', 640), file('type-case.jpg', 710)],
  approved: [file('labels.pdf', 56), file('tickets.pdf', 120)],
};

export async function fetchFolder(id) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return FOLDERS[id];
}
