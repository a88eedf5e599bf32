// npm run compare -- [ref] [filter]... [--narrow]: shows how the stories differ from those of a commit.
import { existsSync, globSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { engines } from '../browsers.js';
import { buildCommit, buildStories, findCommit } from './builds.js';
import { cameraKey, hashOf, takePictures } from './pictures.js';
import { findScenes } from './scenes.js';
import { writeSheet } from './sheet.js';
import { launchCamera } from './shoot.js';

const CACHE = 'node_modules/.cache/compare';
const SHEET = join(CACHE, 'sheet');

/** The working tree's pictures are kept until its build changes. Returns their folder. */
function folderForWorkingTree(site) {
  // Storybook writes the time of the build into project.json.
  const files = globSync('**/*.*', { cwd: site, exclude: ['project.json'] }).sort();
  const key = hashOf(files.map((file) => readFileSync(join(site, file))));
  const parent = join(CACHE, 'working-tree/pictures');
  for (const name of existsSync(parent) ? readdirSync(parent) : []) {
    if (name !== key) rmSync(join(parent, name), { recursive: true });
  }
  return join(parent, key);
}

async function compare(ref, selection) {
  if (!engines.chromium.find()) throw new Error(`No Chromium: ${engines.chromium.advice}.`);
  const commit = await findCommit('.', ref);
  const sites = [commit, 'working-tree'].map((name) => join(CACHE, name, 'site'));
  console.log(`Building the stories of ${ref} and of the working tree`);
  await buildCommit('.', commit, sites[0]);
  await buildStories('.', sites[1]);

  const scenes = sites.map((site) => findScenes(site, selection));
  if (!scenes.flat().length)
    throw new Error(`No story id contains ${selection.filters.join(' or ')}.`);
  const folders = [join(CACHE, commit, 'pictures'), folderForWorkingTree(sites[1])];

  const jobs = Math.min(availableParallelism(), 4);
  const browsers = await Promise.all(Array.from({ length: jobs }, launchCamera));
  try {
    const camera = await cameraKey(browsers[0]);
    const pictures = [];
    for (const [side, name] of [ref, 'the working tree'].entries()) {
      const onProgress = (left) => left % 20 || console.log(`Shooting ${name}: ${left} to go`);
      const folder = join(folders[side], camera);
      pictures.push(
        await takePictures(sites[side], scenes[side], folder, { browsers, onProgress }),
      );
    }
    const title = `The stories of ${ref} and of the working tree`;
    return await writeSheet(...pictures, SHEET, { browser: browsers[0], title });
  } finally {
    await Promise.all(browsers.map((browser) => browser.close()));
  }
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { narrow: { type: 'boolean' } },
  });
  const [ref = 'HEAD', ...filters] = positionals;
  const { summary, differences } = await compare(ref, { filters, narrow: values.narrow });
  for (const { kind, file, note = '' } of differences) console.log(`${kind}/${file}  ${note}`);
  console.log(`\n${summary}\n${pathToFileURL(resolve(SHEET, 'index.html'))}`);
  if (differences.some(({ kind }) => kind === 'failed')) process.exitCode = 1;
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
