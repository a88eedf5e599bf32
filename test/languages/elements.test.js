// Each element's texts, in a page that changes its language.
import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import '../../src/locales/ar.ts';
import '../../src/locales/de.ts';
import '../../src/locales/fr.ts';
import { itWith, devtools } from '../helpers/browser.js';
import { $, expectSpeech, grab, HANDLE, handle, listenToSpeech } from '../helpers/drag.js';
import { page, release, row, rows } from '../helpers/drag.js';
import { keyboard } from '../helpers/input.js';
import { expectText, nameOf, part, restorePageLanguage, textOf } from './helpers.js';

restorePageLanguage();
const setLanguage = (lang) => (document.documentElement.lang = lang);

/** Reads a text in English, and again after the page has turned French, and then English again. */
async function expectSwitch(read, english, french) {
  await expectText(read, english);
  setLanguage('fr');
  await expectText(read, french);
  setLanguage('en');
  await expectText(read, english);
}

describe('when the page changes its language', () => {
  it("a card's toggle is renamed, unless it has its own label", async () => {
    await page(`<cs-card collapsible></cs-card>
      <cs-card id="own" collapsible toggle-label="Details"></cs-card>
      <cs-card id="set" collapsible></cs-card>`);
    $('#set').toggleLabel = 'More';
    const read = () => ['cs-card', '#own', '#set'].map((each) => nameOf(part(each, 'toggle')));
    await expectSwitch(read, ['Details', 'Details', 'More'], ['Détails', 'Details', 'More']);
  });

  it('a handle is renamed, unless it has its own label', async () => {
    await page(
      `<cs-sortable>${rows('ab', HANDLE)}</cs-sortable><cs-handle id="alone"></cs-handle>`,
    );
    handle('b').label = 'Grip';
    const read = () => [handle('a'), handle('b'), '#alone'].map((at) => nameOf(part(at, 'button')));
    await expectSwitch(
      read,
      ['Move a', 'Grip', 'Move item'],
      ['Déplacer a', 'Grip', 'Déplacer élément'],
    );
  });

  it('a selected item is described anew', async () => {
    await page(`<cs-sortable multiple>${rows('ab')}</cs-sortable>`);
    $('cs-sortable').selectedKeys = ['a'];
    const read = () => row('a').getAttribute('aria-description');
    await expectSwitch(read, 'Selected', 'Dans la sélection');
  });

  itWith('devtools', 'a list and a draggable give their instructions in it', async () => {
    await page(`<cs-sortable>${rows('ab')}</cs-sortable><cs-draggable>New</cs-draggable>`);
    const { default: french } = await import('../../src/locales/fr.ts');
    const read = async () => {
      const { nodes } = await devtools('Accessibility.getFullAXTree');
      return nodes.filter(({ description }) => description?.value === french.instructions).length;
    };
    await expectSwitch(read, 0, 2);
  });

  it("a zone's button changes", async () => {
    await page('<cs-drop-zone accept="files"></cs-drop-zone>');
    const read = () => textOf(part('cs-drop-zone', 'picker'));
    await expectSwitch(read, 'Choose files', 'Choisir des fichiers');
  });

  it("an open editable's buttons change, and its draft stays", async () => {
    await page('<cs-editable actions value="Ink"></cs-editable>');
    $('cs-editable').edit();
    await keyboard.type('s');
    const read = () => ['save', 'cancel'].map((name) => textOf(part('cs-editable', name)));
    await expectSwitch(read, ['Save', 'Cancel'], ['Enregistrer', 'Annuler']);
    await keyboard.type('!');
    expect($('cs-editable').draft).to.equal('Inks!');
  });

  it("a textarea's counter writes its numbers differently", async () => {
    await page('<cs-textarea counter maxlength="2000" value="abc"></cs-textarea>');
    const read = () => textOf(part('cs-textarea', 'counter'));
    await expectSwitch(read, '3/2,000', '3/2\u202f000');
  });
});

describe('in a German page', () => {
  beforeEach(() => setLanguage('de'));

  it('a drag is announced in German', async () => {
    await page(`<cs-sortable label="Obst">${rows('abc', HANDLE)}</cs-sortable>`);
    const heard = listenToSpeech();
    handle('a').focus();
    await keyboard.press('Space', 'ArrowDown');
    await expectSpeech(heard, 'a: Obst, Position 2 von 3.');
    await keyboard.press('Space');
    await expectSpeech(heard, 'a verschoben. Ziel: Obst, Position 2 von 3.');
  });

  it("an editable's refusal is German, and follows the language while it shows", async () => {
    await page('<cs-editable value="Tinte"></cs-editable>');
    const editable = $('cs-editable');
    editable.addEventListener('cs-commit', (event) => event.preventDefault());
    const read = () => textOf(part(editable, 'error'));
    editable.edit();
    await keyboard.type('n');
    await keyboard.press('Enter');
    await expectText(read, 'Diese Änderung wurde nicht übernommen.');
    setLanguage('fr');
    await expectText(read, 'Cette modification n’a pas été acceptée.');
    expect(editable.validationMessage).to.equal(read());
    editable.messages = { refused: 'Nein.' };
    await expectText(read, 'Nein.');
  });
});

describe('in Arabic', () => {
  it('a zone counts files with the right plural form', async () => {
    await page('<cs-drop-zone lang="ar-u-nu-arab" accept="files" label="X"></cs-drop-zone>');
    const heard = listenToSpeech();
    for (const [count, files] of [
      [2, 'ملفين'],
      [3, '٣ ملفات'],
      [11, '١١ ملفًا'],
      [100, '١٠٠ ملف'],
    ]) {
      const transfer = new DataTransfer();
      for (let index = 0; index < count; index++) transfer.items.add(new File([''], `${index}`));
      const input = $('cs-drop-zone').shadowRoot.querySelector('input');
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
      await expectSpeech(heard, `تم إفلات ${files} في X.`);
    }
  });

  it("the number on a preview has the region's digits", async () => {
    await page(`<cs-sortable lang="ar-EG" multiple>${rows('abc')}</cs-sortable>`);
    $('cs-sortable').selectedKeys = ['a', 'b'];
    await grab(row('a'));
    await expectText(() => textOf(part('cs-sortable', 'count')), '٢');
    await release();
  });
});
