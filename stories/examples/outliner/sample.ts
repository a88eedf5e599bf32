import { item, type Item, type Outline } from './model.js';

const done = (text: string): Item => ({ ...item(text), done: true });

export const sampleOutline = (): Outline => [
  item(
    'Make the stock',
    item('Greeting cards', done('Draw six designs'), item('Order the plates')),
    item('Sew twenty notebooks'),
  ),
  item('Set up the stall', done('Book a table'), item('Paint the sign')),
  { ...item('Tell people', item('Print the flyers'), item('Write to the shops')), folded: true },
];

const times = (count: number, make: (number: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index + 1));

/** Ten parts, each with nine chapters of ten pages: 1,000 rows. */
export const largeOutline = (): Outline =>
  times(10, (part) =>
    item(
      `Part ${part}`,
      ...times(9, (chapter) =>
        item(
          `Chapter ${part}.${chapter}`,
          ...times(10, (page) => item(`Page ${part}.${chapter}.${page}`)),
        ),
      ),
    ),
  );
