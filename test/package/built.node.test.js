// The builds for pages without a bundler.
import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { elementsOf } from '../../tools/generate/manifest.js';
import { documentOf, useBrowser } from './pages.js';
import { sampler, useSampler } from './sampler.js';
import { scratchFolder } from './shell.js';

const open = useBrowser();
const headers = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
};
const openStrictly = (test, head) =>
  open(test, { headers, pages: { '/index.html': documentOf(head, sampler) } });

const CLASSIC = '<script src="/dist/cardstock.min.js"></script>';
const moduleOf = (name) => `<script type="module" src="/dist/browser/${name}.js"></script>`;

describe('under a strict content security policy, with Trusted Types', () => {
  it('the classic script runs every element', async (t) => {
    await useSampler(await openStrictly(t, CLASSIC));
  });

  it('the modules run every element', async (t) => {
    const modules = elementsOf().map(({ folder }) => moduleOf(folder));
    await useSampler(await openStrictly(t, modules.join('')));
  });

  it('three copies of the library share a page', async (t) => {
    await useSampler(await openStrictly(t, CLASSIC + CLASSIC + moduleOf('index')));
  });

  it('a breach of the policy would be noticed', async (t) => {
    const page = await openStrictly(t, '<style>p { color: red }</style>');
    await assert.rejects(
      page.evaluate(() => (document.body.innerHTML = '<p>')),
      /TrustedHTML/,
    );
    assert.match(page.logged.join(), /Content Security Policy/);
  });
});

it('the classic script is all that a page opened from a file needs', async (t) => {
  const folder = scratchFolder();
  const file = join(folder, 'index.html');
  copyFileSync('dist/cardstock.min.js', join(folder, 'cardstock.min.js'));
  writeFileSync(file, documentOf('<script src="cardstock.min.js"></script>', sampler));
  const page = await open(t, pathToFileURL(file).href);
  await useSampler(page);
  const moved = await page.evaluate(() =>
    window.Cardstock.applyDrop(['a', 'b'], { from: [0], to: 1, effect: 'move' }),
  );
  assert.deepEqual(moved, ['b', 'a']);
});
