// Messages cannot be taken away again, so each test has languages of its own.
import { expect } from '@open-wc/testing';
import { addMessages } from '../../src/index.ts';
import { devtools, itWith } from '../helpers/browser.js';
import { $, HANDLE, handle, page, rows } from '../helpers/drag.js';
import { nextFrame, until } from '../helpers/wait.js';
import { expectText, nameOf, part, restorePageLanguage, textOf } from './helpers.js';

restorePageLanguage();

const card = (lang) =>
  `<cs-card collapsible ${lang === undefined ? '' : `lang="${lang}"`}></cs-card>`;
const toggleOf = (each) => nameOf(part(each, 'toggle'));
const toggles = (root = document) => [...root.querySelectorAll('cs-card')].map(toggleOf);
const counter = () => textOf(part('cs-textarea', 'counter'));

describe('the language of an element', () => {
  it('is its region, then its language, then English, in any letter case', async () => {
    addMessages('PT', { toggle: 'Detalhes' });
    addMessages('pt-br', { toggle: 'Mais' });
    await page(['pt-BR', 'PT-br-x-sp', 'pt_BR', 'pt-PT', 'pt', 'ptx', 'ko'].map(card).join(''));
    expect(toggles().join()).to.equal('Mais,Mais,Mais,Detalhes,Detalhes,Details,Details');
  });

  it('is matched by its likely script', async () => {
    addMessages('zh', { toggle: '详情' });
    await page(['zh-TW', 'zh-HK', 'zh-Hant', 'zh-CN', 'zh-Hans-TW', 'zh'].map(card).join(''));
    expect(toggles().join()).to.equal('Details,Details,Details,详情,详情,详情');
    addMessages('zh-Hant', { toggle: '詳情' });
    addMessages('zh-Hans', { toggle: '更多' });
    addMessages('zh-Hant-HK', { toggle: '詳細' });
    await expectText(() => toggles().join(), '詳情,詳細,詳情,更多,更多,详情');
  });

  it('finds the messages of its region when it names its script', async () => {
    addMessages('sr', { toggle: 'Детаљи' });
    addMessages('sr-Latn', { toggle: 'Detalji' });
    addMessages('sr-BA', { toggle: 'Више' });
    await page(['sr-RS', 'sr-Cyrl', 'sr-ME', 'sr-Latn-BA', 'sr-Cyrl-BA'].map(card).join(''));
    expect(toggles().join()).to.equal('Детаљи,Детаљи,Detalji,Detalji,Више');
  });

  it('is the nearest, and an empty one means English', async () => {
    addMessages('sv', { toggle: 'Detaljer' });
    await page(`<div lang="sv">${card()}${card('')}<div lang="en">${card()}</div></div>`);
    expect(toggles()).to.eql(['Detaljer', 'Details', 'Details']);
  });

  it('is followed through closed shadow roots, wherever it is set', async () => {
    addMessages('fi', { toggle: 'Tiedot' });
    addMessages('et', { toggle: 'Üksikasjad' });
    await page('<div id="outer" lang="fi"></div>');
    const outer = $('#outer').attachShadow({ mode: 'closed' });
    outer.innerHTML = '<section><div></div></section>';
    const inner = outer.querySelector('div').attachShadow({ mode: 'closed' });
    inner.innerHTML = card();
    const read = () => toggles(inner);
    expect(read()).to.eql(['Tiedot']);
    outer.firstChild.lang = 'et';
    await expectText(read, ['Üksikasjad']);
    outer.firstChild.removeAttribute('lang');
    await expectText(read, ['Tiedot']);
    $('#outer').lang = 'en';
    await expectText(read, ['Details']);
    inner.firstChild.lang = 'et';
    await expectText(read, ['Üksikasjad']);
  });

  it('changes when it is moved, also into an iframe', async () => {
    addMessages('da', { toggle: 'Mere' });
    await page(`${card()}<div id="danish" lang="da"></div><iframe srcdoc="<p>"></iframe>`);
    const element = $('cs-card');
    const read = () => toggleOf(element);
    $('#danish').append(element);
    await expectText(read, 'Mere');
    const inner = await until(() => $('iframe').contentDocument.querySelector('p'));
    inner.append(element);
    await expectText(read, 'Details');
    inner.ownerDocument.documentElement.lang = 'da';
    await expectText(read, 'Mere');
  });

  it('is right again after it has rendered outside the page', async () => {
    await page('<div id="in" lang="de"><cs-textarea counter maxlength="1000"></cs-textarea></div>');
    const field = $('cs-textarea');
    field.remove();
    field.value = 'a';
    $('#in').append(field);
    await expectText(counter, '1/1.000');
  });

  it("is a handle's own, while its messages are those of its list", async () => {
    addMessages('cs', { handle: 'Přesunout {item}' });
    await page(`<cs-sortable>${rows('ab', HANDLE)}</cs-sortable>`);
    const read = () => [...'ab'].map((key) => nameOf(part(handle(key), 'button')));
    handle('b').parentElement.lang = 'cs';
    await expectText(read, ['Move a', 'Přesunout b']);
    $('cs-sortable').messages = { handle: '{item}!' };
    await expectText(read, ['a!', 'b!']);
  });

  it('may be malformed', async () => {
    await page('<cs-textarea lang="{{ lang }}-" counter maxlength="1000"></cs-textarea>');
    expect(counter()).to.equal('0/1,000');
    addMessages('q', { counterWithMax: { one: 'one', other: '{max}' } });
    $('cs-textarea').lang = 'q-';
    await expectText(counter, '1,000');
  });
});

describe('addMessages', () => {
  it('updates the elements on the page, and those that come back to it', async () => {
    await page(`<div id="in" lang="tr">${card()}${card()}</div>`);
    const away = $('cs-card');
    away.remove();
    addMessages('tr', { toggle: 'Ayrıntılar' });
    await expectText(toggles, ['Ayrıntılar']);
    $('#in').append(away);
    await expectText(toggles, ['Ayrıntılar', 'Ayrıntılar']);
  });

  it('merges, and leaves the rest in English', async () => {
    await page('<cs-editable lang="hu" actions editing></cs-editable>');
    const read = () => ['save', 'cancel'].map((name) => textOf(part('cs-editable', name)));
    addMessages('hu', { save: 'Ment' });
    await expectText(read, ['Ment', 'Cancel']);
    addMessages('hu', { cancel: 'Mégse', save: undefined });
    await expectText(read, ['Ment', 'Mégse']);
    addMessages('hu', { save: '<b>Mentés</b>' });
    await expectText(read, ['<b>Mentés</b>', 'Mégse']);
    $('cs-editable').messages = { cancel: 'Own' };
    await expectText(read, ['<b>Mentés</b>', 'Own']);
  });

  it('rewords English, also for a language that has no messages', async () => {
    await page('<cs-drop-zone lang="is" accept="files"></cs-drop-zone>');
    addMessages('en', { choose: 'Browse' });
    await expectText(() => textOf(part('cs-drop-zone', 'picker')), 'Browse');
  });

  it("takes plural forms, which follow the language's rules", async () => {
    addMessages('pl', {
      counter: { one: '{count} znak', few: '{count} znaki', other: '{count} znaków' },
    });
    await page('<cs-textarea lang="pl" counter></cs-textarea>');
    const texts = [1, 2, 5, 22].map((length) => {
      $('cs-textarea').value = 'a'.repeat(length);
      return counter();
    });
    expect(texts).to.eql(['1 znak', '2 znaki', '5 znaków', '22 znaki']);
  });

  it('takes a function, and uses the next best message if that throws', async () => {
    addMessages('ro', { counterWithMax: ({ count, max }) => `${max - count} rămase` });
    await page('<cs-textarea lang="ro-MD" counter maxlength="9" value="ab"></cs-textarea>');
    expect(counter()).to.equal('7 rămase');
    const { reportError } = window;
    const reported = new Set();
    window.reportError = ({ message }) => reported.add(message);
    addMessages('ro-MD', {
      counterWithMax() {
        throw new Error('Broken');
      },
    });
    window.reportError = reportError;
    expect([counter(), ...reported]).to.eql(['7 rămase', 'Broken']);
  });

  it('names what is wrong with its input, and then adds nothing', async () => {
    for (const lang of [undefined, '', 'en US', { toggle: 'x' }])
      expect(() => addMessages(lang, {})).to.throw(TypeError, 'is not a language tag');
    for (const messages of [undefined, null, 'text', [], new Map(), Promise.resolve({})])
      expect(() => addMessages('lv', messages)).to.throw(TypeError, 'not a plain object');
    for (const items of [null, 3, { one: 'x' }, { one: 1, other: 'x' }])
      expect(() => addMessages('lv', { toggle: 'x', items })).to.throw(TypeError, '"items" is not');
    await page(card('lv'));
    expect(toggles()).to.eql(['Details']);
  });
});

itWith('devtools', 'an element that was removed with its iframe can be collected', async () => {
  const mount = async () => {
    await page('<iframe></iframe>');
    const element = Object.assign(document.createElement('cs-card'), { collapsible: true });
    $('iframe').contentDocument.body.append(element);
    expect(toggleOf(element)).to.equal('Details');
    await nextFrame();
    $('iframe').remove();
    return new WeakRef(element);
  };
  const reference = await mount();
  await until(async () => {
    await devtools('HeapProfiler.collectGarbage');
    return !reference.deref();
  });
});
