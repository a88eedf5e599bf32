// npm run bench -- [part of a workload's name]... [--runs n] [--only library]...
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from '../tools/browsers.js';
import { dragAcross, travel } from './drags.js';
import { mount, type } from './fields.js';
import { pack } from './packing.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, only: { type: 'string', multiple: true } },
});

const DRAGGERS = ['floor', 'cardstock', 'pragmatic', 'sortablejs', 'dnd-kit'];
const FIELDS = ['native', 'cardstock', 'autosize', 'web-awesome'];
const BOARD = { lists: 20, rows: 100, hasCards: true };

const each = (names, run) =>
  Object.fromEntries(names.map((name) => [name, (browser) => run(browser, name)]));
const oneList = (rows) => ({
  ...each(DRAGGERS.toSpliced(1, 0, 'floor-sliding'), (browser, library) =>
    dragAcross(browser, library, { lists: 1, rows }, 'k0-10'),
  ),
  // The rows still move aside, but without animation. This is the closest match to Pragmatic.
  'cardstock, reduced motion': (browser) =>
    dragAcross(browser, 'cardstock', { lists: 1, rows, reducesMotion: true }, 'k0-10'),
});
const scaling = (library) => each([500, 5000], (browser, count) => mount(browser, library, count));

const WORKLOADS = {
  'drag, 100 rows': oneList(100),
  'drag, 1,000 rows': oneList(1000),
  'drag, 10,000 rows': oneList(10_000),
  'board, 20 lists of 100 cards': each(DRAGGERS, (browser, library) =>
    dragAcross(browser, library, BOARD, 'k3-3'),
  ),
  'travel, script time a frame, by rows': each([100, 10_000], travel),
  'mount 500 textareas': each(FIELDS, (browser, library) => mount(browser, library, 500)),
  'keystroke in 200 lines': each(FIELDS, type),
  'scale of textareas': scaling('cardstock'),
  'scale of labels': scaling('label'),
  'scale of cards': scaling('card'),
  'pack 1,000 cards into 8 columns': each(['mixed', 'one huge'], pack),
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function printTable(results) {
  const figures = Object.keys(Object.values(results)[0][0]);
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  print(['', ...figures]);
  print(['---', ...figures.map(() => '--:')]);
  for (const [name, runs] of Object.entries(results)) {
    print([
      name,
      ...figures.map((figure) => Number(median(runs.map((run) => run[figure])).toPrecision(3))),
    ]);
  }
}

const browser = await launch();
try {
  console.log(`${await browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
  console.log(`Main-thread CPU in ms, median of ${options.runs} interleaved runs`);
  for (const [title, contenders] of Object.entries(WORKLOADS)) {
    if (filters.length && !filters.some((filter) => title.includes(filter))) continue;
    const results = {};
    for (let run = 0; run < Number(options.runs); run++) {
      for (const [name, measure] of Object.entries(contenders)) {
        if (options.only?.includes(name) ?? true)
          (results[name] ??= []).push(await measure(browser));
      }
    }
    console.log(`\n${title}\n`);
    printTable(results);
  }
} finally {
  await browser.close();
}
