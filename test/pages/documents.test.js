// A portal can put the elements in a document other than the one that loaded them.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const MARKUP = `
  <form>
    <cs-textarea name="notes" label="Notes" value="a" required></cs-textarea>
    <cs-checkbox name="paid">Paid</cs-checkbox>
    <cs-editable name="title" label="Title" value="b"></cs-editable>
  </form>
  <cs-columns column-width="100">
    <cs-card id="first"><h2 slot="header">One</h2><p>Body</p><p slot="footer">Foot</p></cs-card>
    <cs-card id="second"><cs-handle></cs-handle><cs-label duration="1">Two</cs-label></cs-card>
  </cs-columns>`;

async function openFrame() {
  const frame = await fixture('<iframe width="500" height="400" srcdoc="<p>Frame"></iframe>');
  await until(() => frame.contentDocument.querySelector('p'));
  return frame.contentWindow;
}

const WAYS = {
  'made for'(content) {
    return content;
  },
  async 'moved to'(content) {
    (await fixture('<div></div>')).append(content);
    await until(() => isSideBySide(content));
    return content;
  },
};

function create(markup) {
  const content = document.createElement('div');
  content.innerHTML = markup;
  customElements.upgrade(content);
  return content;
}

function isSideBySide(content) {
  const [first, second] = [...content.querySelectorAll('cs-card')].map((card) =>
    card.getBoundingClientRect(),
  );
  return first.top === second.top && first.right < second.left;
}

const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);
const partOf = (host, name) => host.shadowRoot.querySelector(`[part=${name}]`);

for (const [way, prepare] of Object.entries(WAYS)) {
  describe(`elements ${way} an iframe`, () => {
    let view;
    let content;
    const $ = (selector) => content.querySelector(selector);

    beforeEach(async () => {
      view = await openFrame();
      content = await prepare(create(MARKUP));
      view.document.body.append(content);
    });

    it('have their styles, there and when they come back', async () => {
      // An editable builds its editor when it first opens.
      $('cs-editable').editing = true;
      const expectStyles = async () => {
        expect(styleOf($('cs-card')).borderTopWidth).to.equal('1px');
        expect(styleOf($('cs-label')).display).to.equal('block');
        expect(styleOf($('cs-handle')).display).to.match(/flex/);
        const editor = $('cs-editable').shadowRoot.querySelector('cs-textarea');
        for (const field of [...$('form').children, editor])
          expect(field.shadowRoot.adoptedStyleSheets).to.have.length(
            field.constructor.elementStyles.length,
          );
        await until(() => isSideBySide(content));
      };
      await expectStyles();
      (await fixture('<div></div>')).append(content);
      await expectStyles();
    });

    it('take text and ticks, and give them to their form', async () => {
      const frame = view.frameElement.getBoundingClientRect();
      const click = (element) => {
        const { x, y } = at(element);
        return mouse.click({ x: x + frame.x, y: y + frame.y });
      };
      await click(partOf($('cs-textarea'), 'control'));
      await keyboard.type('1');
      await click(partOf($('cs-checkbox'), 'label'));
      await click($('cs-editable'));
      await keyboard.press('End');
      await keyboard.type('2');
      await keyboard.press('Enter');
      const read = () => Object.fromEntries(new view.FormData($('form')));
      expect(read()).to.eql({ notes: 'a1', paid: 'on', title: 'b2' });
      $('form').reset();
      expect(read()).to.eql({ notes: 'a', title: 'b' });
    });

    it('rearrange the columns when the room changes', async () => {
      await until(() => isSideBySide(content));
      content.style.width = '150px';
      await until(() => $('#second').offsetTop > $('#first').offsetTop);
    });

    it('drop a section of a card when CSS hides its content', async () => {
      const footer = partOf($('#first'), 'footer');
      await until(() => footer.offsetHeight > 20);
      $('[slot=footer]').style.display = 'none';
      await until(() => footer.offsetHeight === 0);
    });

    it('show a label, and fade it', async () => {
      await until(() => styleOf($('cs-label')).opacity === '1');
      expect(await $('cs-label').fadeOut()).to.equal(true);
      expect(styleOf($('cs-label')).visibility).to.equal('hidden');
    });

    it('scale a linked picture in a card', async () => {
      $('#first').insertAdjacentHTML('afterbegin', '<a slot="media"><img alt=""></a>');
      await until(() => styleOf($('img')).objectFit === 'cover');
    });

    it('print the window that they are in', async () => {
      const columns = $('cs-columns');
      columns.fit = 'page';
      const countSheets = () =>
        [view.document, columns.shadowRoot].map((root) => root.adoptedStyleSheets.length);
      const before = countSheets();
      let sheetsForPrint;
      view.print = () => {
        view.dispatchEvent(new Event('beforeprint'));
        sheetsForPrint = countSheets();
        view.dispatchEvent(new Event('afterprint'));
      };
      await columns.print();
      expect(sheetsForPrint).to.eql(before.map((count) => count + 1));
      expect(columns.hasAttribute('data-cs-printing')).to.equal(false);
    });
  });
}
