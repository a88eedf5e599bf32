// The editable among the page's own controls and listeners.
import { expect, fixture } from '@open-wc/testing';
import '../../src/checkbox/index.ts';
import '../../src/label/index.ts';
import { deepFocus, listen, part } from '../forms/helpers.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';
import { editorOf, glyph, mount, within } from './helpers.js';

const COMMITTED = ['cs-commit', 'input', 'change'];

async function drafted(attributes = '', around) {
  const page = await mount(`id="it" value="Old" ${attributes}`, around);
  page.element.edit();
  await keyboard.type('!');
  return page;
}

describe('<cs-editable> in a page', () => {
  describe('keeps to itself', () => {
    const AROUND = {
      'a checkbox': [(x) => `<cs-checkbox>${x}</cs-checkbox>`, ':state(checked)'],
      'a label': [(x) => `<label><input type="checkbox">${x}</label>`, ':checked'],
      'a cs-label': [
        (x) => `<input id="box" type="checkbox"><cs-label for="box">${x}</cs-label>`,
        ':checked',
      ],
      // In WebKit, a marker has a line of its own until the next layout, which moves the text.
      'a summary': [
        (x) => `<details><summary style="list-style: none">${x}</summary></details>`,
        '[open]',
      ],
    };
    for (const [place, [around, acted]] of Object.entries(AROUND)) {
      it(`its clicks and keys inside ${place}`, async () => {
        const { form, element } = await mount('value="Buy milk"', around);
        const steps = [
          () => mouse.click(within(glyph(element, 0), 0.2)),
          () => mouse.click(within(glyph(element, 6), 0.2)),
          () => keyboard.press('End', 'Space', 'a'),
          () => keyboard.press('Enter'),
          () => keyboard.press('Space'),
        ];
        for (const step of steps) {
          await step();
          expect(!!form.querySelector(acted), `${step}`).to.be.false;
        }
        expect([element.editing, element.value]).to.eql([true, 'Buy milk a']);
      });
    }

    for (const place of ['a label', 'a summary']) {
      for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
        it(`a click inside ${place}, if the page calls ${stop}()`, async () => {
          const [around, acted] = AROUND[place];
          const { form, element } = await mount('value="Old"', around);
          element.addEventListener('click', (event) => event[stop]());
          await mouse.click(within(glyph(element, 0), 0.2));
          expect([element.editing, !!form.querySelector(acted)]).to.eql([true, false]);
        });
      }
    }

    it('a click on its padding inside a cs-label', async () => {
      const [around, acted] = AROUND['a cs-label'];
      const { form, element } = await mount('value="Old" style="padding: 20px"', around);
      await mouse.click(at(element, 0.5, 0.1));
      expect([element.editing, !!form.querySelector(acted)]).to.eql([true, false]);
    });

    it('its click inside a link, which a router finds prevented', async () => {
      const { form, element } = await mount('value="Old"', (x) => `<a href="#away">${x}</a>`);
      let isPrevented;
      form.addEventListener('click', (event) => (isPrevented = event.defaultPrevented));
      await mouse.click(element);
      expect([element.editing, isPrevented, location.hash]).to.eql([true, true, '']);
    });

    const DIALOGS = {
      'role="dialog"': (x) => `<div role="dialog">${x}</div>`,
      'a dialog in a shadow root': (x) => `<div id="kit">${x}</div>`,
    };
    for (const [place, around] of Object.entries(DIALOGS)) {
      it(`only its Escape and its inner Tab inside ${place}`, async () => {
        const { form, element } = await mount('value="Old" actions', around);
        const kit = form.querySelector('#kit')?.attachShadow({ mode: 'open' });
        if (kit) kit.innerHTML = '<dialog open><slot></slot></dialog>';
        const heard = [];
        for (const type of ['click', 'keydown', 'keyup'])
          form.addEventListener(type, ({ key = '' }) => heard.push(`${type} ${key}`.trim()));
        const own = listen(element, 'keydown');
        await mouse.click(element);
        await keyboard.press('Tab', 'Escape');
        expect([element.editing, heard, own.length]).to.eql([false, ['click', 'keyup Tab'], 2]);
        await keyboard.press('Escape');
        expect(heard.slice(2)).to.eql(['keydown Escape', 'keyup Escape']);
      });
    }

    it('its Escape, which a capturing listener finds prevented', async () => {
      await drafted();
      let isPrevented;
      const note = (event) => (isPrevented = event.defaultPrevented);
      document.addEventListener('keydown', note, { capture: true, once: true });
      await keyboard.press('Escape');
      expect(isPrevented).to.be.true;
    });

    it('the typing in its draft', async () => {
      const { element } = await mount();
      const heard = [];
      element.parentNode.addEventListener('input', () => heard.push(element.value), true);
      element.edit();
      await keyboard.press('!', 'Enter');
      expect(heard).to.eql(['Old!']);
    });

    it('nothing while it is read-only', async () => {
      const { form, element } = await mount('value="Old" readonly');
      const heard = listen(form, 'click', 'keydown');
      await mouse.click(element);
      await keyboard.press('Enter');
      expect(heard).to.eql(['click', 'keydown']);
    });
  });

  describe('opening', () => {
    it('does not happen when its text is selected by dragging', async () => {
      const { element } = await mount('value="Mow the meadow"');
      await mouse.move(within(glyph(element, 4), 0.1));
      await mouse.down();
      await mouse.move(within(glyph(element, 8), 0.1), within(glyph(element, 13), 0.9));
      await mouse.up();
      expect([element.editing, `${getSelection()}`]).to.eql([false, 'the meadow']);
      await mouse.click(within(glyph(element, 1), 0.1));
      expect(element.editing).to.be.true;
    });

    it('fires cs-edit once, which can keep it closed', async () => {
      const { form, element } = await mount();
      const seen = [];
      form.addEventListener('cs-edit', ({ value }) => seen.push([value, element.editing]));
      form.addEventListener('cs-edit', (event) => event.preventDefault(), { once: true });
      await mouse.click(element);
      expect(element.editing).to.be.false;
      await keyboard.press('Enter');
      element.edit();
      expect([element.editing, seen]).to.eql([
        true,
        [
          ['Old', false],
          ['Old', false],
        ],
      ]);
    });

    it('selects all with select-on-edit, by a click or a key', async () => {
      const { element } = await mount('value="Old" select-on-edit');
      await mouse.click(element);
      await keyboard.press('a', 'b', 'Enter');
      expect(element.value).to.equal('ab');
      await keyboard.press('F2', 'c', 'Enter');
      expect(element.value).to.equal('c');
    });

    it('gives the text being edited as `draft`', async () => {
      const { element } = await drafted();
      expect([element.draft, element.value]).to.eql(['Old!', 'Old']);
      expect(() => (element.draft = 'New')).to.throw(TypeError);
      element.cancel();
      expect(element.draft).to.equal('Old');
    });

    it("takes a dialog's focus in its editor, with editing and autofocus", async () => {
      const dialog = await fixture(
        '<dialog><input><cs-editable editing autofocus></cs-editable></dialog>',
      );
      dialog.showModal();
      expect(deepFocus().localName).to.equal('textarea');
      dialog.close();
    });
  });

  describe('actions', () => {
    const press = (name) => (element) => mouse.click(part(element, name));
    const WAYS = {
      'a click on Save': [press('save'), 'Old!', COMMITTED],
      'a click on Cancel': [press('cancel'), 'Old', ['cs-cancel']],
      'Enter on Save': [() => keyboard.press('Tab', 'Enter'), 'Old!', COMMITTED],
      'Space on Cancel': [() => keyboard.press('Tab', 'Tab', 'Space'), 'Old', ['cs-cancel']],
      'Escape on Save': [() => keyboard.press('Tab', 'Escape'), 'Old', ['cs-cancel']],
    };
    for (const [way, [close, value, events]] of Object.entries(WAYS)) {
      it(`close the editor on ${way}, and return the focus to the text`, async () => {
        const { element, heard, submits } = await drafted('actions');
        await close(element);
        await nextFrame();
        expect([element.value, element.editing, heard, submits]).to.eql([value, false, events, []]);
        expect([deepFocus() === part(element, 'text'), !part(element, 'save')]).to.eql([
          true,
          true,
        ]);
      });
    }

    it('commit when the focus goes past them', async () => {
      const { element } = await drafted('actions');
      await keyboard.press('Tab', 'Tab', 'Tab');
      expect([element.value, document.activeElement.id]).to.eql(['Old!', 'after']);
    });

    it('do not move a button below them away from the click that commits', async () => {
      const { form, element, submits } = await drafted(
        'actions',
        (x) => `${x}<button>Send</button>`,
      );
      await mouse.click(at(form.querySelector('button')));
      expect([submits, !part(element, 'save')]).to.eql([[[['a', 'Old!']]], true]);
    });

    it('take their words from `messages`, and pass axe', async () => {
      const { element } = await drafted('actions style="--cs-fade-duration: 0ms"');
      element.messages = { save: 'Sichern' };
      const words = ['save', 'cancel'].map((name) => part(element, name).textContent);
      expect(words).to.eql(['Sichern', 'Cancel']);
      await expect(element).to.be.accessible();
    });
  });

  describe("the page's own Cancel button", () => {
    const withButtons = (attributes) => (x) =>
      `${x}<button type="button" ${attributes}>Help</button>
      <button type="button" id="no" ${attributes} onclick="this.form.elements.a.cancel()">Cancel</button>`;
    const PRESSES = {
      mouse: (form) => mouse.click(form.querySelector('#no')),
      keyboard: () => keyboard.press('Tab', 'Tab', 'Enter'),
    };
    for (const [input, press] of Object.entries(PRESSES)) {
      it(`cancels with no commit if it has aria-controls, by ${input}`, async () => {
        const { form, element, heard } = await drafted('', withButtons('aria-controls="it"'));
        await press(form);
        expect([element.value, element.editing, heard]).to.eql(['Old', false, ['cs-cancel']]);
      });

      it(`otherwise takes back the commit that leaving made, by ${input}`, async () => {
        const { form, element, heard } = await drafted('', withButtons(''));
        await press(form);
        expect([element.value, element.editing]).to.eql(['Old', false]);
        expect(heard).to.eql([...COMMITTED, ...COMMITTED, 'cs-cancel']);
      });
    }

    it('lets the draft be committed when the focus goes on past it', async () => {
      const { element } = await drafted('', withButtons('aria-controls="it"'));
      await keyboard.press('Tab', 'Tab');
      expect([element.editing, editorOf(element).value]).to.eql([true, 'Old!']);
      await keyboard.press('Tab');
      expect([element.editing, element.value]).to.eql([false, 'Old!']);
    });

    it('takes nothing back once the user has done something else', async () => {
      for (const leave of [
        (form) => mouse.click(form.querySelector('button')),
        () => keyboard.press('Shift+Tab'),
      ]) {
        const { form, element } = await drafted('', withButtons(''));
        await leave(form);
        await PRESSES.mouse(form);
        element.cancel();
        expect(element.value).to.equal('Old!');
      }
    });
  });

  it('speaks a refusal at each try', async () => {
    const { element } = await drafted('minlength="9"');
    const spoken = () => element.shadowRoot.querySelector('[aria-live]');
    await keyboard.press('Enter');
    const first = await until(() => spoken()?.textContent && spoken());
    await keyboard.press('Enter');
    await until(
      () => spoken() !== first && spoken()?.textContent.trim() === element.validationMessage,
    );
  });
});
