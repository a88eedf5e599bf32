// A page translator replaces text nodes. What a field says must go on changing afterwards.
import { expect, fixture } from '@open-wc/testing';
import '../../src/checkbox/index.ts';
import '../../src/editable/index.ts';
import { keyboard } from '../helpers/input.js';
import { part } from './helpers.js';

const font = (text) => Object.assign(document.createElement('font'), { textContent: text });

const TRANSLATORS = {
  'rewrites its text': (node) => (node.data = 'translated'),
  'replaces its text nodes': (node) => node.replaceWith(font('translated')),
  'splits its text nodes': (node) => {
    node.data = 'trans';
    node.after(font('lated'));
  },
};

function translate(node, change) {
  for (const child of [...node.childNodes]) {
    if (child instanceof Text && child.data.trim()) change(child);
    else translate(child, change);
  }
}

const TEXTS = {
  'cs-textarea': ['label', 'hint', 'error'],
  'cs-checkbox': ['hint', 'error'],
  'cs-editable': ['error'],
};

const shown = (field, name) => part(field, name).textContent.trim();

for (const [how, change] of Object.entries(TRANSLATORS)) {
  describe(`after a translator ${how}`, () => {
    for (const [tag, names] of Object.entries(TEXTS)) {
      it(`a ${tag} shows a new ${names.join(', ')}, and keeps the others translated`, async () => {
        const field = await fixture(
          `<${tag} ${names.map((name) => `${name}="Alt"`).join(' ')}></${tag}>`,
        );
        translate(field.shadowRoot, change);
        for (const name of names) {
          expect(shown(field, name)).to.equal('translated');
          field[name] = 'Neu';
          expect(shown(field, name)).to.equal('Neu');
        }
      });
    }

    it('the counter and an inline error follow the typing', async () => {
      const field = await fixture(
        '<cs-textarea counter minlength="5" inline-errors></cs-textarea>',
      );
      field.focus();
      await keyboard.type('ab');
      field.reportValidity();
      translate(field.shadowRoot, change);
      field.setCustomValidity('Neu');
      await keyboard.type('c');
      expect([shown(field, 'counter'), shown(field, 'error')]).to.eql(['3', 'Neu']);
    });
  });
}
