// `npm run compare`. Its two sides are the one static build, and a copy with planted changes.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildCommit, findCommit } from '../../tools/compare/builds.js';
import { takePictures } from '../../tools/compare/pictures.js';
import { DRAGS, findScenes } from '../../tools/compare/scenes.js';
import { writeSheet } from '../../tools/compare/sheet.js';
import { launchCamera } from '../../tools/compare/shoot.js';
import { run, scratchFolder } from '../package/shell.js';

const SITE = 'storybook-static';

const scratch = scratchFolder();
const newFolder = () => mkdtempSync(join(scratch, 'folder-'));

describe('comparing pictures', () => {
  let browser;
  before(async () => (browser = await launchCamera()));
  after(() => browser?.close());

  const shoot = (site, scenes, folder = newFolder()) =>
    takePictures(site, scenes, folder, { browsers: [browser] });
  const shootStories = (site, ...filters) => shoot(site, findScenes(site, { filters }));

  async function compare(old, current) {
    const folder = newFolder();
    const { differences } = await writeSheet(old, current, folder, { browser, title: 'Test' });
    return { folder, found: differences.map(({ kind, file }) => `${kind}/${file}`) };
  }

  it('finds no difference between two shoots, at rest or in mid-drag', async () => {
    const filters = ['textarea--textarea', 'examples-board'];
    const first = await shootStories(SITE, ...filters);
    const { found } = await compare(first, await shootStories(SITE, ...filters));
    assert.deepEqual(found, []);
    // Light and dark, at rest and in mid-drag, are all different pictures.
    assert.equal(new Set([...first.values()].map(({ path }) => readFileSync(path, 'hex'))).size, 6);
  });

  it('shows changed, new and removed stories, and no others', async () => {
    const changed = newFolder();
    cpSync(SITE, changed, { recursive: true });
    const style = `<style>
      @media (prefers-color-scheme: dark) { cs-checkbox { translate: 1px } }
      cs-sortable:state(over) { outline: solid }
    </style>`;
    const preview = join(changed, 'iframe.html');
    writeFileSync(preview, readFileSync(preview, 'utf8').replace('</head>', `${style}</head>`));

    const both = ['checkbox--checkbox', 'sortable--sortable'];
    const { found, folder } = await compare(
      await shootStories(SITE, ...both, 'card--variants'),
      await shootStories(changed, ...both, 'card--nested'),
    );
    assert.deepEqual(found, [
      'changed/elements-checkbox--checkbox.dark.png',
      'changed/drag-and-drop-sortable--sortable.drag.light.png',
      'changed/drag-and-drop-sortable--sortable.drag.dark.png',
      'new/elements-card--nested.light.png',
      'new/elements-card--nested.dark.png',
      'removed/elements-card--variants.light.png',
      'removed/elements-card--variants.dark.png',
    ]);

    const page = await browser.newPage();
    await page.goto(`file://${join(folder, 'index.html')}`);
    const shown = await page.$$eval('img', (images) =>
      Promise.all(
        images.map(async (image) => {
          image.loading = 'eager';
          await image.decode();
          return image.getAttribute('src');
        }),
      ),
    );
    await page.close();
    assert.deepEqual(shown, found);
  });

  it('starts every listed drag', async () => {
    const scenes = findScenes(SITE, {}).filter(
      ({ drag, pictures }) => drag && pictures[0].scheme === 'light',
    );
    assert.deepEqual(scenes.map(({ id }) => id).sort(), Object.keys(DRAGS).sort());
    const failures = [...(await shoot(SITE, scenes))].filter(([, { error }]) => error);
    assert.deepEqual(failures, []);
  });

  it('reports a drag that does not start, even if both sides agree', async () => {
    const [scene] = findScenes(SITE, { filters: ['card--variants'] });
    const drag = { from: ['cs-card', 0], to: ['cs-card', 1] };
    const pictures = await shoot(SITE, [{ ...scene, drag }]);
    assert.deepEqual((await compare(pictures, pictures)).found, [
      'failed/elements-card--variants.light.png',
      'failed/elements-card--variants.dark.png',
    ]);
  });

  it('does not shoot again what it has kept', async () => {
    const [scenes, folder] = [findScenes(SITE, { filters: ['card--variants'] }), newFolder()];
    const [{ path }] = (await shoot(SITE, scenes, folder)).values();
    writeFileSync(path, 'Kept');
    await shoot(SITE, scenes, folder);
    assert.equal(readFileSync(path, 'utf8'), 'Kept');
  });
});

it('builds a commit with its own files and packages, and leaves the repository alone', async () => {
  const project = newFolder();
  const inProject = (command, ...args) => run(command, args, { cwd: project });
  function write(file, text) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }

  /** Commits a project whose stand-in for Storybook notes its version, the story and where it ran. */
  async function commitWith(version) {
    const bin = 'build.cjs';
    write(`v${version}/package.json`, JSON.stringify({ name: 'storybook', version, bin }));
    write(
      `v${version}/${bin}`,
      `const fs = require('fs');
      const site = process.argv.at(-1);
      fs.mkdirSync(site);
      const notes = ['${version}', fs.readFileSync('story', 'utf8'), process.cwd()];
      fs.writeFileSync(site + '/notes.json', JSON.stringify(notes));`,
    );
    write('package.json', JSON.stringify({ devDependencies: { storybook: `file:v${version}` } }));
    write('story', `Story of ${version}`);
    await inProject('npm', 'install', '--offline', '--no-audit');
    await inProject('git', 'add', '.');
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    await inProject('git', ...author, 'commit', '--no-gpg-sign', '--message', version);
  }

  await inProject('git', 'init');
  write('.gitignore', 'node_modules');
  await commitWith('1.0.0');
  await commitWith('2.0.0');
  write('story', 'Not committed');
  const state = async () => [
    await inProject('git', 'status', '--short'),
    await inProject('git', 'worktree', 'list'),
  ];
  const stateBefore = await state();

  for (const [ref, version] of Object.entries({ 'HEAD~': '1.0.0', HEAD: '2.0.0' })) {
    const site = join(newFolder(), 'site');
    await buildCommit(project, await findCommit(project, ref), site);
    const [builtWith, story, source] = JSON.parse(readFileSync(join(site, 'notes.json'), 'utf8'));
    assert.deepEqual([builtWith, story], [version, `Story of ${version}`]);
    assert.ok(!existsSync(source), `${source} is left behind`);
  }
  assert.deepEqual(await state(), stateBefore);
  assert.ok(existsSync(join(project, 'node_modules/storybook/build.cjs')));
  await assert.rejects(findCommit(project, 'textarea'), /no commit "textarea"/);
});
