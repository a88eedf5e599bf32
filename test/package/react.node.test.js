// How the React components behave, beyond what the example app shows.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundle, documentOf, drag, pointIn, useBrowser } from './pages.js';
import { describeBoard } from './react-board.js';

const open = useBrowser();

const pages = {
  '/index.html': documentOf('<script type="module" src="/app.js"></script>', '<main></main>'),
  '/app.js': bundle(`
    import * as React from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import * as components from 'cardstock-elements/react';

    const root = createRoot(document.querySelector('main'));
    const h = React.createElement;
    const show = (node) => flushSync(() => root.render(h(React.StrictMode, null, node)));
    window.kit = { ...React, ...components, h, show, $: (query) => document.querySelector(query) };
    window.heard = [];`),
};

/** `steps` gets `inPage(fn)`, which calls `fn` in the page with React and the components. */
function test(name, steps) {
  it(name, async (t) => {
    const page = await open(t, { pages });
    const kit = await page.evaluateHandle(() => window.kit);
    await steps((fn) => page.evaluate(fn, kit), page);
    assert.deepEqual(page.logged, []);
  });
}

test('an edit that the state refuses or changes is undone', async (inPage, page) => {
  await inPage(({ h, show, useState, Textarea, Editable, Checkbox }) => {
    function Form() {
      const [digits, setDigits] = useState('1');
      const onChange = ({ target }) => setDigits(target.value.replace(/\D/g, ''));
      return h(
        'form',
        null,
        h(Textarea, { name: 'digits', value: digits, onChange }),
        h(Editable, { name: 'fixed', value: 'Fixed' }),
        h(Checkbox, { name: 'stuck', checked: true }, 'Stuck'),
      );
    }
    show(h(Form));
  });
  await page.click('cs-textarea');
  await page.keyboard.type('2a3b');
  await page.click('cs-editable');
  await page.keyboard.type('!\n');
  await page.click('cs-checkbox');
  const data = await inPage(({ $ }) => Object.fromEntries(new FormData($('form'))));
  assert.deepEqual(data, { digits: '123', fixed: 'Fixed', stuck: 'on' });
});

test("an editable's own handlers hear its click and keys once, even the Escape that a dialog does not", async (inPage, page) => {
  await inPage(({ h, show, Editable }) => {
    const hear = (who) => (event) =>
      window.heard.push(`${who} ${event.nativeEvent.key ?? event.type}`);
    const handlers = (who) => ({ onClick: hear(who), onKeyDown: hear(who) });
    show(
      h(
        'div',
        { role: 'dialog', ...handlers('parent') },
        h(Editable, { defaultValue: 'Old', ...handlers('own') }),
      ),
    );
  });
  await page.click('cs-editable');
  await page.keyboard.type('a');
  await page.keyboard.press('Escape');
  assert.deepEqual(await inPage(() => window.heard), [
    'own click',
    'parent click',
    'own a',
    'parent a',
    'own Escape',
  ]);
});

test('an error comes and goes with its prop, as does a length limit', async (inPage) => {
  const seen = await inPage(({ h, show, $, Textarea }) =>
    [{ error: 'Taken.', maxLength: 4 }, {}].map((props) => {
      show(h(Textarea, props, h('b', { slot: 'end' }, 'kg')));
      return [$('cs-textarea').matches(':state(error)'), $('cs-textarea').maxLength];
    }),
  );
  assert.deepEqual(seen, [
    [true, 4],
    [false, -1],
  ]);
});

test('a handler on the form hears an edit before it could be undone', async (inPage, page) => {
  await inPage(({ h, show, useState, Textarea }) => {
    function Form() {
      const [value, setValue] = useState('');
      return h('form', { onInput: ({ target }) => setValue(target.value) }, h(Textarea, { value }));
    }
    show(h(Form));
  });
  await page.type('cs-textarea', 'abc');
  assert.equal(await inPage(({ $ }) => $('cs-textarea').value), 'abc');
});

test('a composition survives its value being written back', async (inPage, page) => {
  await inPage(({ h, show, useState, Textarea }) => {
    function Field() {
      const [value, setValue] = useState('');
      return h(Textarea, {
        value,
        autoFocus: true,
        onChange: ({ target }) => setValue(target.value),
      });
    }
    show(h(Field));
  });
  const ime = await page.createCDPSession();
  for (const text of ['k', 'か', 'かん']) {
    await ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }
  await ime.send('Input.insertText', { text: '缶' });
  assert.equal(await inPage(({ $ }) => $('cs-textarea').value), '缶');
});

test('a reset leaves a controlled value, and restores an uncontrolled one', async (inPage, page) => {
  await inPage(({ h, show, Textarea, Checkbox }) => {
    window.form = (state, checked) =>
      show(
        h(
          'form',
          null,
          h(Textarea, { name: 'free', defaultValue: 'First', value: undefined }),
          h(Textarea, { name: 'held', value: state }),
          h(Checkbox, { name: 'ticked', checked }),
        ),
      );
    window.form('Old', false);
  });
  await page.click('cs-textarea');
  await page.keyboard.type('!');
  const [before, after] = await inPage(({ $ }) => {
    const data = () => Object.fromEntries(new FormData($('form')));
    window.form('New', true);
    return [data(), ($('form').reset(), data())];
  });
  assert.deepEqual(before, { free: 'First!', held: 'New', ticked: 'on' });
  assert.deepEqual(after, { free: 'First', held: 'New', ticked: 'on' });
});

test('a prop that goes away puts the default back', async (inPage) => {
  const state = await inPage(({ h, show, $, Textarea }) => {
    show(h(Textarea, { rows: 4, maxLength: 9, label: 'Notes', disabled: true, id: 'notes' }));
    show(h(Textarea, { rows: undefined, label: null }));
    const { rows, maxLength, label, disabled, id } = $('cs-textarea');
    return { rows, maxLength, label, disabled, id };
  });
  assert.deepEqual(state, { rows: 1, maxLength: -1, label: '', disabled: false, id: '' });
});

test('an unrelated render leaves open a card that the user opened', async (inPage, page) => {
  await inPage(({ h, show, Card }) => {
    const onCsToggle = ({ collapsed }) => window.heard.push(collapsed);
    window.card = (text) => show(h(Card, { collapsible: true, collapsed: true, onCsToggle }, text));
    window.card('One');
  });
  await page.click('cs-card >>> button');
  const state = await inPage(
    ({ $ }) => (window.card('Two'), [$('cs-card').collapsed, window.heard]),
  );
  assert.deepEqual(state, [false, [false]]);
});

test("an element is born with its props, and is ready for the app's effects", async (inPage) => {
  const seen = await inPage(({ h, show, $, useLayoutEffect, useRef, Textarea }) => {
    let seen;
    function Form() {
      const ref = useRef();
      useLayoutEffect(() => {
        const data = new FormData($('form')).get('notes');
        seen = {
          data,
          isTall: ref.current.offsetHeight > 90,
          fades: document.getAnimations().length,
        };
      });
      const onCsFadeEnd = () => window.heard.push('fade');
      return h(
        'form',
        null,
        h(Textarea, { ref, name: 'notes', defaultValue: 'Hi', rows: 6, faded: true, onCsFadeEnd }),
      );
    }
    show(h(Form));
    return { ...seen, heard: window.heard };
  });
  assert.deepEqual(seen, { data: 'Hi', isTall: true, fades: 0, heard: [] });
});

test("React's own props reach the control", async (inPage) => {
  const seen = await inPage(({ h, show, $, Textarea }) => {
    show(
      h(Textarea, {
        className: 'wide',
        'aria-invalid': true,
        spellCheck: false,
        inputMode: 'numeric',
        autoFocus: true,
      }),
    );
    const { className, shadowRoot } = $('cs-textarea');
    const { ariaInvalid, spellcheck, inputMode } = shadowRoot.activeElement;
    return [className, ariaInvalid, spellcheck, inputMode];
  });
  assert.deepEqual(seen, ['wide', 'true', false, 'numeric']);
});

for (const boundary of ['Suspense', 'Activity']) {
  test(`autoFocus does not take the focus again when ${boundary} shows a field anew`, async (inPage, page) => {
    await page.evaluate((name) => (window.boundary = name), boundary);
    await inPage(({ h, show, use, Activity, Suspense, Textarea }) => {
      const never = new Promise(() => {});
      const Data = ({ isHidden }) => (isHidden ? use(never) : null);
      const field = h(Textarea, { autoFocus: true });
      window.render = (isHidden) => {
        const content =
          window.boundary === 'Suspense'
            ? h(Suspense, null, field, h(Data, { isHidden }))
            : h(Activity, { mode: isHidden ? 'hidden' : 'visible' }, field);
        show(h('div', null, h('input'), content));
      };
      window.render(false);
    });
    await page.waitForSelector('cs-textarea:focus');
    await page.click('input');
    await inPage(() => window.render(true));
    await page.waitForSelector('cs-textarea', { hidden: true });
    await inPage(() => window.render(false));
    await page.waitForSelector('cs-textarea', { visible: true });
    assert.equal(await inPage(() => document.activeElement.localName), 'input');
  });
}

test('a control joins the form that its prop names', async (inPage) => {
  const owners = await inPage(({ h, show, $, Checkbox }) =>
    ['order', undefined].map((form) => {
      show(h('div', null, h('form', { id: 'order' }), h(Checkbox, { form })));
      return $('cs-checkbox').form?.id ?? 'none';
    }),
  );
  assert.deepEqual(owners, ['order', 'none']);
});

test('a list leaves its rows to React, unless told not to', async (inPage, page) => {
  await inPage(({ h, show, Sortable, Card }) => {
    const rows = ['a', 'b'].map((key) => h(Card, { key, id: key }, key));
    // With `controlled`, the drop waits for a render that never comes, and then gives up.
    const onCsDrop = ({ to }) => window.heard.push(to);
    window.list = (props) => show(h(Sortable, { onCsDrop, ...props }, rows));
  });
  const orderAfterDrag = async () => {
    await drag(page, await pointIn(page, '#a'), await pointIn(page, '#b', 0.5, 0.9));
    return inPage(({ $ }) => $('cs-sortable').keys.join(''));
  };
  await inPage(() => window.list());
  assert.equal(await orderAfterDrag(), 'ab');
  await inPage(() => window.list({ controlled: false }));
  assert.equal(await orderAfterDrag(), 'ba');
  assert.deepEqual(await inPage(() => window.heard), [1, 1]);
});

describeBoard('19', open, () => process.cwd());
