// Compares two sets of pictures, and writes those that differ to a folder, with a page that shows them.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawSideBySide } from './side-by-side.js';

const KINDS = ['failed', 'changed', 'new', 'removed'];

const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function sectionOf({ kind, file, note }) {
  const link = (folder, content) => `<a href="${folder}/${escape(file)}">${content}</a>`;
  const image = `<img src="${kind}/${escape(file)}" alt="" loading="lazy">`;
  const originals =
    kind === 'changed' ? `${link('before', 'Before')} ${link('after', 'After')}` : '';
  return `<h2><small>${kind}</small> ${escape(file.replace(/\.png$/, ''))}</h2>
    <p>${escape(note ?? '')} ${originals}</p>${kind === 'failed' ? '' : link(kind, image)}`;
}

const pageOf = (title, summary, differences) => `<!doctype html>
  <html lang="en"><meta charset="utf-8"><title>${escape(title)}</title>
  <style>
    body { margin: 24px; font: 15px/1.5 system-ui, sans-serif; }
    h2 { margin: 32px 0 0; font-size: 17px; }
    p { margin: 4px 0 8px; }
    small { padding: 2px 8px; border-radius: 6px; background: #e8eaf0; }
    img { max-width: 100%; outline: 1px solid #d8dae0; }
  </style>
  <h1>${escape(title)}</h1><p>${summary}</p>
  ${differences.map(sectionOf).join('\n')}`;

/**
 * `before` and `after` come from `takePictures`. Resolves with a summary in words, and the
 * differences as `{ kind, file, note }`. A difference's picture is `<folder>/<kind>/<file>`.
 */
export async function writeSheet(before, after, folder, { browser, title }) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const page = await browser.newPage();
  function placeFor(kind, file) {
    mkdirSync(join(folder, kind), { recursive: true });
    return join(folder, kind, file);
  }

  async function compare(file, old, current) {
    if (current?.error !== undefined) return { kind: 'failed', note: `After: ${current.error}` };
    if (old?.error !== undefined) return { kind: 'failed', note: `Before: ${old.error}` };
    if (!old || !current) {
      const kind = old ? 'removed' : 'new';
      copyFileSync((old ?? current).path, placeFor(kind, file));
      return { kind };
    }
    const both = [old, current].map(({ path }) => readFileSync(path, 'base64'));
    if (both[0] === both[1]) return undefined;
    const { pixels, largest, picture } = await page.evaluate(drawSideBySide, ...both);
    writeFileSync(placeFor('changed', file), picture, 'base64');
    copyFileSync(old.path, placeFor('before', file));
    copyFileSync(current.path, placeFor('after', file));
    const note = `Pixels that differ: ${pixels.toLocaleString('en')}, by up to ${largest} of 255.`;
    return { kind: 'changed', note };
  }

  const files = new Set([...after.keys(), ...before.keys()]);
  const differences = [];
  for (const file of files) {
    const difference = await compare(file, before.get(file), after.get(file));
    if (difference) differences.push({ file, ...difference });
  }
  await page.close();

  differences.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  const counts = KINDS.map(
    (kind) => `${differences.filter((each) => each.kind === kind).length} ${kind}`,
  );
  const summary = `${files.size - differences.length} pictures are the same; ${counts.join(', ')}.`;
  writeFileSync(join(folder, 'index.html'), pageOf(title, summary, differences));
  return { summary, differences };
}
