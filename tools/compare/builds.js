// Builds the stories of a commit, or of the working tree, as a static Storybook.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { exitSignal } from '../exit-signal.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

async function run(command, args, options) {
  try {
    const all = { signal: exitSignal, maxBuffer: 1e8, ...options };
    return (await promisify(execFile)(command, args, all)).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}${error.stdout ?? ''}`, { cause: error });
  }
}

export async function findCommit(project, ref) {
  const args = ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`];
  return run('git', args, { cwd: project }).catch((cause) => {
    throw new Error(`Git knows no commit "${ref}". Give the ref first, then any filters.`, {
      cause,
    });
  });
}

/** Builds the stories of the project in `source`. The folder `site` appears only once it is whole. */
export async function buildStories(source, site) {
  const storybook = resolve(source, 'node_modules/storybook');
  const { bin } = readJson(storybook, 'package.json');
  const draft = resolve(`${site}-draft`);
  mkdirSync(dirname(draft), { recursive: true });
  // `--test` leaves out the docs pages and the addons, which are most of the work.
  const args = ['build', '--test', '--preview-only', '--quiet', '--output-dir', draft];
  await run(process.execPath, [join(storybook, bin.storybook ?? bin), ...args], { cwd: source });
  rmSync(site, { recursive: true, force: true });
  renameSync(draft, site);
}

/** Whether `project` has every package that `source` needs, in the same version. */
function hasPackagesFor(project, source) {
  const [ours, theirs] = [project, source].map((root) => readJson(root, 'package-lock.json'));
  return Object.entries(theirs.packages).every(
    ([path, { version }]) =>
      !path || (ours.packages[path] && ours.packages[path].version === version),
  );
}

/** Builds the stories of a commit into `site`, unless they are there already. */
export async function buildCommit(project, commit, site) {
  if (existsSync(site)) return;
  const scratch = mkdtempSync(join(tmpdir(), 'cardstock-compare-'));
  const remove = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  exitSignal.addEventListener('abort', remove);
  try {
    // An index of its own copies the files out, and leaves no record in the repository.
    const source = join(scratch, 'source');
    const git = { cwd: project, env: { ...process.env, GIT_INDEX_FILE: join(scratch, 'index') } };
    await run('git', ['read-tree', commit], git);
    await run('git', ['checkout-index', '--all', `--prefix=${source}/`], git);

    if (hasPackagesFor(project, source)) {
      symlinkSync(resolve(project, 'node_modules'), join(source, 'node_modules'), 'junction');
    } else {
      // The stories import the source, so the `prepare` script need not build the package.
      const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
      await run('npm', args, { cwd: source, shell: process.platform === 'win32' });
    }
    await buildStories(source, site);
  } finally {
    exitSignal.removeEventListener('abort', remove);
    remove();
  }
}
