// An iframe keeps its window object when it gets a new page, and loses its listeners and frames.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

let pageCount = 0;
const LOADS = {
  'loads another page': (frame) =>
    new Promise((resolve) => {
      frame.onload = resolve;
      frame.srcdoc = `<!doctype html><title>${++pageCount}</title>`;
    }),
  'is written anew'({ contentDocument }) {
    contentDocument.open();
    contentDocument.write('<!doctype html><body>');
    contentDocument.close();
  },
};

const COLUMNS = `<cs-columns column-width="100" fit="page"><cs-card>a</cs-card><cs-card>b</cs-card></cs-columns>`;

for (const [how, load] of Object.entries(LOADS)) {
  describe(`in an iframe that ${how}`, () => {
    let frame;
    beforeEach(async () => {
      frame = await fixture('<iframe width="500" height="400" style="border: 0"></iframe>');
      await LOADS['loads another page'](frame);
    });

    function add(markup) {
      const holder = document.createElement('div');
      holder.innerHTML = markup;
      customElements.upgrade(holder);
      return frame.contentDocument.body.appendChild(holder.firstElementChild);
    }

    function inFrame(element, ...fractions) {
      const [{ x, y }, box] = [at(element, ...fractions), frame.getBoundingClientRect()];
      return { x: x + box.x, y: y + box.y };
    }

    /** Does the same in the first page and in the next. */
    const twice = (test) => async () => {
      await test();
      await load(frame);
      await test();
    };

    it(
      'an editable commits what was typed',
      twice(async () => {
        const editable = add('<cs-editable></cs-editable>');
        await mouse.click(inFrame(editable));
        await keyboard.press('a', 'Enter');
        expect(editable.value).to.equal('a');
      }),
    );

    it(
      "a form has the new text in the page's first listener",
      twice(async () => {
        const form = add('<form><cs-textarea name="a"></cs-textarea></form>');
        let text;
        form.addEventListener('input', () => (text = new FormData(form).get('a')), true);
        await mouse.click(inFrame(form.firstChild));
        await keyboard.type('b');
        expect(text).to.equal('b');
      }),
    );

    it('a list can be dragged, though the last page went in the middle of a drag', async () => {
      const startDrag = async () => {
        const rows = [...'abc'].map((key) => `<p data-key="${key}">${key}</p>`).join('');
        const list = add(`<cs-sortable>${rows}</cs-sortable>`);
        let hasStarted = false;
        list.addEventListener('cs-dragstart', () => (hasStarted = true));
        const [from, to] = [inFrame(list.firstChild), inFrame(list.lastChild, 0.5, 0.9)];
        await mouse.move(from);
        await mouse.down();
        await mouse.move({ x: from.x, y: from.y + 8 }, to);
        await until(() => hasStarted);
        await nextFrame();
        return list;
      };
      await startDrag();
      await load(frame);
      await mouse.up();
      const list = await startDrag();
      await mouse.up();
      await until(() => list.keys.join('') === 'bca');
    });

    it('columns that were waiting for a frame are arranged', async () => {
      // The page goes before it has drawn.
      frame.contentWindow.requestAnimationFrame = () => 0;
      const columns = add(COLUMNS);
      await columns.updateComplete;
      await LOADS['loads another page'](frame);
      await load(frame);
      frame.contentDocument.body.append(columns);
      await until(() => columns.lastChild.getAnimations().length);
    });

    it('columns fit the paper after those of the last page are removed', async () => {
      const old = add(COLUMNS);
      await load(frame);
      const { shadowRoot, updateComplete } = add(COLUMNS);
      await updateComplete;
      old.remove();
      const before = shadowRoot.adoptedStyleSheets.length;
      frame.contentWindow.dispatchEvent(new Event('beforeprint'));
      expect(shadowRoot.adoptedStyleSheets.length).to.equal(before + 1);
    });
  });
}
