// Prints a workload's results as a Markdown table.

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const format = (figure) => figure.toLocaleString('en', { maximumSignificantDigits: 3 });
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** `results` has each contender's runs. A ratio is left out if one of its contenders has none. */
export function printTable(results, ratios = []) {
  if (!results.size) return;
  const [[firstRun]] = results.values();
  const headings = Object.keys(firstRun);
  const figure = (name, heading) => median(results.get(name).map((run) => run[heading]));
  printRow(['', ...headings]);
  printRow(['---', ...headings.map(() => '--:')]);
  for (const name of results.keys())
    printRow([name, ...headings.map((heading) => format(figure(name, heading)))]);
  for (const [name, ...others] of ratios) {
    if (![name, ...others].every((each) => results.has(each))) continue;
    const ratio = (heading) =>
      figure(name, heading) / Math.min(...others.map((other) => figure(other, heading)));
    const base = others.length > 1 ? `the better of ${others.join(' and ')}` : others[0];
    printRow([`${name} ÷ ${base}`, ...headings.map((heading) => `${ratio(heading).toFixed(2)}×`)]);
  }
}
