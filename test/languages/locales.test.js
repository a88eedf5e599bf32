import { expect } from '@open-wc/testing';
import { DEFAULTS as card } from '../../src/card/messages.ts';
import { DEFAULTS as drag } from '../../src/drag/model/messages.ts';
import { DEFAULTS as dropZone } from '../../src/drop-zone/messages.ts';
import { DEFAULTS as editable } from '../../src/editable/messages.ts';
import { DEFAULTS as textarea } from '../../src/textarea/messages.ts';
import { DEFAULTS as tree } from '../../src/tree/model/messages.ts';
import { DEFAULTS as treeItem } from '../../src/tree-item/messages.ts';

const GROUPS = [card, drag, dropZone, editable, textarea, tree, treeItem];
const ENGLISH = Object.assign({}, ...GROUPS);

const placeholdersOf = (message) => [...new Set((message.other ?? message).match(/{.*?}/g))].sort();

it('no two elements give a message the same name', () => {
  expect(GROUPS.flatMap(Object.keys)).to.eql(Object.keys(ENGLISH));
});

for (const lang of ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pt', 'zh']) {
  describe(`the locale ${lang}`, () => {
    let locale;
    before(async () => ({ default: locale } = await import(`../../src/locales/${lang}.ts`)));

    it('has the same messages as English', () => {
      expect(Object.keys(locale)).to.have.members(Object.keys(ENGLISH));
    });

    it('has the same placeholders as English', () => {
      for (const [name, message] of Object.entries(locale)) {
        const forms = typeof message === 'string' ? { other: message } : message;
        for (const [category, text] of Object.entries(forms)) {
          // Arabic says "one" and "two" with the noun's own form.
          const count = lang === 'ar' && ['one', 'two'].includes(category) ? '{count}' : '';
          expect(placeholdersOf(text + count), `${name}, ${category}`).to.eql(
            placeholdersOf(ENGLISH[name]),
          );
        }
      }
    });

    it('has every plural form that the language needs', () => {
      const { pluralCategories } = new Intl.PluralRules(lang).resolvedOptions();
      // The Italian "file" has no plural.
      const counted = lang === 'it' ? ['items'] : ['items', 'files'];
      for (const [name, message] of Object.entries(locale)) {
        const hasForms = typeof message === 'object';
        if (hasForms || counted.includes(name))
          expect(hasForms ? Object.keys(message) : ['other'], name).to.have.members(
            pluralCategories,
          );
      }
    });
  });
}
