// A collapsed card opens for whatever needs its content. <details> is the reference.
import { expect, fixture } from '@open-wc/testing';
import '../../src/card/index.ts';
import '../../src/checkbox/index.ts';
import '../../src/editable/index.ts';
import '../../src/textarea/index.ts';
import { accessibilityTree, itWith } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';

const card = (content, attributes = '') =>
  `<cs-card collapsible collapsed ${attributes}><b slot="header">Title</b>${content}</cs-card>`;
const details = (content) => `<details><summary>Title</summary>${content}</details>`;

let page, toggles;
const $ = (selector) => page.querySelector(selector);
const collapsed = () => [...page.querySelectorAll('cs-card')].map((each) => each.collapsed);

async function open(markup) {
  page = await fixture('<div></div>');
  toggles = [];
  page.addEventListener('cs-toggle', (event) => toggles.push(event.collapsed));
  page.addEventListener('submit', (event) => event.preventDefault());
  page.innerHTML = markup;
  await nextFrame();
}

describe('a collapsed cs-card', () => {
  afterEach(() => {
    location.hash = '';
    scrollTo(0, 0);
  });

  it('is as tall as its header, even if the page has styled its parts', async () => {
    await open(`
      <style>
        cs-card::part(body), cs-card::part(footer) {
          display: grid; min-height: 50px; margin: 5px; padding: 20px; border: 3px solid;
        }
      </style>
      ${card('<p>Body</p><p slot="footer">Foot</p>')}
      <cs-card collapsible><b slot="header">Title</b></cs-card>`);
    expect($('cs-card').offsetHeight).to.equal($('cs-card + cs-card').offsetHeight);
  });

  it('keeps its content out of the tab order', async () => {
    await open(`${card('<input><input slot="footer">')}<input id="next">`);
    $('cs-card').shadowRoot.querySelector('button').focus();
    await keyboard.press('Tab');
    expect(document.activeElement.id).to.equal('next');
  });

  itWith('devtools', 'keeps its content from screen readers', async () => {
    await open(card('<p>Refunds</p>'));
    const names = (await accessibilityTree()).map(({ name }) => name);
    expect(names).to.include('Title').and.not.include('Refunds');
  });

  // Of the three engines, only Firefox gives window.find() the behaviour of its find bar.
  it('opens for window.find() wherever <details> does', async () => {
    await open(details('Lighthouse') + card('Harbour'));
    expect([window.find('Lighthouse'), window.find('Harbour')]).to.eql([true, true]);
    await settled();
    expect(collapsed()).to.eql([!$('details').open]);
  });

  describe('and a link', () => {
    const TARGET = '<p id="refunds">Refunds</p>';
    const SPACE = '<div style="height: 2000px"></div>';

    async function follow(markup) {
      location.hash = '';
      page?.remove();
      await open(`<a href="#refunds">Link</a>${SPACE}${markup}${SPACE}`);
      scrollTo(0, 0);
      await mouse.click($('a'));
      await until(() => $('#refunds').checkVisibility() && scrollY);
      await settled(() => scrollY);
      return Math.round($('#refunds').getBoundingClientRect().top);
    }

    it('opens and scrolls to the target as <details> does, and fires cs-toggle', async () => {
      const native = await follow(details(TARGET));
      expect(await follow(card(TARGET) + card('Other'))).to.be.closeTo(native, 1);
      expect([collapsed(), toggles]).to.eql([[false, true], [false]]);
    });

    it('scrolls to a target in the footer, below the body that opens with it', async () => {
      const top = await follow(card(`${SPACE}<div slot="footer">${TARGET}</div>`));
      expect(top).to.be.closeTo(0, 1);
    });

    it('opens every card and <details> around the target', async () => {
      await follow(details(card(card(`<div hidden="until-found">${TARGET}</div>`))));
      expect([$('details').open, collapsed(), toggles.length]).to.eql([true, [false, false], 2]);
    });

    it('can be collapsed again, also by a cs-toggle listener', async () => {
      await follow(card(TARGET));
      $('cs-card').collapsed = true;
      await until(() => !$('#refunds').checkVisibility());
      page.addEventListener('cs-toggle', ({ target }) => (target.collapsed = true));
      location.hash = '';
      location.hash = 'refunds';
      await until(() => toggles.length === 2 && !$('#refunds').checkVisibility());
    });

    it('stays collapsed for a target in its header', async () => {
      await follow(card('<i slot="actions" id="refunds">Refunds</i>Body'));
      expect(collapsed()).to.eql([true]);
    });

    it('opens if the page went to the target before the card was defined', async () => {
      await open(card(`<div>${TARGET}</div>`).replaceAll('cs-card', 'late-card'));
      location.hash = 'refunds';
      await until(() => $(':target'));
      customElements.define('late-card', class extends customElements.get('cs-card') {});
      await until(() => toggles.length && $('#refunds').checkVisibility());
      expect($('late-card').collapsed).to.be.false;
    });
  });

  describe('and an invalid field', () => {
    const form = (content, attributes = '') =>
      open(`<form ${attributes}><button>Send</button>${content}</form>`);

    for (const tag of ['input', 'select', 'cs-textarea', 'cs-checkbox', 'cs-editable']) {
      it(`opens when a submit is blocked by <${tag}>, which gets the focus`, async () => {
        await form(
          card(card(`<div><${tag} id="field" required></${tag}></div>`)) + card('<input>'),
        );
        await mouse.click($('button'));
        await until(() => document.activeElement.id === 'field');
        expect([collapsed(), toggles.length]).to.eql([[false, false, true], 2]);
      });
    }

    for (const [name, report] of Object.entries({
      'form.reportValidity()': () => $('form').reportValidity(),
      'form.requestSubmit()': () => $('form').requestSubmit(),
      'the field’s reportValidity()': () => $('#field').reportValidity(),
      'checkValidity() and focus()': () => $('form').checkValidity() || $('#field').focus(),
    })) {
      for (const tag of ['input', 'cs-textarea']) {
        it(`opens for ${name} on <${tag}>`, async () => {
          await form(card(`<${tag} id="field" slot="footer" required></${tag}>`));
          report();
          await until(() => document.activeElement.id === 'field' && toggles.length);
          expect(collapsed()).to.eql([false]);
        });
      }
    }

    it('opens each card that has one, also if an earlier field keeps the focus', async () => {
      await form(`<input required>${card('<input required>').repeat(2)}`);
      $('input').focus();
      await keyboard.press('Enter');
      expect(collapsed()).to.eql([false, false]);
    });

    it('opens when a novalidate form checks itself on submit', async () => {
      await form(card('<input required>'), 'novalidate');
      $('form').addEventListener('submit', ({ target }) => target.checkValidity());
      await mouse.click($('button'));
      expect(collapsed()).to.eql([false]);
    });

    it('stays collapsed while the form is checked silently at each key', async () => {
      await form(`<input required minlength="9">${card('<input id="field" required>')}`);
      const shown = [];
      $('form').addEventListener('input', () => {
        $('form').checkValidity();
        requestAnimationFrame(() => shown.push($('#field').checkVisibility()));
      });
      $('input').focus();
      await keyboard.type('ab');
      await until(() => shown.length === 2);
      expect([shown, toggles]).to.eql([[false, false], []]);
    });

    it('does not scroll the page for a silent check', async () => {
      const tall = '<p style="height: 2000px">Text</p>';
      await form(card(`<input required>${tall}`) + tall);
      scrollTo(0, 500);
      await settled(() => scrollY);
      $('form').checkValidity();
      await settled();
      expect([scrollY, collapsed()]).to.eql([500, [true]]);
    });

    it('stays collapsed for a field in its header', async () => {
      await form(card('<input id="field" slot="actions" required>Body'));
      await mouse.click($('button'));
      await until(() => document.activeElement.id === 'field');
      expect(collapsed()).to.eql([true]);
    });
  });
});
