// Lists the functions and lines of src/ that no browser test ran.
import { globSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { output } from './output.js';

const FOLDER = 'node_modules/.cache/coverage';

/** web-test-runner takes Chromium's own counts, maps them to the source, and adds up all test files. */
export const coverageConfig = {
  include: ['src/**/*.ts'],
  report: true,
  reportDir: FOLDER,
  reporters: ['json', 'html'],
};

/** A line with nothing to run: it is empty, a comment, or only closes brackets. */
const isBlank = (line) => /^\s*(\/\/.*|\/?\*.*|[)\]};,]*)\s*$/.test(line);

const hasCode = (source) => transformSync(source, { loader: 'ts', minify: true }).code !== '';

/** Joins lines into ranges such as `4-9`, which reach over blank lines. */
function rangesOf(codeLines, missed) {
  const ranges = [];
  for (const [index, line] of codeLines.entries()) {
    if (!missed.has(line)) continue;
    if (missed.has(codeLines[index - 1])) ranges.at(-1)[1] = line;
    else ranges.push([line]);
  }
  return ranges.map((range) => range.join('-'));
}

export function printCoverage() {
  const measured = JSON.parse(readFileSync(join(FOLDER, 'coverage-final.json'), 'utf8'));
  if (!Object.keys(measured).length) throw new Error('No coverage of src/ was measured.');
  let [total, totalMissed] = [0, 0];
  output.log('Never ran:');
  for (const file of globSync(coverageConfig.include, { exclude: ['**/*.d.ts'] }).sort()) {
    const source = readFileSync(file, 'utf8');
    if (!hasCode(source)) continue;
    const codeLines = source.split('\n').flatMap((line, index) => (isBlank(line) ? [] : index + 1));
    total += codeLines.length;
    const counts = measured[resolve(file)];
    if (!counts) {
      totalMissed += codeLines.length;
      output.log(`${file}: the whole file`);
      continue;
    }
    const unused = (places, hits) =>
      Object.keys(places).flatMap((id) => (hits[id] ? [] : places[id]));
    const missed = new Set(unused(counts.statementMap, counts.s).map(({ start }) => start.line));
    totalMissed += codeLines.filter((line) => missed.has(line)).length;
    const ranges = rangesOf(codeLines, missed);
    const functions = unused(counts.fnMap, counts.f)
      // V8 counts a class's fields as a function, whose name is in angle brackets.
      .filter(({ name }) => !name.startsWith('<'))
      .map(({ name, loc }) => `${name} (${loc.start.line})`);
    if (ranges.length || functions.length) output.log(`${file}: ${ranges.join(', ')}`);
    if (functions.length) output.log(`    functions: ${functions.join(', ')}`);
  }
  const share = ((1 - totalMissed / total) * 100).toFixed(1);
  output.log(`\n${total - totalMissed} of ${total} lines ran (${share}%)`);
  output.log(pathToFileURL(resolve(FOLDER, 'index.html')).href);
}
