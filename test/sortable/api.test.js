import { expect } from '@open-wc/testing';
import { captureWarnings } from '../helpers/browser.js';
import {
  $,
  drag,
  events,
  eventTypes,
  expectAtRest,
  expectNear,
  order,
  page,
  rect,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { frames, nextFrame, until } from '../helpers/wait.js';

describe('keys and move()', () => {
  it('gives the keys straight after a change', async () => {
    await page(
      `<cs-sortable>${rows('a')}<div id="b"></div><div></div><template></template><p slot="empty"></p></cs-sortable>`,
    );
    expect($('cs-sortable').keys).to.eql(['a', 'b', '']);
    row('a').dataset.key = 'z';
    $('#b').remove();
    expect($('cs-sortable').keys).to.eql(['z', '']);
  });

  it('moves by element or key at once, and slides from the old look', async () => {
    await page(`<cs-sortable>${rows('abcd')}</cs-sortable>`);
    const [a, c] = [rect(row('a')), rect(row('c'))];
    $('cs-sortable').move(row('a'), 2);
    expect([order(), eventTypes()]).to.eql(['bcad', ['cs-drop', 'change']]);
    expectNear(rect(row('a')), a);
    await still();
    expectNear(rect(row('a')), c);
    $('cs-sortable').move('d', -5);
    $('cs-sortable').move('b', 99);
    $('cs-sortable').move('b', 3);
    expect([order(), events('change').length]).to.eql(['dcab', 3]);
    await still();
    expectAtRest();
  });

  it('leaves the move of a controlled list to the app', async () => {
    await page(`<cs-sortable controlled>${rows('abc')}</cs-sortable>`);
    $('cs-sortable').move('a', 1);
    expect(order()).to.equal('abc');
    expect(events('cs-drop')[0]).to.deep.include({ from: [0], to: 1, before: 'c' });
  });

  it('moves in a list that is not on the page', () => {
    const list = Object.assign(document.createElement('cs-sortable'), { innerHTML: rows('abc') });
    list.move('c', 0);
    expect(list.keys).to.eql(['c', 'a', 'b']);
  });

  it('names what is wrong with a call', async () => {
    await page(`<cs-sortable>${rows('ab')}</cs-sortable>`);
    expect(() => $('cs-sortable').move('q', 0)).to.throw(RangeError, 'no such item: q');
    expect(() => $('cs-sortable').move('a', 'top')).to.throw(TypeError, 'not a number: top');
  });
});

describe('in a form', () => {
  const form = () =>
    page(`<form><fieldset class="board">
      <cs-sortable id="one" type="t" name="first">${rows('abc')}</cs-sortable>
      <cs-sortable id="two" type="t" name="second">${rows('x')}</cs-sortable>
      <cs-sortable type="t" effect="copy">${rows('p')}</cs-sortable>
      </fieldset><cs-drop-zone accept="t">Bin</cs-drop-zone><button type="reset">Reset</button></form>`);
  const submitted = () => String(new URLSearchParams(new FormData($('form'))));

  it('submits the keys in order, straight after any change', async () => {
    await form();
    await drag(row('a'), row('b'));
    expect(submitted()).to.equal('first=b&first=a&first=c&second=x');
    row('c').remove();
    $('#two').disabled = true;
    expect(submitted()).to.equal('first=b&first=a');
    $('fieldset').disabled = true;
    expect(submitted()).to.equal('');
  });

  it('undoes moves, copies and removals on reset, with no event', async () => {
    await form();
    const before = submitted();
    await drag(row('c'), at(row('x'), 0.5, 0.2));
    await drag(row('p'), at(row('a'), 0.5, 0.2));
    await drag(row('b'), $('cs-drop-zone'));
    expect(submitted()).to.equal('first=p-2&first=a&second=c&second=x');
    const count = events().length;
    await mouse.click($('[type=reset]'));
    await until(() => submitted() === before);
    expect(events()).to.have.length(count);
  });

  it('resets an unnamed list beside a named one, and an item that went to the bin by way of another', async () => {
    await form();
    $('#one').removeAttribute('name');
    await drag(row('a'), at(row('x'), 0.5, 0.2));
    await drag(row('b'), at(row('a'), 0.5, 0.2));
    await drag(row('a'), $('cs-drop-zone'));
    $('form').reset();
    expect([order(), submitted()]).to.eql(['abc', 'second=x']);
  });

  it('does not reset when the page cancels that', async () => {
    await form();
    $('#one').move('a', 1);
    $('form').addEventListener('reset', (event) => event.preventDefault());
    $('form').reset();
    expect(order()).to.equal('bac');
  });
});

describe('mistakes and odd lives', () => {
  it('warns once of duplicate keys, and still drags the right item', async () => {
    const warnings = captureWarnings();
    await page(`<cs-sortable multiple>${rows('aba')}</cs-sortable>`);
    $('cs-sortable').selectedKeys = ['a'];
    const [first, second, third] = $('cs-sortable').children;
    await drag(third, second);
    expect([...$('cs-sortable').children]).to.eql([first, third, second]);
    expect(warnings).to.eql([
      '<cs-sortable>: two items have the key "a". If your app renders the rows, the list needs data or controlled, or both will move them.',
    ]);
  });

  it('warns once of an invalid container, and falls back to its own children', async () => {
    const warnings = captureWarnings();
    await page(`<cs-sortable container="##" effect="fling">${rows('ab')}</cs-sortable>`);
    await drag(row('a'), row('b'));
    expect([order(), warnings]).to.eql([
      'ba',
      [
        '<cs-sortable>: effect="fling" is not move, copy or link.',
        '<cs-sortable>: container="##" is not a valid selector.',
      ],
    ]);
  });

  it('takes properties that were set before it was upgraded', async () => {
    const root = await page('');
    const inert = document.implementation.createHTMLDocument();
    inert.body.innerHTML = `<cs-sortable multiple>${rows('abc')}</cs-sortable>`;
    const list = Object.assign(inert.body.firstChild, { label: 'Inks', selectedKeys: ['a', 'b'] });
    root.append(list);
    await nextFrame();
    await drag(row('a'), row('c'));
    expect(order()).to.equal('cab');
  });

  it('has a draggable, handle and zone that take such properties too', async () => {
    const root = await page('');
    const inert = document.implementation.createHTMLDocument();
    inert.body.innerHTML =
      '<cs-draggable><cs-handle></cs-handle> Ink</cs-draggable><cs-drop-zone id="zone"></cs-drop-zone>';
    const [draggable, zone] = inert.body.children;
    Object.assign(draggable, { type: 'ink', data: { litres: 2 } });
    Object.assign(draggable.firstChild, { label: 'Take some' });
    Object.assign(zone, { accept: 'ink' });
    root.append(draggable, zone);
    await nextFrame();
    expect($('button[part=button]').ariaLabel).to.equal('Take some');
    await drag($('cs-handle'), zone);
    expect(events('cs-drop')[0]).to.deep.include({ on: 'zone', data: { litres: 2 } });
  });

  it('runs no frames while idle', async () => {
    await page(`<cs-sortable>${rows('ab')}</cs-sortable>`);
    await drag(row('a'), row('b'));
    const request = window.requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => ++requests && request(callback);
    await frames(4);
    window.requestAnimationFrame = request;
    expect(requests).to.equal(0);
  });
});
