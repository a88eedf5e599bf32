// For the stacks that have a server of their own.
import { spawn } from 'node:child_process';
import { exitSignal } from '../../tools/exit-signal.js';

/** Runs Node with `args`. Resolves with the process once it has printed `ready`. Its `output` has all that it prints. */
export function startServer(args, { cwd, env }, ready) {
  const options = { cwd, env: { ...process.env, ...env }, signal: exitSignal };
  const server = Object.assign(spawn(process.execPath, args, options), { output: '' });
  return new Promise((resolve, reject) => {
    server.stderr.on('data', (text) => (server.output += text));
    server.stdout.on('data', (text) => (server.output += text).includes(ready) && resolve(server));
    server.on('error', reject).on('exit', () => reject(new Error(server.output)));
  });
}

/** The text of every script that the page has loaded. */
export const scriptsOf = (page) =>
  page.evaluate(() => {
    const urls = performance.getEntriesByType('resource').map(({ name }) => name);
    const scripts = [...new Set(urls)].filter((url) => new URL(url).pathname.endsWith('.js'));
    return Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
  });
