// Checks the links in the manual and in the Markdown files. It reads the sources, so it needs no Storybook build.
import assert from 'node:assert/strict';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { storyNameFromExport, toId } from 'storybook/internal/csf';

const read = (file) => readFileSync(file, 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const withoutCodeBlocks = (text) => text.replace(/^ *```[^]*?^ *```/gm, '');

/** The anchor that GitHub and Storybook give to a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const anchorsIn = (text) => captures(withoutCodeBlocks(text), /^#+ (.+)/gm).map(anchorOf);

const guides = globSync('stories/**/*.mdx');
const stories = globSync('stories/**/*.stories.{js,ts}');
const markdown = globSync(['*.md', '{docs,stories,examples,bench,test}/**/*.md'], {
  exclude: ['**/node_modules'],
});

/** The path of each Storybook page, with the anchors on it. */
const pages = new Map();
for (const file of stories) {
  const [title] = captures(read(file), /^export default \{[^]*?\btitle: '(.+?)'/gm);
  const names = captures(read(file), /^export const (\w+)/gm).map(storyNameFromExport);
  pages.set(`/docs/${toId(title, 'docs')}`, names.map(anchorOf));
  for (const name of names) pages.set(`/story/${toId(title, name)}`, []);
}
for (const file of guides) {
  const [title] = captures(read(file), /<Meta title="(.+?)"/g);
  if (title) pages.set(`/docs/${toId(title, 'docs')}`, anchorsIn(read(file)));
}

/** The anchors of what a link leads to, or undefined if it leads nowhere. */
function anchorsAt(target, file) {
  if (!target) return anchorsIn(read(file));
  // Storybook serves its pages and no files, and GitHub does the opposite.
  if (!file.endsWith('.md')) return pages.get(target.replace(/^\?path=/, ''));
  const path = join(dirname(file), target);
  if (existsSync(path)) return /\.mdx?$/.test(path) ? anchorsIn(read(path)) : [];
}

function linksIn(text) {
  const prose = withoutCodeBlocks(text).replace(/`[^`\n]*`/g, '');
  return captures(prose, /\]\(([^\s)]+)\)/g).filter((link) => !/^[a-z]+:/.test(link));
}

function isBroken(link, file) {
  const [target, anchor] = link.split('#');
  const anchors = anchorsAt(target, file);
  return !anchors || (anchor !== undefined && !anchors.includes(anchor));
}

for (const [name, files, textOf] of [
  ['the guides', guides, read],
  [
    "the stories' descriptions",
    stories,
    (file) => captures(read(file), /\/\*\*([^]*?)\*\//g).join('\n'),
  ],
  ['the Markdown files', markdown, read],
]) {
  it(`resolves every link and anchor in ${name}`, () => {
    const links = files.flatMap((file) => linksIn(textOf(file)).map((link) => [link, file]));
    assert.ok(links.length, 'No links were found.');
    assert.deepEqual(
      links.filter(([link, file]) => isBroken(link, file)),
      [],
    );
  });
}

it('would notice a missing page, file or anchor', () => {
  for (const [link, file] of [
    ['?path=/docs/guides-missing--docs', guides[0]],
    ['?path=/docs/guides-forms--docs#missing', guides[0]],
    ['#missing', guides[0]],
    ['docs/missing.md', 'README.md'],
    ['docs/testing.md#missing', 'README.md'],
  ]) {
    assert.ok(isBroken(link, file), link);
  }
});
