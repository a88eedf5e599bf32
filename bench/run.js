// npm run bench -- [workload]... [--runs n] [--only contender]...
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from '../tools/browsers.js';
import { closeEngines } from './frames.js';
import { printTable } from './table.js';
import { WORKLOADS } from './workloads.js';

const DEFAULT_RUNS = 5;

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string' }, only: { type: 'string', multiple: true } },
});

function refuse(message) {
  console.error(message);
  process.exit(1);
}

/** `list` stands for `list-100`, `list-1000` and `list-10000`. */
const isNamed = (name, filter) => name === filter || name.startsWith(`${filter}-`);
const isWanted = (contender) =>
  options.only?.some((part) => contender.toLowerCase().includes(part.toLowerCase())) ?? true;

const names = Object.keys(WORKLOADS);
const unknown = filters.find((filter) => !names.some((name) => isNamed(name, filter)));
if (unknown) refuse(`There is no workload "${unknown}". Choose from: ${names.join(', ')}.`);
if (options.runs && !/^[1-9]\d*$/.test(options.runs))
  refuse(`--runs takes a whole number above zero, not "${options.runs}".`);

async function runWorkload(browser, name) {
  const { title, contenders, ratios, runs: ownRuns = DEFAULT_RUNS } = WORKLOADS[name];
  const runs = Number(options.runs ?? ownRuns);
  const started = Date.now();
  const results = new Map(
    Object.keys(contenders)
      .filter(isWanted)
      .map((each) => [each, []]),
  );
  for (let run = 0; run < runs; run++) {
    for (const [contender, figures] of results) {
      try {
        figures.push(await contenders[contender](browser));
      } catch (error) {
        // The other results are still worth having.
        console.error(`\n${contender} failed in ${name}: ${error.message}`);
        results.delete(contender);
        process.exitCode = 1;
      }
      for (const page of (await browser.pages()).slice(1)) await page.close();
    }
  }
  await closeEngines();
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`\n${title} (\`${name}\`, median of ${runs}, took ${seconds} s)\n`);
  printTable(results, ratios);
}

const browser = await launch();
try {
  console.log(`${await browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
  console.log('Times are in ms. Except for frames and loading, they are main-thread CPU.');
  for (const name of names) {
    if (!filters.length || filters.some((filter) => isNamed(name, filter)))
      await runWorkload(browser, name);
  }
} finally {
  await browser.close();
}
