// The names that labels give, against those that native labels give in the same markup.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { accessibilityTree, itWith } from '../helpers/browser.js';
import { nextFrame } from '../helpers/wait.js';

async function show(markup) {
  const page = await fixture(`<div>${markup}</div>`);
  await nextFrame();
  return page;
}

/** The text of the elements that a control refers to. */
const nameOf = (control) =>
  control
    .getAttribute('aria-labelledby')
    ?.split(' ')
    .map((id) => document.getElementById(id).textContent.trim())
    .join(' ');

const LABEL = '<cs-label for="a">in euros</cs-label>';

describe('the name that cs-label gives', () => {
  for (const [title, markup] of Object.entries({
    'after a native label': `<label for="a">Price</label><input id="a">${LABEL}`,
    'before a native label': `${LABEL}<input id="a"><label for="a">Price</label>`,
    'with a label around the control': `<label>Price <input id="a" value="3"></label>${LABEL}`,
    'with a second one': `<cs-label for="a" id="own">Price</cs-label><input id="a">${LABEL}`,
    'under aria-label': `${LABEL}<input id="a" aria-label="Own">`,
    'under aria-labelledby': `${LABEL}<b id="b">Own</b><input id="a" aria-labelledby="b">`,
    'for an id with a space': '<cs-label for="a b">Price</cs-label><input id="a b">',
  })) {
    for (const tag of ['input', 'cs-textarea']) {
      itWith('devtools', `is that of a native label ${title}, for ${tag}`, async () => {
        const nameIn = async (text) => {
          const page = await show(text);
          const { name } = (await accessibilityTree()).find(({ role }) => role === 'textbox');
          page.remove();
          return name;
        };
        const native = await nameIn(markup.replaceAll('cs-label', 'label'));
        expect(native).not.to.equal('');
        expect(await nameIn(markup.replace(/<input(.*?)>/, `<${tag}$1></${tag}>`))).to.equal(
          native,
        );
      });
    }
  }

  for (const id of ['', 'id="first"']) {
    it(`is the copy's own in a cloned row ${id}`, async () => {
      const page = await show(`<p><cs-label for="a1" ${id}>Guest 1</cs-label><input id="a1"></p>`);
      const copy = page.firstChild.cloneNode(true);
      const [label, input] = copy.children;
      input.id = 'a2';
      label.setAttribute('for', 'a2');
      label.textContent = 'Guest 2';
      if (id) label.id = 'second';
      page.append(copy);
      await nextFrame();
      expect([...page.querySelectorAll('input')].map(nameOf)).to.eql(['Guest 1', 'Guest 2']);
    });
  }

  it('does not go with a clone of the control alone', async () => {
    const page = await show(`${LABEL}<input id="a">`);
    const copy = Object.assign(page.lastChild.cloneNode(), { id: 'b' });
    page.append(copy);
    await nextFrame();
    expect(copy.outerHTML).to.equal('<input id="b">');
  });

  it('follows a native label that comes and goes', async () => {
    const page = await show(`${LABEL}<input id="a">`);
    const input = page.lastChild;
    page.insertAdjacentHTML('afterbegin', '<label for="a">Price</label>');
    await nextFrame();
    expect(nameOf(input)).to.equal('Price in euros');
    page.firstChild.remove();
    await nextFrame();
    expect(nameOf(input)).to.equal('in euros');
  });

  for (const [name, value] of [
    ['aria-label', 'Own'],
    ['aria-labelledby', 'b'],
  ]) {
    it(`gives way for as long as the page sets ${name}`, async () => {
      const page = await show(`<b id="b">Own</b>${LABEL}<input id="a">`);
      const input = page.lastChild;
      input.setAttribute(name, value);
      await nextFrame();
      expect(input.outerHTML).to.equal(`<input id="a" ${name}="${value}">`);
      input.removeAttribute(name);
      await nextFrame();
      expect(nameOf(input)).to.equal('in euros');
    });
  }

  it('leaves the markup as it was when the label is removed', async () => {
    const others = '<label for="a">Price</label><input id="a">';
    const page = await show(`${others}<cs-label for="a" id="own">in euros</cs-label>`);
    expect(nameOf(page.children[1])).to.equal('Price in euros');
    page.lastChild.remove();
    await nextFrame();
    expect(page.innerHTML).to.equal(others);
  });
});

describe('the work of keeping fields named', () => {
  /** Counts the searches of the document, and the fields that are looked at, during `change`. */
  async function workDuring(page, change) {
    const touched = new Set();
    let searches = 0;
    for (const field of page.querySelectorAll('cs-textarea')) {
      new MutationObserver(() => touched.add(field.id)).observe(field.shadowRoot, {
        subtree: true,
        attributes: true,
      });
    }
    document.querySelectorAll = (selector) => {
      searches++;
      return Document.prototype.querySelectorAll.call(document, selector);
    };
    try {
      change();
      await nextFrame();
    } finally {
      delete document.querySelectorAll;
    }
    return { searches, touched: [...touched] };
  }

  const form = () =>
    show(`<p id="clock"></p>
      <label for="a">A</label><cs-textarea id="a"></cs-textarea>
      <label for="b">B</label><cs-textarea id="b"></cs-textarea>
      <cs-label for="c">C</cs-label><cs-textarea id="c"></cs-textarea>
      <cs-textarea id="d" aria-labelledby="late"></cs-textarea>`);

  for (const [title, change] of Object.entries({
    'a node with an id comes': (clock) => (clock.innerHTML = '<b id="tick">1</b>'),
    'a node with an id goes': (clock) => clock.remove(),
    'an id changes': (clock) => (clock.id = 'watch'),
    'a native field comes': (clock) => (clock.innerHTML = '<label for="n">N</label><input id="n">'),
    'ARIA changes elsewhere': (clock) => clock.setAttribute('aria-label', 'Noon'),
  })) {
    it(`is none when ${title}`, async () => {
      const page = await form();
      const work = await workDuring(page, () => change(page.firstChild));
      expect(work).to.eql({ searches: 0, touched: [] });
    });
  }

  for (const [title, markup, touched] of [
    ['a label comes', '<label for="b">More</label>', ['b']],
    ['an element that it refers to comes', '<b id="late">D</b>', ['d']],
    ['another field comes', '<label>E <cs-textarea></cs-textarea></label>', []],
  ]) {
    it(`is for one field when ${title}`, async () => {
      const page = await form();
      const work = await workDuring(page, () => (page.firstChild.innerHTML = markup));
      expect(work.searches).to.be.within(1, 4);
      expect(work.touched).to.eql(touched);
    });
  }

  it('is for one field when its label goes', async () => {
    const page = await form();
    const work = await workDuring(page, () => page.querySelector('label').remove());
    expect(work.touched).to.eql(['a']);
  });
});
