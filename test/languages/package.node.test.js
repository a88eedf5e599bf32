// The locales as users get them: in a bundle, in a plain page, and on a server.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import 'cardstock-elements';
import { html } from 'lit';
import { bundle, documentOf, useBrowser } from '../package/pages.js';

const open = useBrowser();
const headers = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
};

const pickerSays = (page, text) =>
  page.waitForFunction(
    (text) =>
      document.querySelector('cs-drop-zone').shadowRoot?.querySelector('button').innerText === text,
    {},
    text,
  );

const script = (path) => `<script src="/dist/${path}"></script>`;
const module = (path) => `<script type="module" src="/dist/${path}"></script>`;

for (const [name, head] of Object.entries({
  'after the classic script': script('cardstock.min.js') + script('browser/locales/ja.js'),
  'before the classic script': script('browser/locales/ja.js') + script('cardstock.min.js'),
  'as a module': module('browser/drop-zone.js') + module('browser/locales/ja.js'),
})) {
  it(`a plain page loads a locale ${name}`, async (t) => {
    const body = '<cs-drop-zone lang="ja" accept="files"></cs-drop-zone>';
    const page = await open(t, { headers, pages: { '/index.html': documentOf(head, body) } });
    await pickerSays(page, 'ファイルを選択');
    // These are the messages of another copy of the library.
    await page.evaluate(async () => {
      const { addMessages } = await import('/dist/browser/messages.js');
      addMessages('ja', { choose: '参照' });
    });
    await pickerSays(page, '参照');
    assert.deepEqual(page.logged, []);
  });
}

it('a bundle has only the strings that it imports', () => {
  const wordsIn = (...paths) => {
    const code = bundle(paths.map((path) => `import 'cardstock-elements${path}';`).join(''), {
      external: ['lit'],
      minify: true,
    });
    return ['Details', 'Picked up', 'Choose files', 'Speichern', 'Enregistrer'].filter((word) =>
      code.includes(word),
    );
  };
  assert.deepEqual(wordsIn(''), ['Details', 'Picked up', 'Choose files']);
  assert.deepEqual(wordsIn('/card'), ['Details']);
  assert.deepEqual(wordsIn('/label', '/locales/fr'), ['Enregistrer']);
});

it('elements that are in English already take the first locale that loads', async (t) => {
  const body = `<div lang="de"><cs-drop-zone accept="files"></cs-drop-zone>
    <cs-card collapsible></cs-card><cs-editable actions editing></cs-editable>
    <cs-sortable><p><cs-handle></cs-handle>Tinte</p></cs-sortable></div>`;
  const pages = { '/index.html': documentOf(script('cardstock.min.js'), body) };
  const page = await open(t, { headers, pages });
  const buttons = await page.$$('pierce/[part=toggle], [part=save], [part=button]');
  const read = () =>
    Promise.all(buttons.map((each) => each.evaluate((at) => at.ariaLabel ?? at.innerText)));
  await page.evaluate(async () => void (await import('/dist/browser/locales/de.js')));
  await pickerSays(page, 'Dateien auswählen');
  assert.deepEqual(await read(), ['Details', 'Speichern', 'Tinte verschieben']);
  await page.evaluate(async () => void (await import('/dist/browser/locales/fr.js')));
  await page.$eval('div', (div) => (div.lang = 'fr'));
  await pickerSays(page, 'Choisir des fichiers');
  assert.deepEqual(await read(), ['Détails', 'Enregistrer', 'Déplacer Tinte']);
});

it("a server uses an element's own lang, and hydration brings the page's", async (t) => {
  await import('cardstock-elements/locales/de');
  const template = html`<div lang="fr">
    <cs-drop-zone accept="files"></cs-drop-zone>
    <cs-drop-zone accept="files" lang="de"></cs-drop-zone>
    <cs-card collapsible></cs-card>
    <cs-editable actions editing></cs-editable>
  </div>`;
  const client = bundle(`
    import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
    import 'cardstock-elements/locales/de';
    import 'cardstock-elements/locales/fr';
    import 'cardstock-elements';`);
  const markup = documentOf('', collectResultSync(render(template)));
  const page = await open(t, { pages: { '/index.html': markup, '/client.js': client } });
  const buttons = await page.$$('pierce/[part=picker], [part=toggle], [part=save]');
  const read = () =>
    Promise.all(buttons.map((each) => each.evaluate((at) => at.ariaLabel ?? at.innerText)));
  assert.deepEqual(await read(), ['Choose files', 'Dateien auswählen', 'Details', 'Save']);
  await page.addScriptTag({ type: 'module', url: '/client.js' });
  await pickerSays(page, 'Choisir des fichiers');
  assert.deepEqual(await read(), [
    'Choisir des fichiers',
    'Dateien auswählen',
    'Détails',
    'Enregistrer',
  ]);
  assert.deepEqual(page.logged, []);
});
