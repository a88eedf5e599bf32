// The tags with no framework. Each runner runs this file with no set-up.
import { fireEvent, waitFor } from '@testing-library/dom';
import user from '@testing-library/user-event';
import 'cardstock-elements';
import { screen } from 'shadow-dom-testing-library';

const $ = (selector) => document.querySelector(selector);
const textbox = (name) => screen.getByShadowRole('textbox', { name });
const checkbox = (name) => screen.getByShadowRole('checkbox', { name });
const entries = () => [...new FormData($('form'))].map((entry) => entry.join('=')).sort();

/** Waits until the work that the elements have put off to a frame has run. */
async function settle() {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}

async function show(markup) {
  document.body.innerHTML = markup;
  await settle();
}

function record(element, ...types) {
  const heard = [];
  for (const type of types) element.addEventListener(type, () => heard.push(type));
  return heard;
}

const { error, warn } = console;
let logged;
beforeEach(() => {
  logged = [];
  console.error = console.warn = (message) => logged.push(String(message?.stack ?? message));
});
afterEach(async () => {
  document.body.replaceChildren();
  await settle();
  Object.assign(console, { error, warn });
  expect(logged.filter((line) => !line.includes('Lit is in dev mode'))).toEqual([]);
});

test('a tree of items is found by role, and can be opened, walked and selected', async () => {
  await show(`<form><cs-tree label="Files" name="files" multiple><cs-sortable>
    <cs-tree-item data-key="drafts" label="Drafts">
      <cs-sortable><cs-tree-item data-key="menu" label="menu.pdf"></cs-tree-item></cs-sortable>
    </cs-tree-item>
    <cs-tree-item data-key="prices" label="prices.csv"></cs-tree-item>
  </cs-sortable></cs-tree></form>`);
  const item = (name, states) => screen.getByShadowRole('treeitem', { name, ...states });
  const heard = record($('cs-tree'), 'cs-toggle', 'cs-activate');
  await user.click(item('Drafts', { expanded: false }));
  await user.keyboard('{ArrowDown}');
  expect($('cs-tree').selectedKeys).toEqual(['prices']);
  await user.keyboard('{ArrowUp}{ArrowRight}{ArrowDown}{Enter}');
  expect(document.activeElement).toBe(item('menu.pdf', { selected: true }));
  expect(heard).toEqual(['cs-toggle', 'cs-activate']);
  expect(entries()).toEqual([
    'files=[{"key":"drafts","children":[{"key":"menu"}]},{"key":"prices"}]',
  ]);
});

describe('rendering', () => {
  const NAMES = 'card checkbox columns draggable drop-zone editable handle label sortable textarea';
  test.each(NAMES.split(' '))('cs-%s renders, and can be moved', async (name) => {
    await show(`<cs-${name}><p>Text</p></cs-${name}>`);
    const element = $(`cs-${name}`);
    expect(element.hasUpdated).toBe(true);
    expect(element.shadowRoot.querySelector(':not(style)')).not.toBe(null);
    document.body.appendChild(document.createElement('div')).append(element);
    expect(await element.updateComplete).toBe(true);
  });

  test('a card with every section collapses', async () => {
    await show(`<cs-columns column-width="200" fit="page"><cs-card collapsible>
      <a slot="media"><img alt=""></a><h2 slot="header">Paper</h2>
      <button slot="actions">Edit</button><p>Body</p><p slot="footer">Foot</p>
    </cs-card></cs-columns>`);
    const heard = record($('cs-card'), 'cs-toggle');
    await user.click(screen.getByShadowRole('button', { name: 'Paper', expanded: true }));
    expect([$('cs-card').collapsed, heard]).toEqual([true, ['cs-toggle']]);
  });

  test.each(['cs-label', 'cs-textarea'])('a fade of %s ends at once', async (tag) => {
    await show(`<${tag}>Text</${tag}>`);
    const heard = record($(tag), 'cs-fadeend');
    expect(await $(tag).fadeOut()).toBe(true);
    expect([$(tag).faded, heard]).toEqual([true, ['cs-fadeend']]);
  });
});

describe('a textarea', () => {
  test.each(['', 'single-line'])('takes typing %s', async (attribute) => {
    await show(`<cs-textarea label="Notes" value="a" counter ${attribute}></cs-textarea>`);
    const heard = record(document.body, 'input', 'change');
    await user.type(textbox('Notes'), 'bc');
    await user.click(document.body);
    expect([$('cs-textarea').value, heard]).toEqual(['abc', ['input', 'input', 'change']]);
    await user.type(textbox('Notes'), '{Control>}a{/Control}{Backspace}');
    expect($('cs-textarea').value).toBe('');
  });

  test('takes fireEvent', async () => {
    await show('<cs-textarea label="Notes"></cs-textarea>');
    const heard = record($('cs-textarea'), 'input');
    fireEvent.input(textbox('Notes'), { target: { value: 'abc' } });
    expect([$('cs-textarea').value, heard]).toEqual(['abc', ['input']]);
  });

  test('shows its own text, and a value that a script sets', async () => {
    await show('<cs-textarea label="Notes">old</cs-textarea>');
    expect(textbox('Notes').value).toBe('old');
    $('cs-textarea').value = 'new';
    expect(textbox('Notes').value).toBe('new');
  });

  test.each([
    '<label for="f">Notes</label><cs-textarea id="f"></cs-textarea>',
    '<label>Notes <cs-textarea></cs-textarea></label>',
    '<cs-label for="f">Notes</cs-label><cs-textarea id="f"></cs-textarea>',
    '<b id="b">Notes</b><cs-textarea aria-labelledby="b"></cs-textarea>',
    '<cs-textarea aria-label="Notes"></cs-textarea>',
    '<cs-textarea><b slot="label">Notes</b></cs-textarea>',
  ])('is found by its name in %s', async (markup) => {
    await show(markup);
    await user.type(textbox('Notes'), 'x');
    expect($('cs-textarea').value).toBe('x');
  });

  test('is validated, and shows an error', async () => {
    await show('<form><cs-textarea label="Notes" required inline-errors></cs-textarea></form>');
    const field = $('cs-textarea');
    expect([field.checkValidity(), field.validity.valueMissing]).toEqual([false, true]);
    expect(textbox('Notes').getAttribute('aria-invalid')).toBe('false');
    field.reportValidity();
    expect(textbox('Notes').getAttribute('aria-invalid')).toBe('true');
    await user.type(textbox('Notes'), 'x');
    expect(field.checkValidity()).toBe(true);
    field.error = 'Too short';
    expect(screen.getByShadowText('Too short').localName).toBe('span');
  });
});

describe('a checkbox', () => {
  test.each([
    ['its box', () => user.click(checkbox('Paid'))],
    ['its text', () => user.click(screen.getByText('Paid'))],
    ['fireEvent', () => fireEvent.click(checkbox('Paid'))],
    ['click()', () => $('cs-checkbox').click()],
    ['Space', () => ($('cs-checkbox').focus(), user.keyboard(' '))],
  ])('is ticked and cleared by %s', async (_, press) => {
    await show('<cs-checkbox>Paid</cs-checkbox>');
    const heard = record($('cs-checkbox'), 'input', 'change');
    await press();
    expect([$('cs-checkbox').checked, heard]).toEqual([true, ['input', 'change']]);
    await press();
    expect([$('cs-checkbox').checked, heard.length]).toEqual([false, 4]);
  });

  test('is found by a label with markup', async () => {
    await show('<cs-checkbox>I <b>agree</b></cs-checkbox>');
    await user.click(checkbox('I agree'));
    expect($('cs-checkbox').checked).toBe(true);
  });

  test('ignores the user while it is disabled', async () => {
    await show('<cs-checkbox disabled>Paid</cs-checkbox>');
    await user.click(checkbox('Paid'));
    await user.click(screen.getByText('Paid'));
    expect([checkbox('Paid').disabled, $('cs-checkbox').checked]).toEqual([true, false]);
  });
});

describe('an editable', () => {
  const EVENTS = ['cs-edit', 'cs-commit', 'cs-cancel', 'input', 'change'];

  test.each([
    ['Enter', () => user.keyboard('{Enter}')],
    ['leaving', () => user.click($('button'))],
    ['Save', () => user.click(screen.getByShadowRole('button', { name: 'Save' }))],
  ])('commits on %s', async (_, commit) => {
    await show('<cs-editable label="Title" value="a" actions></cs-editable><button>Other</button>');
    const heard = record(document.body, ...EVENTS);
    await user.click(screen.getByShadowRole('button', { name: 'Title a' }));
    await user.type(textbox('Title'), 'b');
    expect([$('cs-editable').value, $('cs-editable').draft]).toEqual(['a', 'ab']);
    await commit();
    expect([$('cs-editable').value, $('cs-editable').editing]).toEqual(['ab', false]);
    expect(heard).toEqual(['cs-edit', 'cs-commit', 'input', 'change']);
  });

  test('cancels on Escape', async () => {
    await show('<cs-editable label="Title" value="a"></cs-editable>');
    const heard = record($('cs-editable'), ...EVENTS);
    $('cs-editable').edit();
    await user.keyboard('b{Escape}');
    expect([$('cs-editable').value, heard]).toEqual(['a', ['cs-edit', 'cs-cancel']]);
  });
});

describe('a form', () => {
  const FORM = `<form id="order"><fieldset>
      <input name="native" value="n">
      <cs-textarea name="notes" label="Notes" value="a" single-line></cs-textarea>
      <cs-checkbox name="paid">Paid</cs-checkbox>
    </fieldset><button>Send</button></form>
    <cs-editable name="title" value="t" form="order"></cs-editable>`;

  test('has the values of its fields when Enter submits it, and resets them', async () => {
    await show(FORM);
    let submitted;
    $('form').addEventListener('submit', (event) => {
      event.preventDefault();
      submitted = [...new FormData(event.target)].map((entry) => entry.join('=')).sort();
    });
    await user.click(checkbox('Paid'));
    await user.type(textbox('Notes'), 'b{Enter}');
    expect(submitted).toEqual(['native=n', 'notes=ab', 'paid=on', 'title=t']);
    $('form').reset();
    expect(entries()).toEqual(['native=n', 'notes=a', 'title=t']);
  });

  test('resets a textarea of several lines', async () => {
    await show('<form><cs-textarea name="notes" label="Notes" value="a"></cs-textarea></form>');
    await user.type(textbox('Notes'), 'b');
    $('form').reset();
    expect([textbox('Notes').value, entries()]).toEqual(['a', ['notes=a']]);
  });

  test('disables the fields in a disabled fieldset', async () => {
    await show(FORM);
    $('fieldset').setAttribute('disabled', '');
    await waitFor(() => expect(textbox('Notes').disabled).toBe(true));
    expect(entries().filter((entry) => entry !== 'native=n')).toEqual(['title=t']);
  });
});

describe('a list', () => {
  const LIST = `<form><cs-sortable name="step" label="Steps">
    ${[...'abc'].map((key) => `<p data-key="${key}"><cs-handle></cs-handle>${key}</p>`).join('')}
  </cs-sortable></form>`;

  test('is reordered by move()', async () => {
    await show(LIST);
    const list = screen.getByRole('list', { name: 'Steps' });
    const heard = record(list, 'cs-drop');
    list.move('a', 2);
    expect([list.textContent.replace(/\s/g, ''), heard]).toEqual(['bca', ['cs-drop']]);
    expect(new FormData($('form')).getAll('step')).toEqual(['b', 'c', 'a']);
  });

  test('names its handles', async () => {
    await show(LIST);
    expect(screen.getByShadowRole('button', { name: 'Move b' }).localName).toBe('button');
  });
});
