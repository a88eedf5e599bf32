import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import '../../src/label/index.ts';
import { accessibilityTree, emulate, itWith } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const opacity = (element) => +getComputedStyle(element).opacity;
const timing = (element) => element.getAnimations()[0].effect.getTiming();
const fadeOf = (element) => until(() => element.getAnimations()[0]);

/** Holds the running fade at a share of its time, so that nothing depends on the clock. */
function holdAt(element, share) {
  const [animation] = element.getAnimations();
  animation.pause();
  animation.currentTime = timing(element).duration * share;
  return animation;
}

function fadeEnds(element) {
  const ends = [];
  element.addEventListener('cs-fadeend', (event) => ends.push(event.faded));
  return ends;
}

/** A label that is fully shown, and whose fades last until a test moves them on. */
const shownLabel = () =>
  fixture(
    html`<cs-label appear="none" duration="60000" style="--cs-fade-easing: linear"
      >Saved</cs-label
    >`,
  );

describe('cs-label', () => {
  afterEach(() => scrollTo(0, 0));

  it('wraps, also inside a long word, and is as tall as its text', async () => {
    const label = await fixture(
      html`<cs-label style="width: 100px; line-height: 20px">${'m'.repeat(40)}</cs-label>`,
    );
    expect(label.scrollWidth).to.equal(100);
    expect(label.offsetHeight).to.be.above(40);
    label.textContent = 'm';
    expect(label.offsetHeight).to.equal(20);
  });

  it('obeys hidden', async () => {
    const label = await fixture(html`<cs-label hidden>Saved</cs-label>`);
    expect(label.checkVisibility()).to.be.false;
  });

  it('passes axe', async () => {
    const form = await fixture(
      html`<div>
        <cs-label appear="none" for="town">Town</cs-label><input id="town" />
        <cs-label appear="none" live>Saved</cs-label>
        <cs-label faded><a href="#">Undo</a></cs-label>
      </div>`,
    );
    await expect(form).to.be.accessible();
  });

  describe('appearing', () => {
    it('is never seen before it fades in, and ends fully shown', async () => {
      const label = await fixture(html`<cs-label duration="60000">Saved</cs-label>`);
      expect(opacity(label)).to.be.below(0.1);
      const ends = fadeEnds(label);
      await fadeOf(label);
      const animation = holdAt(label, 0.5);
      expect(opacity(label)).to.be.within(0.3, 0.95);
      animation.finish();
      await until(() => ends.length);
      expect([opacity(label), ends]).to.eql([1, [false]]);
    });

    it('does not fade with appear="none", at first or for new text', async () => {
      const label = await shownLabel();
      expect(opacity(label)).to.equal(1);
      label.textContent = 'Sent';
      await nextFrame();
      expect(opacity(label)).to.equal(1);
    });

    it('takes an unknown appear for load', async () => {
      await fadeOf(await fixture(html`<cs-label appear="soon" duration="60000">Saved</cs-label>`));
    });

    it('waits until a hidden parent is shown', async () => {
      const page = await fixture(
        html`<div>
          <p hidden><cs-label duration="60000">Later</cs-label></p>
          <cs-label duration="0">Now</cs-label>
        </div>`,
      );
      const [later, now] = page.querySelectorAll('cs-label');
      await until(() => opacity(now) === 1);
      later.parentNode.hidden = false;
      expect(opacity(later)).to.equal(0);
      await fadeOf(later);
    });

    it('out of sight, is simply there with load, and waits with view', async () => {
      const page = await fixture(
        html`<div style="padding-top: 3000px">
          <cs-label duration="60000">Load</cs-label>
          <cs-label appear="view" duration="60000">View</cs-label>
        </div>`,
      );
      const [load, view] = page.children;
      await until(() => opacity(load) === 1);
      expect([opacity(view), view.getAnimations()]).to.eql([0, []]);
      view.scrollIntoView();
      await fadeOf(view);
    });

    it('fades in replaced and edited text', async () => {
      const label = await fixture(html`<cs-label duration="0">One</cs-label>`);
      await until(() => opacity(label) === 1);
      label.duration = 60_000;
      for (const change of [
        () => (label.textContent = 'Two'),
        () => (label.lastChild.data = '3'),
      ]) {
        change();
        await Promise.resolve();
        expect(opacity(label)).to.equal(0);
        (await fadeOf(label)).finish();
        await oneEvent(label, 'cs-fadeend');
      }
    });

    it('fades in when text changes deep inside it, and leaves the next label alone', async () => {
      const page = await fixture(
        '<div><cs-label duration="0"><b><i>One</i></b></cs-label><cs-label duration="0">Two</cs-label></div>',
      );
      const labels = [...page.children];
      await until(() => labels.every((label) => opacity(label) === 1));
      page.querySelector('i').firstChild.data = 'Three';
      await Promise.resolve();
      expect(labels.map(opacity)).to.eql([0, 1]);
    });

    it('lets a fade run on while the text keeps changing', async () => {
      const label = await fixture(html`<cs-label duration="60000">1%</cs-label>`);
      await fadeOf(label);
      holdAt(label, 0.5);
      const before = opacity(label);
      label.textContent = '2%';
      await nextFrame();
      expect(opacity(label)).to.equal(before);
    });

    it('does not fade again when moved, or given the same text', async () => {
      const page = await fixture(html`<div><cs-label duration="0">One</cs-label></div>`);
      const label = page.firstElementChild;
      await until(() => opacity(label) === 1);
      label.duration = 60_000;
      label.remove();
      await nextFrame();
      page.append(label);
      label.textContent = 'One';
      await nextFrame();
      expect(opacity(label)).to.equal(1);
    });

    it('still appears if it was moved before its first frame', async () => {
      const page = await fixture(html`<div></div>`);
      const label = Object.assign(document.createElement('cs-label'), { duration: 0 });
      label.append('Saved');
      page.append(label);
      await label.updateComplete;
      label.remove();
      await label.updateComplete;
      page.append(label);
      await oneEvent(label, 'cs-fadeend');
      expect(opacity(label)).to.equal(1);
    });

    it('stays faded when born so, whatever its text does', async () => {
      const label = await fixture(html`<cs-label faded>One</cs-label>`);
      const ends = fadeEnds(label);
      label.textContent = 'Two';
      await nextFrame();
      await nextFrame();
      expect([opacity(label), label.getAnimations(), ends]).to.eql([0, [], []]);
    });
  });

  describe('fading', () => {
    it('takes a duration that a framework sets as a string', async () => {
      const label = await shownLabel();
      label.duration = '30000';
      label.fadeOut();
      expect(timing(label).duration).to.equal(30_000);
    });

    it('goes out and in, with one bubbling cs-fadeend for each', async () => {
      const label = await shownLabel();
      const ends = fadeEnds(label.parentNode);
      label.duration = 20;
      const out = label.toggle();
      expect([label.faded, label.hasAttribute('faded')]).to.eql([true, true]);
      expect([await out, opacity(label)]).to.eql([true, 0]);
      expect([await label.toggle(), opacity(label)]).to.eql([true, 1]);
      expect(await label.fadeIn()).to.be.true;
      expect(ends).to.eql([true, false]);
    });

    it('follows the property and the attribute', async () => {
      const label = await shownLabel();
      label.faded = true;
      await label.updateComplete;
      const animation = holdAt(label, 0.25);
      expect(opacity(label)).to.be.closeTo(0.75, 0.01);
      expect(label.matches('[faded]:state(fading)')).to.be.true;
      animation.finish();
      await oneEvent(label, 'cs-fadeend');
      label.removeAttribute('faded');
      await label.updateComplete;
      holdAt(label, 0.25);
      expect(opacity(label)).to.be.closeTo(0.25, 0.01);
    });

    it('turns round from its current opacity, and settles both promises', async () => {
      const label = await shownLabel();
      const ends = fadeEnds(label);
      const out = label.fadeOut();
      holdAt(label, 0.25);
      const back = label.fadeIn();
      expect(opacity(label)).to.be.closeTo(0.75, 0.01);
      expect(timing(label).duration).to.be.closeTo(15_000, 100);
      expect(await out).to.be.false;
      label.getAnimations()[0].finish();
      expect([await back, opacity(label), ends]).to.eql([true, 1, [false]]);
    });

    it('settles when removed, cancelled by the page, or never attached', async () => {
      const [removed, cancelled] = [await shownLabel(), await shownLabel()];
      const fades = [removed, cancelled, document.createElement('cs-label')].map((label) =>
        label.fadeOut(),
      );
      removed.remove();
      cancelled.getAnimations()[0].cancel();
      expect(await Promise.all(fades)).to.eql([true, true, true]);
      expect(opacity(cancelled)).to.equal(0);
    });

    it('returns to the opacity that the page gave it', async () => {
      const label = await shownLabel();
      label.style.opacity = 0.5;
      label.duration = 0;
      await label.fadeOut();
      expect(opacity(label)).to.equal(0);
      label.duration = 60_000;
      label.fadeIn();
      holdAt(label, 0.99);
      expect(opacity(label)).to.be.closeTo(0.5, 0.01);
    });

    it('keeps its space, unless collapse is set and the fade is over', async () => {
      const label = await shownLabel();
      const height = label.offsetHeight;
      label.collapse = true;
      const out = label.fadeOut();
      await label.updateComplete;
      expect(label.offsetHeight).to.equal(height);
      label.getAnimations()[0].finish();
      await out;
      expect(label.offsetHeight).to.equal(0);
      label.collapse = false;
      await label.updateComplete;
      expect(label.offsetHeight).to.equal(height);
    });

    it('leaves the tab order while faded', async () => {
      const page = await fixture(
        html`<div>
          <input /><cs-label faded><input /></cs-label><input />
        </div>`,
      );
      const [first, inner, last] = page.querySelectorAll('input');
      first.focus();
      await keyboard.press('Tab');
      expect(document.activeElement === last).to.be.true;
      inner.parentNode.fadeIn();
      await keyboard.press('Shift+Tab');
      expect(document.activeElement === inner).to.be.true;
    });

    for (const [attribute, token, expected] of [
      [null, '', 750],
      ['200', '1s', 200],
      [null, '0.3s', 300],
      [null, '120ms', 120],
      [null, '90', 90],
      ['-1', '', 750],
      ['abc', '2s', 2000],
      ['Infinity', 'slow', 750],
    ]) {
      it(`takes ${expected} ms with duration=${attribute} and the token "${token}"`, async () => {
        const label = await fixture(html`<cs-label appear="none">Saved</cs-label>`);
        if (attribute) label.setAttribute('duration', attribute);
        label.parentNode.style.setProperty('--cs-fade-duration', token);
        label.fadeOut();
        expect(timing(label).duration).to.equal(expected);
      });
    }

    it('steps with steps(), and ignores a bad easing', async () => {
      const label = await shownLabel();
      label.style.setProperty('--cs-fade-easing', 'steps(10)');
      label.fadeOut();
      holdAt(label, 0.28);
      expect(opacity(label)).to.be.closeTo(0.8, 0.001);
      label.style.setProperty('--cs-fade-easing', 'wobbly');
      label.fadeIn();
      expect(timing(label).easing).to.equal('ease');
    });

    itWith('devtools', 'goes straight to the end with reduced motion', async () => {
      await emulate({ 'prefers-reduced-motion': 'reduce' });
      const label = await fixture(html`<cs-label duration="60000">Saved</cs-label>`);
      expect(opacity(label)).to.equal(1);
      const out = label.fadeOut();
      expect(opacity(label)).to.equal(0);
      expect(await out).to.be.true;
    });

    itWith('devtools', 'prints the final state of fades that are due or under way', async () => {
      const [leaving, coming, unseen] = [
        await shownLabel(),
        await fixture(html`<cs-label duration="60000">Coming</cs-label>`),
        await fixture(html`<cs-label appear="view" style="margin-top: 3000px">Far</cs-label>`),
      ];
      leaving.fadeOut();
      await fadeOf(coming);
      await emulate({ media: 'print' });
      expect([leaving, coming, unseen].map(opacity)).to.eql([0, 1, 1]);
    });
  });

  describe('for', () => {
    const field = (control = html`<input id="town" />`) =>
      fixture(
        html`<div>
          <cs-label for="town">Town <a href="#!">help</a></cs-label
          >${control}
        </div>`,
      );
    const start = (label) => ({ x: label.offsetLeft + 5, y: label.offsetTop + 8 });

    it('focuses and activates its control, once', async () => {
      const [label, box] = (await field(html`<input id="town" type="checkbox" />`)).children;
      await mouse.click(start(label));
      expect([label.control === box, box.matches(':focus'), box.checked]).to.eql([
        true,
        true,
        true,
      ]);
    });

    // A native <label> does the same in Chromium and Firefox. In WebKit, it ticks the box.
    it('activates nothing when its words are selected', async () => {
      const page = await fixture(
        html`<div>
          <cs-label for="box">Send me the weekly letter</cs-label>
          <input id="box" type="checkbox" />
        </div>`,
      );
      const [label, box] = page.children;
      const { x, y } = start(label);
      await mouse.move({ x, y });
      await mouse.down();
      await mouse.move({ x: x + 40, y }, { x: x + 80, y });
      await mouse.up();
      expect(String(getSelection())).to.include('me');
      expect(box.checked).to.be.false;
      await mouse.click({ x: x + 140, y });
      expect(box.checked).to.be.true;
    });

    it('passes modifier keys on to its control', async () => {
      const [label, box] = (await field(html`<input id="town" type="checkbox" />`)).children;
      const heard = [];
      box.addEventListener('click', ({ shiftKey }) => heard.push([shiftKey, box.checked]));
      await keyboard.down('Shift');
      await mouse.click(start(label));
      await keyboard.up('Shift');
      expect(heard).to.eql([[true, true]]);
    });

    it('leaves a link in its text, a disabled control and a wrapped one to themselves', async () => {
      const [label, box] = (await field(html`<input id="town" type="checkbox" />`)).children;
      await mouse.click(label.querySelector('a'));
      box.disabled = true;
      await mouse.click(start(label));
      expect(box.checked).to.be.false;
      box.disabled = false;
      label.append(box);
      await mouse.click(box);
      expect(box.checked).to.be.true;
    });

    it('names a control that comes later, and lets go of the last', async () => {
      const page = await field(html`<input id="town" />`);
      const [label, first] = page.children;
      expect(first.getAttribute('aria-labelledby')).to.equal(label.id);
      const second = Object.assign(document.createElement('input'), { id: 'town' });
      first.replaceWith(second);
      await until(() => second.getAttribute('aria-labelledby') === label.id);
      expect(first.hasAttribute('aria-labelledby')).to.be.false;
      label.remove();
      await until(() => !second.hasAttribute('aria-labelledby'));
    });

    it('works in a shadow root, and follows a change of for', async () => {
      const root = (await fixture(html`<div></div>`)).attachShadow({ mode: 'open' });
      root.innerHTML = '<cs-label for="a">Town</cs-label><input id="a"><input id="b">';
      const [label, a, b] = root.children;
      await until(() => a.hasAttribute('aria-labelledby'));
      label.for = 'b';
      await mouse.click(label);
      expect([root.activeElement === b, a.hasAttribute('aria-labelledby')]).to.eql([true, false]);
    });

    itWith('devtools', 'gives the name in the accessibility tree', async () => {
      await field();
      const { name } = (await accessibilityTree()).find(({ role }) => role === 'textbox');
      expect(name).to.equal('Town help');
    });
  });

  itWith('devtools', 'is a polite live region with live, and unheard while faded', async () => {
    await fixture(html`<div><cs-label live>Saved</cs-label><cs-label faded>Gone</cs-label></div>`);
    const tree = await accessibilityTree();
    expect(tree.find(({ role }) => role === 'status').live).to.equal('polite');
    expect(tree.map(({ name }) => name))
      .to.include('Saved')
      .and.not.include('Gone');
  });

  it('has no control without `for`', async () => {
    expect((await fixture('<cs-label>Name</cs-label>')).control).to.be.null;
  });
});
