// An attribute means on a field what it means on the native control beside it.
import { expect, fixture } from '@open-wc/testing';
import '../../src/checkbox/index.ts';
import '../../src/editable/index.ts';
import { accessibilityTree, devtools, engine, itWith } from '../helpers/browser.js';
import { keyboard } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { deepFocus, entries, part } from './helpers.js';

const TWINS = {
  'a textarea': ['<cs-textarea %></cs-textarea>', '<textarea %></textarea>'],
  'a single line': ['<cs-textarea single-line %></cs-textarea>', '<input %>'],
  'an editable': ['<cs-editable %></cs-editable>', '<textarea %></textarea>'],
  'a checkbox': ['<cs-checkbox %></cs-checkbox>', '<input type="checkbox" %>'],
};

const OTHERS =
  '<p id="other">Other</p><ul id="list" role="listbox" aria-label="List"><li id="one" role="option">One</ul>';

const FOR_ALL = [
  'title="Tip"',
  'required',
  'aria-busy="true"',
  'aria-controls="list"',
  'aria-describedby="other"',
  'aria-description="More"',
  'aria-details="other"',
  'aria-disabled="true"',
  'aria-invalid="true" aria-errormessage="other"',
  'aria-keyshortcuts="Alt+N"',
  'aria-readonly="true"',
  'aria-roledescription="Note"',
];
const FOR_TEXT = [
  'readonly',
  'aria-required="true"',
  'aria-multiline="true"',
  'role="searchbox"',
  'role="spinbutton" aria-valuemin="1" aria-valuemax="9" aria-valuenow="3"',
  'role="combobox" aria-expanded="true" aria-controls="list" aria-autocomplete="list" aria-activedescendant="one"',
];
const FOR_BOXES = [
  'role="switch" checked',
  'role="button" aria-pressed="true"',
  'role="menuitemcheckbox"',
];

/** Focuses a field as for typing, and gives the native control that has the focus. */
function enter(field) {
  if (field.edit && field.readOnly) field.editing = true;
  field.edit?.();
  field.focus();
  return deepFocus();
}

/** What the accessibility tree has for the focused control, and how many nodes have its role. */
async function describeFocus() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  const node = nodes.findLast(({ properties }) =>
    properties?.some(({ name }) => name === 'focused'),
  );
  const role = node.role.value;
  const said = { role, name: node.name.value, description: node.description?.value };
  for (const { name, value } of node.properties)
    said[name] = value.relatedNodes?.map(({ idref }) => idref) ?? value.value;
  return { ...said, count: nodes.filter((each) => each.role?.value === role).length };
}

/** Chromium looks for an access key in the event for the character, which its driver leaves out. */
const pressAccessKey = (key) =>
  engine === 'chromium'
    ? devtools('Input.dispatchKeyEvent', {
        type: 'char',
        modifiers: 1,
        text: key,
        unmodifiedText: key,
      })
    : keyboard.press(engine === 'firefox' ? `Alt+Shift+${key}` : `Alt+${key}`);

for (const [kind, twins] of Object.entries(TWINS)) {
  const isBox = kind === 'a checkbox';
  const isEditable = kind === 'an editable';

  /** Mounts the field and then its twin, each alone, and expects `read` to give the same for both. */
  async function expectSame(attributes, read, around = '<form>%</form>') {
    const results = [];
    for (const markup of twins) {
      const field = markup.replace('%', `id="field" name="field" aria-label="Name" ${attributes}`);
      const page = await fixture(`<div>${around.replace('%', field)}${OTHERS}</div>`);
      results.push(await read(page.querySelector('#field'), page));
      page.remove();
    }
    expect(results[0], `${attributes} in ${around}`).to.eql(results[1]);
    return results[0];
  }

  describe(`as on the native control, on ${kind}`, () => {
    itWith('devtools', 'roles and ARIA attributes describe the focused control', async () => {
      for (const attributes of [...FOR_ALL, ...(isBox ? FOR_BOXES : FOR_TEXT)]) {
        await expectSame(attributes, async (field) => {
          enter(field);
          const said = await describeFocus();
          // A field calls itself invalid only once it looks so.
          if (attributes === 'required') delete said.invalid;
          return said;
        });
      }
    });

    it('a role follows the attribute, and one for the whole field stays on it', async () => {
      const field = await fixture(twins[0].replace('%', 'aria-label="Name"'));
      const role = isBox ? 'switch' : 'searchbox';
      const control = enter(field);
      field.setAttribute('role', role);
      expect([control.role, field.cloneNode().role]).to.eql([role, field.role]);
      field.removeAttribute('role');
      expect(control.role).to.be.null;
      field.setAttribute('role', 'listitem');
      expect([control.role, field.role]).to.eql([null, 'listitem']);
    });

    it('tabindex, hidden, inert and disabled decide where Tab goes', async () => {
      const around =
        '<button id="a">A</button><button id="b" tabindex="2">B</button>%<button id="c">C</button><button>D</button>';
      for (const attributes of [
        '',
        'tabindex="0"',
        'tabindex="-1"',
        'tabindex="3"',
        'hidden',
        'inert',
        'disabled',
      ]) {
        const tabTwice = async (field, page) => {
          const stops = [];
          page.querySelector(attributes.includes('3') ? '#b' : '#a').focus();
          for (let count = 0; count < 2; count++) {
            await keyboard.press('Tab');
            stops.push(document.activeElement.id);
          }
          field.focus();
          return [stops, document.activeElement === field];
        };
        await expectSame(attributes, tabTwice, around);
      }
    });

    it('accesskey reaches it', async () => {
      const press = async (field) => {
        await pressAccessKey('j');
        return [document.activeElement === field, !!field.checked];
      };
      expect(await expectSame('accesskey="j"', press)).to.eql([true, isBox]);
    });

    it('form, readonly and disabled decide what is checked and sent', async () => {
      for (const attributes of ['form="far"', 'form="none"', 'readonly', 'disabled']) {
        const read = (field) => [
          field.form?.id,
          field.willValidate,
          field.form && entries(field.form),
        ];
        await expectSame(
          `required ${attributes}`,
          read,
          '<form id="near">%</form><form id="far"></form>',
        );
      }
    });

    it('lang and translate are those of the control', async () => {
      const read = (field) => [enter(field).matches(':lang(tr)'), deepFocus().translate];
      expect(await expectSame('lang="tr" translate="no"', read)).to.eql([true, false]);
    });

    if (isBox) return;

    it('hints for typing come from it, its form or an ancestor', async () => {
      const HINTS = {
        inputMode: 'inputmode="tel"',
        enterKeyHint: 'enterkeyhint="send"',
        spellcheck: 'spellcheck="false"',
        autocapitalize: 'autocapitalize="words"',
        autocorrect: 'autocorrect="off"',
        writingSuggestions: 'writingsuggestions="false"',
      };
      const all = Object.values(HINTS).join(' ');
      const read = (field) => {
        const control = enter(field);
        return Object.fromEntries(Object.keys(HINTS).map((name) => [name, control[name]]));
      };
      await expectSame(all, read);
      await expectSame('', read, `<form ${all}>%</form>`);
      await expectSame('', read, `<div ${all}>%</div>`);
      await expectSame('spellcheck="true" autocorrect="on"', read, `<form ${all}>%</form>`);
    });

    it('dirname submits the direction of the text, after the text', async () => {
      for (const [attributes, pageDirection, value, direction] of [
        ['', 'ltr', 'שלום', 'ltr'],
        ['', 'rtl', 'Hi', 'rtl'],
        ['dir="rtl"', 'ltr', 'Hi', 'rtl'],
        ['dir="auto"', 'ltr', '1 שלום', 'rtl'],
        ['dir="AUTO"', 'rtl', 'Hi', 'ltr'],
      ]) {
        const read = (field, page) => {
          field.value = value;
          page.dir = pageDirection;
          return entries(field.form);
        };
        const around = '<form>%<input name="last"></form>';
        expect(await expectSame(`dirname="way" ${attributes}`, read, around)).to.eql([
          ['field', value],
          ['way', direction],
          ['last', ''],
        ]);
      }
    });

    it('dir="auto" turns the text, and what is around it follows the page', async () => {
      for (const dir of ['rtl', 'ltr']) {
        for (const value of ['שלום', 'Hi']) {
          const read = (field) => {
            field.value = value;
            const control = enter(field);
            field.error = 'Wrong';
            const beside = field.shadowRoot ? part(field, 'error') : field.form;
            return [control, beside].map((each) => getComputedStyle(each).direction);
          };
          await expectSame('dir="auto"', read, `<form dir="${dir}">%</form>`);
        }
      }
    });

    if (!isEditable) return;

    itWith('devtools', 'a title and a shortcut describe it while it is closed', async () => {
      await fixture('<cs-editable value="Text" title="Tip" aria-keyshortcuts="F2"></cs-editable>');
      const button = (await accessibilityTree()).find(({ role }) => role === 'button');
      expect(button).to.include({ description: 'Tip', keyshortcuts: 'F2' });
    });
  });
}

describe('a single line', () => {
  it('passes axe as a combobox, as a checkbox does as a switch', async () => {
    const page = await fixture(`<div>
      <cs-textarea single-line label="Town" role="combobox" aria-expanded="true" aria-controls="list"></cs-textarea>
      <cs-checkbox role="switch">Lights</cs-checkbox>${OTHERS}</div>`);
    await expect(page).to.be.accessible();
  });

  it('offers the options of its `list`, also those that come later', async () => {
    const page = await fixture('<div><cs-textarea single-line list="towns"></cs-textarea></div>');
    const field = page.firstChild;
    const offered = () =>
      [...(part(field, 'control').list?.options ?? [])].map(({ value }) => value);
    page.insertAdjacentHTML('beforeend', '<datalist id="towns"><option>Ayr</option></datalist>');
    field.focus();
    expect(offered()).to.eql(['Ayr']);
    page.lastChild.append(new Option('Bath'));
    await until(() => offered().length === 2);
    field.removeAttribute('list');
    expect(offered()).to.eql([]);
  });
});
