// Each folder here is a small project with the real packages of a stack, and its own lockfile.
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pack, QUIETLY, run, scratchFolder } from '../package/shell.js';

/** Copies a project to a new folder, and installs it there with the packed library. Returns that folder. */
export async function installStack(name) {
  const cwd = scratchFolder();
  const filter = (path) => basename(path) !== 'node_modules';
  cpSync(join('test/stacks', name), cwd, { recursive: true, filter });
  cpSync('.npmrc', join(cwd, '.npmrc'));
  // The lockfile decides every version except the library's.
  await run('npm', ['install', '--no-save', '--ignore-scripts', ...QUIETLY, await pack()], { cwd });
  return cwd;
}
