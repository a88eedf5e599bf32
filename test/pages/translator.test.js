// A translator rewrites the text in shadow roots too. These imitate the ways in which one can.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { labelOf } from '../editable/helpers.js';
import { deepFocus, part } from '../forms/helpers.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const font = (textContent) => Object.assign(document.createElement('font'), { textContent });
const WAYS = {
  'changes text in place': (node, text) => (node.data = text),
  'puts text in an element': (node, text) => node.replaceWith(font(text)),
  'splits text': (node, text) => node.replaceWith(text.slice(0, 1), text.slice(1)),
};

for (const [way, change] of Object.entries(WAYS)) {
  function translate(node) {
    if (node.matches?.('textarea, style, [translate=no]')) return;
    if (node.shadowRoot) translate(node.shadowRoot);
    for (const child of [...node.childNodes]) {
      if (child.nodeType !== Node.TEXT_NODE) translate(child);
      else if (child.data.trim()) change(child, `${child.data.toUpperCase()} IN MORE WORDS`);
    }
  }

  describe(`after a translator that ${way}`, () => {
    it('an editable opens with its own text, and shows the next one', async () => {
      const editable = await fixture('<cs-editable value="Alter Titel"></cs-editable>');
      translate(editable);
      const { left, top, height } = editable.getBoundingClientRect();
      await mouse.click({ x: left + 1, y: top + height / 2 });
      await keyboard.press('x', 'Enter');
      expect([editable.value, labelOf(editable).textContent]).to.eql([
        'xAlter Titel',
        'xAlter Titel',
      ]);
      translate(editable);
      editable.value = 'Neu';
      expect(labelOf(editable).textContent).to.equal('Neu');
    });

    it('an open editable keeps its size, and its buttons work and take new words', async () => {
      const editable = await fixture(
        '<cs-editable value="Alt" actions style="width: 5em"></cs-editable>',
      );
      editable.edit();
      await keyboard.type('!');
      const { offsetHeight } = deepFocus();
      translate(editable);
      expect([deepFocus().offsetHeight, labelOf(editable).textContent]).to.eql([
        offsetHeight,
        'Alt!',
      ]);
      editable.messages = { save: 'Sichern' };
      expect(part(editable, 'save').textContent.trim()).to.equal('Sichern');
      translate(editable);
      await mouse.click(part(editable, 'save'));
      expect([editable.value, editable.editing]).to.eql(['Alt!', false]);
    });

    it('a checkbox ticks by its words, and has them as its name', async () => {
      const checkbox = await fixture('<cs-checkbox>Bezahlt</cs-checkbox>');
      translate(checkbox);
      await mouse.click(at(part(checkbox, 'label'), 0.1));
      const { ariaLabel, ariaLabelledByElements } = part(checkbox, 'control');
      const name = ariaLabelledByElements?.[0]?.textContent || ariaLabel;
      expect([checkbox.checked, name]).to.eql([true, 'BEZAHLT IN MORE WORDS']);
    });

    it("a drop zone's button takes new words", async () => {
      const zone = await fixture('<cs-drop-zone accept="files"></cs-drop-zone>');
      translate(zone);
      zone.messages = { choose: 'Dateien wählen' };
      await until(() => part(zone, 'picker').textContent.trim() === 'Dateien wählen');
    });
  });
}
