import { expect, fixture } from '@open-wc/testing';
import '../src/index.ts';
import { settled, until } from './helpers/wait.js';

const RESET = '*, ::before, ::after { margin: 0; padding: 0; border: 0 solid red }';
const MARKUP = `
  <cs-card><h2 slot="header">Title</h2><cs-card>Nested</cs-card><p>Last</p></cs-card>
  <cs-drop-zone></cs-drop-zone>
  <cs-handle></cs-handle>
  <cs-sortable><span slot="empty">Nothing</span></cs-sortable>
  <cs-textarea><span slot="hint">Hint</span></cs-textarea>`;

const rendered = (root) =>
  Promise.all([...root.querySelectorAll('*')].map(({ updateComplete }) => updateComplete));

const PLACES = {
  async 'an iframe'(css) {
    const frame = await fixture('<iframe srcdoc="<main></main>"></iframe>');
    const root = await until(() => frame.contentDocument.querySelector('main'));
    const content = await fixture(`<div><div><style>${css}</style>${MARKUP}</div></div>`);
    root.append(content.firstElementChild);
    await rendered(root);
    return root;
  },
  async 'the document'(css) {
    const root = await fixture(`<div><style>${css}</style>${MARKUP}</div>`);
    await rendered(root);
    return root;
  },
  async 'a shadow root'(css) {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${css}</style>${MARKUP}`;
    await rendered(root);
    return root;
  },
};

const styleIn = (root, selector) => getComputedStyle(root.querySelector(selector));

const spacingIn = (root) => [
  ...['cs-card', 'cs-drop-zone'].flatMap((tag) => {
    const { borderWidth, borderStyle, borderColor, padding } = styleIn(root, tag);
    return [borderWidth, borderStyle, borderColor, padding];
  }),
  ...['cs-card cs-card', 'cs-handle', '[slot=hint]', 'h2'].map(
    (each) => styleIn(root, each).margin,
  ),
  styleIn(root, 'p').marginBottom,
  styleIn(root, '[slot=empty]').padding,
];

/** The spacing with no CSS from the page, and none added to it. */
async function plainSpacing() {
  const root = await PLACES['a shadow root']('');
  root.adoptedStyleSheets = [];
  return spacingIn(root);
}

for (const [place, show] of Object.entries(PLACES)) {
  describe(`a CSS reset in ${place}`, () => {
    for (const [name, css] of Object.entries({
      'with no rules': '',
      'in no layer': RESET,
      'in the layer base': `@layer base { ${RESET} }`,
      'in the layer reset': `@layer reset { ${RESET} }`,
      'in a layer of another name': `@layer vendor.defaults { ${RESET} }`,
      'in nested layers': `@layer vendor { @layer defaults { ${RESET} } }`,
      'in :where()': ':where(*, *::before, *::after) { border-width: 0; border-style: solid }',
      'in :where() with exceptions': ':where(:not(fieldset, meter)) { border: 0; margin: 0 }',
      'in :where() for text': ':where(blockquote, h1, h2, p) { margin: 0 0 1rem }',
      'with margins for text': 'h2, p { margin: 0 0 1rem }',
    })) {
      it(`changes no outline or spacing, ${name}`, async () => {
        const plain = await plainSpacing();
        expect(plain[0]).to.equal('1px');
        expect(spacingIn(await show(css))).to.eql(plain);
      });
    }

    for (const rule of [
      'cs-card { border-width: 3px }',
      ':where(cs-card) { border: 3px solid }',
      '.other, :where(cs-card) { border: 3px solid }',
      ':where(p, cs-card) { border: 3px solid }',
      '@media screen { :where(cs-card) { border-top: 3px solid } }',
      '@layer utilities { cs-card { border-width: 3px } }',
      '@layer base { :where(cs-card) { border-width: 3px } }',
    ]) {
      it(`loses to ${rule}`, async () => {
        const root = await show(`@layer base { ${RESET} } ${rule}`);
        await until(() => styleIn(root, 'cs-card').borderTopWidth === '3px');
      });
    }

    it('keeps the outline when a weak rule sets only its colour', async () => {
      const root = await show(`${RESET} :where(cs-card) { border-color: rgb(1, 2, 3) }`);
      await until(() => styleIn(root, 'cs-card').borderTopColor === 'rgb(1, 2, 3)');
      expect(styleIn(root, 'cs-card').borderTopWidth).to.equal('1px');
    });

    it("leaves the page's margins for a card's children", async () => {
      const root = await show('cs-card > * { margin: 7px }');
      await until(() => styleIn(root, 'p').marginBottom === '7px');
      expect(styleIn(root, 'h2').margin).to.equal('7px');
    });

    it('passes an inherited box-sizing on to the content, and only then changes the parts', async () => {
      const sizingOfBody = (root) =>
        getComputedStyle(root.querySelector('p').assignedSlot).boxSizing;
      const plain = await show('');
      await until(() => sizingOfBody(plain) === 'content-box');
      const root = await show('* { box-sizing: inherit }');
      await until(() => styleIn(root, 'p').boxSizing === 'border-box');
      for (const slot of ['header', 'empty', 'hint']) {
        expect(styleIn(root, `[slot=${slot}]`).boxSizing, slot).to.equal('border-box');
      }
    });

    for (const tag of ['cs-card', 'cs-drop-zone']) {
      it(`keeps the outline of a ${tag} when the page replaces its adopted sheets`, async () => {
        const root = await show(RESET);
        for (const other of root.querySelectorAll(`cs-card, cs-drop-zone`))
          if (other.localName !== tag) other.remove();
        const width = styleIn(root, tag).borderTopWidth;
        expect(width).not.to.equal('0px');
        for (let turn = 0; turn < 2; turn++) {
          await settled();
          root.getRootNode().adoptedStyleSheets = [];
          expect(styleIn(root, tag).borderTopWidth).to.equal('0px');
          await until(() => styleIn(root, tag).borderTopWidth === width);
        }
      });
    }

    it('loses to a weak rule that arrives later', async () => {
      const root = await show(RESET);
      const sheet = document.createElement('style');
      sheet.textContent = ':where(cs-drop-zone) { padding: 3px }';
      root.append(sheet);
      await until(() => styleIn(root, 'cs-drop-zone').padding === '3px');
    });
  });
}
