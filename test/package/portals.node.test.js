// React portals into other documents, where React creates the elements itself.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundle, documentOf, drag, pointIn, useBrowser } from './pages.js';

const open = useBrowser();

const pages = {
  '/index.html': documentOf(
    '<script type="module" src="/app.js"></script>',
    '<main></main><iframe title="Plan" src="/other.html" style="position: fixed; inset: 0; width: 600px; height: 600px; border: 0"></iframe>',
  ),
  '/other.html': documentOf('', ''),
  '/app.js': bundle(`
    import { createElement as h, useState } from 'react';
    import { createPortal } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import { applyDrop, Card, Checkbox, Handle, Sortable, Textarea } from 'cardstock-elements/react';

    function Plan() {
      const [keys, setKeys] = useState(['a', 'b', 'c']);
      const [note, setNote] = useState('');
      const [isPaid, setPaid] = useState(false);
      const card = (key) => h(Card, { key, id: key }, h(Handle), key);
      return h('div', null,
        h('output', null, [keys.join(''), note, isPaid].join()),
        h(Card, null, h(Textarea, { label: 'Note', autoFocus: true, value: note, onChange: (event) => setNote(event.target.value) })),
        h(Checkbox, { checked: isPaid, onChange: (event) => setPaid(event.target.checked) }, 'Paid'),
        h(Sortable, { label: 'Plan', onCsDrop: (event) => setKeys(applyDrop(keys, event)) }, keys.map(card)));
    }
    window.showIn = ({ document: other }) =>
      createRoot(document.querySelector('main')).render(createPortal(h(Plan), other.body));`),
};

/** Each opens the other document, and returns the page that takes input and the frame that shows it. */
const PLACES = {
  async 'an iframe'(page) {
    await page.focus('iframe');
    await page.evaluate(() => window.showIn(frames[0]));
    return [page, page.frames()[1]];
  },
  async 'a second window'(page) {
    const opened = new Promise((resolve) => page.once('popup', resolve));
    await page.evaluate(() => void (window.other = window.open('')));
    const popup = await opened;
    await popup.bringToFront();
    await page.evaluate(() => window.showIn(window.other));
    return [popup, popup.mainFrame()];
  },
};

for (const [name, openPlace] of Object.entries(PLACES)) {
  it(`a portal into ${name} has styled elements that type, tick and drag`, async (t) => {
    const page = await open(t, { pages });
    const [input, frame] = await openPlace(page);
    t.after(() => input !== page && input.close());
    await frame.waitForSelector('cs-handle >>> button');
    await input.keyboard.type('Ink');
    await frame.click('cs-checkbox');
    const view = {
      mouse: input.mouse,
      evaluate: frame.evaluate.bind(frame),
      waitForFunction: frame.waitForFunction.bind(frame),
    };
    await drag(view, await pointIn(frame, '#a cs-handle'), await pointIn(frame, '#c cs-handle'));
    assert.equal(await frame.$eval('output', ({ value }) => value), 'bca,Ink,true');
    assert.equal(await frame.$eval('#a', (card) => getComputedStyle(card).borderRadius), '12px');
    assert.deepEqual(page.logged, []);
  });
}
