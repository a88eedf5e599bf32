// Fills a folder with the pictures of some scenes, shooting only those that it lacks.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../serve.js';
import { newTab, shootFonts, shootScene } from './shoot.js';

export const hashOf = (parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash('sha256'))
    .digest('hex')
    .slice(0, 12);

/** Names all that a picture depends on besides its scene: the browser, the fonts and this tool. */
export async function cameraKey(browser) {
  const code = readFileSync(new URL('shoot.js', import.meta.url));
  return hashOf([await browser.version(), await shootFonts(browser), code]);
}

/**
 * Resolves with a map from each picture's file name to `{ path }`, or to `{ error }` if its scene
 * failed. Each of the browsers takes one scene at a time, as only one of its tabs gets frames.
 */
export async function takePictures(site, scenes, folder, { browsers, onProgress }) {
  mkdirSync(folder, { recursive: true });
  const results = new Map();
  for (const scene of scenes) {
    const key = hashOf([JSON.stringify(scene)]);
    for (const { file } of scene.pictures)
      results.set(file, { path: join(folder, `${key}.${file}`) });
  }
  const queue = scenes.filter(({ pictures }) =>
    pictures.some(({ file }) => !existsSync(results.get(file).path)),
  );
  // With its files cached, the browser compiles Storybook only once.
  const server = await serve(site, { headers: { 'cache-control': 'max-age=3600' } });

  async function work(browser) {
    let page;
    for (let scene; (scene = queue.shift());) {
      onProgress?.(queue.length + 1);
      page ??= await newTab(browser);
      let hasFailed = false;
      try {
        const shots = await shootScene(page, server.url, scene);
        for (const [index, { file }] of scene.pictures.entries()) {
          // A run that is stopped must not leave half a picture for the next one.
          const { path } = results.get(file);
          writeFileSync(`${path}-draft`, shots[index]);
          renameSync(`${path}-draft`, path);
        }
      } catch ({ message }) {
        hasFailed = true;
        for (const { file } of scene.pictures) results.set(file, { error: message });
      }
      // The next story must not have the mouse over it.
      if (scene.drag || hasFailed) {
        await page.close();
        page = undefined;
      }
    }
    await page?.close();
  }

  await Promise.all(browsers.map(work)).finally(server.close);
  return results;
}
