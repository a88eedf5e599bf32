// Every workload, by name. `contenders` measure one run each, and return their figures by heading.
// Each of `ratios` divides one contender's figures by the lowest among the others that it names.
import { pack, placeCards } from './columns.js';
import { dragAcross, dragInTree, longestTask, travel } from './drags.js';
import { mount, mountBoard, type } from './fields.js';
import { frameTimes } from './frames.js';
import { load } from './load.js';
import { mountTree } from './trees.js';

const FLOOR = 'No library';
const SLIDING_FLOOR = 'No library, rows sliding';
const BARE = 'Shadow trees alone';
const SKIPPING = 'Cardstock, skipping';
const CLOSED = '100, and 5,000 in a closed branch';
const LINE = 'Cardstock, line';

/** Each contender's name, and the end of its file's name in `pages/`. */
const DRAGGERS = {
  [FLOOR]: 'floor',
  Cardstock: 'cardstock',
  Pragmatic: 'pragmatic',
  SortableJS: 'sortablejs',
  'dnd-kit': 'dnd-kit',
};
const FIELDS = {
  Native: 'native',
  Cardstock: 'cardstock',
  autosize: 'autosize',
  'Web Awesome': 'web-awesome',
};

const SMALL_BOARD = { lists: 5, rows: 40, hasCards: true };
const LARGE_BOARD = { lists: 20, rows: 100, hasCards: true };

const format = (count) => count.toLocaleString('en');
const describe = ({ lists, rows }) => `${lists} lists of ${rows} cards`;

const each = (values, run) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, (browser) => run(browser, value)]),
  );

/** The same work at two sizes, and how many times as much the larger costs. */
const scaling = (title, small, large, run) => ({
  title,
  contenders: each({ [format(small)]: small, [format(large)]: large }, run),
  ratios: [[format(large), format(small)]],
});

function oneList(rows) {
  const drag = (browser, library, more) =>
    dragAcross(browser, library, { lists: 1, rows, ...more }, 'k0-10');
  return {
    title: `Dragging in a list of ${format(rows)} rows`,
    contenders: {
      ...each({ [FLOOR]: 'floor', [SLIDING_FLOOR]: 'floor-sliding', Cardstock: 'cardstock' }, drag),
      [LINE]: (browser) => drag(browser, 'cardstock', { indicator: 'line' }),
      ...each(DRAGGERS, drag),
    },
    ratios: [
      ['Cardstock', SLIDING_FLOOR],
      [LINE, 'Pragmatic'],
    ],
  };
}

const stalls = (size) => ({
  title: `The longest task of a drag, ${describe(size)}`,
  contenders: each(
    {
      Cardstock: 'cardstock',
      [SKIPPING]: 'skipping',
      SortableJS: 'sortablejs-fallback',
      'dnd-kit': 'dnd-kit',
    },
    (browser, library) => longestTask(browser, library, size, 'k2-3'),
  ),
  ratios: ['Cardstock', SKIPPING].map((name) => [name, 'SortableJS', 'dnd-kit']),
});

const mounting = (size) => ({
  title: `Mounting ${describe(size)}`,
  contenders: each(
    { Native: 'native', [BARE]: 'bare', Cardstock: 'cardstock', [SKIPPING]: 'skipping' },
    (browser, library) => mountBoard(browser, library, size),
  ),
  ratios: [BARE, 'Cardstock', SKIPPING].map((name) => [name, 'Native']),
});

const frames = (engine) => ({
  title: `Time between frames in ${engine}, dragging in one list`,
  runs: 3,
  contenders: each(
    {
      'No library, 1,000 rows': ['floor-sliding', 1000],
      'Cardstock, 1,000 rows': ['cardstock', 1000],
      'No library, 10,000 rows': ['floor-sliding', 10_000],
      'Cardstock, 10,000 rows': ['cardstock', 10_000],
    },
    (_, setting) => frameTimes(engine.toLowerCase(), ...setting),
  ),
});

const inTree = (kind, hasItems) => ({
  title: `Keys and drags in a tree of ${kind}, by visible rows`,
  runs: 3,
  contenders: each(
    { 100: { nodes: 100 }, '5,000': { nodes: 5000 }, [CLOSED]: { nodes: 100, hidden: 5000 } },
    (browser, size) => dragInTree(browser, { ...size, hasItems }),
  ),
  ratios: ['5,000', CLOSED].map((name) => [name, '100']),
});

const mountingMany = (title, library) =>
  scaling(title, 500, 5000, (browser, count) => mount(browser, library, count));

const loading = (title, element) => ({
  title: `Loading ${title} on a slow phone, in clock time`,
  runs: 9,
  contenders: each(
    { [`browser/${element}.js`]: true, 'cardstock.min.js': false },
    (browser, asModule) => load(browser, element, { asModule }),
  ),
  ratios: [[`browser/${element}.js`, 'cardstock.min.js']],
});

export const WORKLOADS = {
  'list-100': { ...oneList(100), runs: 3 },
  'list-1000': oneList(1000),
  'list-10000': { ...oneList(10_000), runs: 3 },
  board: {
    title: `Dragging on a board, ${describe(LARGE_BOARD)}`,
    runs: 3,
    contenders: each(DRAGGERS, (browser, library) =>
      dragAcross(browser, library, LARGE_BOARD, 'k3-3'),
    ),
  },
  'task-200': stalls(SMALL_BOARD),
  'task-2000': { ...stalls(LARGE_BOARD), runs: 3 },
  travel: { ...scaling("Cardstock's script time, by rows", 100, 10_000, travel), runs: 3 },
  'tree-rows': inTree('plain rows', false),
  'tree-items': inTree('items', true),
  'tree-mount': {
    title: 'Mounting a tree',
    runs: 3,
    contenders: each(
      {
        'Cardstock, 500': ['cardstock', 500],
        'Cardstock, 5,000': ['cardstock', 5000],
        'Web Awesome, 5,000': ['web-awesome', 5000],
      },
      (browser, setting) => mountTree(browser, ...setting),
    ),
    ratios: [
      ['Cardstock, 5,000', 'Cardstock, 500'],
      ['Cardstock, 5,000', 'Web Awesome, 5,000'],
    ],
  },
  'frames-chromium': frames('Chromium'),
  'frames-firefox': frames('Firefox'),
  'frames-webkit': frames('WebKit'),
  'mount-200': mounting(SMALL_BOARD),
  'mount-2000': mounting(LARGE_BOARD),
  textareas: {
    title: 'Mounting 500 textareas',
    contenders: each(FIELDS, (browser, library) => mount(browser, library, 500)),
    ratios: [['Cardstock', 'Native']],
  },
  keystroke: { title: 'Typing in 200 lines', runs: 3, contenders: each(FIELDS, type) },
  'scale-textareas': { ...mountingMany('Mounting textareas', 'cardstock'), runs: 3 },
  'scale-labels': { ...mountingMany('Mounting labels', 'label'), runs: 3 },
  'scale-cards': { ...mountingMany('Mounting cards', 'card'), runs: 3 },
  'load-textarea': loading('a textarea', 'textarea'),
  'load-list': loading('a list', 'sortable'),
  columns: scaling('Columns, by cards', 300, 3000, placeCards),
  pack: {
    title: 'Packing 1,000 cards into 8 columns',
    contenders: each({ 'Mixed heights': 'mixed', 'One huge card': 'one huge' }, pack),
  },
};
