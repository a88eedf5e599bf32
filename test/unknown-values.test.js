// The manifest lists the attributes, so a new one that does not warn fails here.
import { expect, fixture } from '@open-wc/testing';
import '../src/index.ts';
import { captureWarnings } from './helpers/browser.js';

const manifest = await (await fetch(new URL('../custom-elements.json', import.meta.url))).json();

/** Each attribute whose type is a union of strings. */
const enumerated = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName)
  .flatMap(({ tagName, attributes = [] }) =>
    attributes.map(({ name, type }) => [tagName, name, type?.text.match(/(?<=')[\w-]+(?=')/g)]),
  )
  .filter(([, , values]) => values);

/** Its type is `string`, as on the native element, which also ignores its case. */
const WRAP = ['cs-textarea', 'wrap', ['soft', 'hard', 'off'], ['HARD']];

describe('an enumerated attribute', () => {
  it('is found in the manifest', () => {
    expect(enumerated).to.deep.include(['cs-card', 'variant', ['elevated', 'outlined', 'filled']]);
  });

  for (const [tag, name, values, alsoRight = []] of [...enumerated, WRAP]) {
    it(`${name} of ${tag} warns once of an unknown value, and lists the right ones`, async () => {
      const warnings = captureWarnings();
      const element = await fixture(`<${tag}></${tag}>`);
      async function set(value) {
        element.setAttribute(name, value);
        await element.updateComplete;
      }
      for (const value of [...values, ...alsoRight, '']) await set(value);
      expect(warnings).to.eql([]);

      for (const value of ['mistake', values[0], 'mistake']) await set(value);
      expect(warnings).to.have.length(1);
      const [start, choices] = warnings[0].split(' is not ');
      expect(start).to.equal(`<${tag}>: ${name}="mistake"`);
      expect(choices.slice(0, -1).split(/, | or /)).to.have.members(values);
    });
  }
});
