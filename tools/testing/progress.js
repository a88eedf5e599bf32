// Prints a line for each test file as it finishes, and the totals at the end.
import { styleText } from 'node:util';
import { output } from './output.js';

/** How long the output may stay silent before it lists what is still running. */
const MAX_SILENCE = 20_000;

const clock = (milliseconds) => new Date(milliseconds).toISOString().slice(14, 19);
const countOf = (tests, outcome) => tests.filter((test) => test.outcome === outcome).length;

export class Progress {
  #startTime = Date.now();
  #running = new Set();
  #tests = [];
  #finished = 0;
  #total;
  #listSlowerThan;
  #silence = setInterval(() => this.#listRunning(), MAX_SILENCE).unref();

  /** `total` is the number of calls to `startFile` that a complete run makes. */
  constructor(total, { listSlowerThan }) {
    this.#total = total;
    this.#listSlowerThan = listSlowerThan;
  }

  #print(text) {
    const count = `${this.#finished}`.padStart(`${this.#total}`.length);
    const prefix = `${clock(Date.now() - this.#startTime)} ${count}/${this.#total}`;
    output.log(`${styleText('gray', prefix)} ${text}`);
    this.#silence.refresh();
  }

  #listRunning() {
    this.#print(`… still running: ${[...this.#running].join(', ')}`);
  }

  /** Reports a step that is not a test file, such as a build. Returns a function that ends it. */
  startStep(name) {
    this.#running.add(name);
    this.#print(`… ${name}`);
    return () => this.#running.delete(name);
  }

  /**
   * Returns a function to call with the file's results, as `{ name, outcome, duration }`. The
   * outcome is `passed`, `failed` or `skipped`.
   */
  startFile(file, engine) {
    const label = `${file} in ${engine}`;
    const startTime = Date.now();
    this.#running.add(label);
    return (tests) => {
      this.#running.delete(label);
      this.#finished++;
      this.#tests.push(...tests.map((test) => ({ ...test, label })));
      const failed = countOf(tests, 'failed');
      const mark = failed ? styleText('red', '✗') : styleText('green', '✓');
      const counts = `${countOf(tests, 'passed')} passed${failed ? `, ${failed} failed` : ''}`;
      const seconds = ((Date.now() - startTime) / 1000).toFixed(1);
      this.#print(`${mark} ${engine.padEnd(8)} ${file} (${counts}, ${seconds} s)`);
      for (const { name, outcome, duration } of tests) {
        if (outcome === 'failed') output.log(styleText('red', `    ✗ ${name}`));
        if (duration > this.#listSlowerThan) output.log(`    ${Math.round(duration)} ms ${name}`);
      }
    };
  }

  /** Prints the failures and the totals. Returns whether the run was a success. */
  end() {
    clearInterval(this.#silence);
    const failures = this.#tests.filter(({ outcome }) => outcome === 'failed');
    // A runner that stops early must not look like a success.
    const unfinished = this.#total - this.#finished;
    const failed = failures.length + unfinished;
    const passed = countOf(this.#tests, 'passed');
    const skipped = countOf(this.#tests, 'skipped');
    output.log();
    for (const { label, name } of failures) output.log(styleText('red', `✗ ${label}: ${name}`));
    if (unfinished) output.log(styleText('red', `✗ ${unfinished} test files did not run`));
    if (skipped) output.log(`${skipped} skipped where an engine lacks the feature`);
    output.log(`${passed} passed, ${failed} failed`);
    return passed > 0 && failed === 0;
  }
}
