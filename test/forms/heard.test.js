// The same gestures on a field and on the native control, and what the page hears of each.
import { expect, fixture, fixtureCleanup } from '@open-wc/testing';
import '../../src/index.ts';
import { itWith } from '../helpers/browser.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { part } from './helpers.js';

const TYPES =
  `pointerdown pointerup mousedown mouseup touchstart touchend click auxclick focusin focusout
  keydown keypress keyup beforeinput input change cs-draft copy cut paste submit`.split(/\s+/);

/** Lists what the window hears on the way down and on the way up, and which of it was prevented. */
async function heardFrom(markup, gesture) {
  const form = await fixture(`<form style="width: 300px">${markup}<input id="next"></form>`);
  form.addEventListener('submit', (event) => event.preventDefault());
  const heard = [];
  const listening = new AbortController();
  for (const type of TYPES) {
    for (const capture of [true, false]) {
      const note = ({ target, key, defaultPrevented }) => {
        const words = [capture ? 'down' : 'up', type, key, `#${target.id}`];
        heard.push([...words, defaultPrevented && 'prevented'].filter(Boolean).join(' '));
      };
      addEventListener(type, note, { capture, signal: listening.signal });
    }
  }
  await gesture(form.querySelector('#it'), heard);
  listening.abort();
  fixtureCleanup();
  return heard;
}

const click = (field) => mouse.click(at(field, 0.9));
const press =
  (...keys) =>
  (field) => (field.focus(), keyboard.press(...keys));
const clickAndPress =
  (...keys) =>
  async (field) => {
    await click(field);
    await keyboard.press(...keys);
  };
async function tap(field, heard) {
  await touch.tap(at(field, 0.9));
  await until(() => heard.includes('down click #it'));
}

const TEXT_GESTURES = {
  'a click': click,
  'a click and a Tab': clickAndPress('Tab'),
  typing: clickAndPress('a', 'Space', 'Backspace', 'ArrowLeft', 'Home'),
  'the clipboard': clickAndPress('Control+a', 'Control+c', 'Control+x', 'Control+v'),
};
const wide = 'id="it" style="width: 100%"';

describe('the page hears from a field what it hears from the native control', () => {
  const PAIRS = {
    '<cs-textarea>': [`<cs-textarea ${wide}>Old</cs-textarea>`, `<textarea ${wide}>Old</textarea>`],
    '<cs-textarea single-line>': [
      `<cs-textarea ${wide} single-line value="Old"></cs-textarea><button hidden></button>`,
      `<input ${wide} value="Old"><button hidden></button>`,
    ],
  };
  for (const [name, [ours, native]] of Object.entries(PAIRS)) {
    const gestures = {
      ...TEXT_GESTURES,
      'Escape and leaving an edit': clickAndPress('a', 'Escape', 'Tab'),
      Enter: clickAndPress('a', 'Enter'),
    };
    for (const [title, gesture] of Object.entries(gestures)) {
      it(`${name}: ${title}`, async () => {
        expect(await heardFrom(ours, gesture)).to.eql(await heardFrom(native, gesture));
      });
    }
  }

  const BOX_GESTURES = {
    'a click': (box) => mouse.click(box.shadowRoot ? part(box, 'control') : box),
    'Space, Escape and Tab': press('Space', 'Escape', 'Tab'),
  };
  for (const [title, gesture] of Object.entries(BOX_GESTURES)) {
    it(`<cs-checkbox>: ${title}`, async () => {
      expect(await heardFrom('<cs-checkbox id="it">Paid</cs-checkbox>', gesture)).to.eql(
        await heardFrom('<input id="it" type="checkbox">', gesture),
      );
    });
  }

  describe('<cs-editable>', () => {
    const ours = `<cs-editable ${wide} value="Old"></cs-editable>`;
    const native = `<input ${wide} value="Old">`;
    const asDraft = (heard) => heard.map((line) => line.replace(' input ', ' cs-draft '));
    const PLACES = {
      '': (x) => x,
      ' in a label': (x) => `<label><input type="checkbox">${x}</label>`,
      ' in a dialog': (x) => `<div role="dialog">${x}</div>`,
    };
    for (const [place, around] of Object.entries(PLACES)) {
      for (const [title, gesture] of Object.entries(TEXT_GESTURES)) {
        it(`${title}${place}, with cs-draft for input`, async () => {
          expect(await heardFrom(around(ours), gesture)).to.eql(
            asDraft(await heardFrom(around(native), gesture)),
          );
        });
      }
    }

    itWith('touch', 'a tap', async () => {
      expect(await heardFrom(ours, tap)).to.eql(await heardFrom(native, tap));
    });

    for (const key of ['Enter', 'Escape']) {
      it(`the ${key} that closes it, which is marked as used`, async () => {
        const keysFrom = async (markup) =>
          (await heardFrom(markup, clickAndPress(key))).filter((line) => /key(down|up)/.test(line));
        const heard = await keysFrom(ours);
        expect(heard.map((line) => line.replace(' prevented', ''))).to.eql(await keysFrom(native));
        expect(heard).to.include(`up keydown ${key} #it prevented`);
      });
    }

    it('a click on its Cancel button', async () => {
      const gesture = async (field, heard) => {
        if (field.edit) field.edit();
        else field.focus();
        heard.length = 0;
        await mouse.click(field.edit ? part(field, 'cancel') : field);
      };
      expect(await heardFrom('<cs-editable id="it" actions></cs-editable>', gesture)).to.eql(
        await heardFrom('<button id="it" type="button">Cancel</button>', gesture),
      );
    });
  });
});
