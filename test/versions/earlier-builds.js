// Builds earlier commits of the library from git.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { attempt, run, scratchFolder } from '../package/shell.js';

/**
 * Returns a module for each of the `names` that the commit has, by path: `/abc9fb6/sortable.js`.
 * They share their chunks, so together they are one copy of the library, with today's Lit.
 */
export async function buildCommit(commit, names) {
  if ((await attempt('git', ['cat-file', '-e', `${commit}^{commit}`])).code) {
    throw new Error(
      `This test builds commit ${commit}, which is not in this folder's git history. In a shallow clone, run "git fetch --unshallow".`,
    );
  }
  const folder = scratchFolder();
  // The commit's own tsconfig.json keeps its class fields from hiding Lit's accessors.
  await run('git', ['archive', '-o', join(folder, 'source.tar'), commit, 'src', 'tsconfig.json']);
  await run('tar', ['-xf', 'source.tar'], { cwd: folder });
  const entries = names.flatMap((name) =>
    [`${name}.ts`, `${name}/index.ts`]
      .map((file) => ({ in: join(folder, 'src', file), out: name }))
      .filter((entry) => existsSync(entry.in)),
  );
  const { outputFiles } = await build({
    entryPoints: entries,
    bundle: true,
    splitting: true,
    format: 'esm',
    nodePaths: [join(process.cwd(), 'node_modules')],
    outdir: folder,
    write: false,
    logLevel: 'silent',
  });
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [`/${commit}/${path.slice(folder.length + 1)}`, text]),
  );
}
