// Runs npm and other tools as a user would: in a folder outside the checkout.
import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];

/** A new folder, which is removed when the tests of this file end. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cardstock-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Resolves with the exit code and everything that was printed. */
export function attempt(command, args, { cwd, env } = {}) {
  // `npm test` describes this checkout in variables that another npm would take for its own.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|allow_scripts))|NODE_TEST)/.test(name),
  );
  const options = {
    cwd,
    env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
    shell: process.platform === 'win32' && command === 'npm',
    maxBuffer: 1e8,
  };
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? 1) : 0, stdout, output: stdout + stderr }),
    );
  });
}

/** Resolves with the standard output, or rejects with everything that was printed. */
export async function run(command, args, options) {
  const { code, stdout, output } = await attempt(command, args, options);
  if (code) throw new Error(`${command} ${args.join(' ')} failed (${code}):\n${output}`);
  return stdout;
}

/** Packs the library as it is built now, and returns the tarball's path. */
export async function pack() {
  const folder = scratchFolder();
  const printed = await run('npm', [
    'pack',
    '--ignore-scripts',
    '--silent',
    '--pack-destination',
    folder,
  ]);
  return join(folder, printed.trim().split('\n').at(-1));
}
