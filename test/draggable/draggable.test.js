import { expect } from '@open-wc/testing';
import { applyDrop } from '../../src/draggable/index.ts';
import { accessibilityTree, itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  expectNear,
  expectSpeech,
  focused,
  grab,
  HANDLE,
  hover,
  listenToSpeech,
  page,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const palette = (content = '<div class="row" id="new">New</div>', attributes = '') =>
  page(`<div class="board"><cs-draggable id="source" type="part" ${attributes} style="width: 120px">${content}</cs-draggable>
    <cs-sortable id="list" accept="part" label="Form">${rows('abc')}</cs-sortable></div>`);
const texts = () => [...$('#list').children].map(({ textContent }) => textContent.trim()).join();

describe('<cs-draggable>', () => {
  it('stays in place, and drops its data and a copy at the exact place', async () => {
    await palette();
    const data = ($('#source').data = { kind: 'note' });
    const home = rect($('#source'));
    await grab($('#source'));
    await hover(at(row('b'), 0.5, 0.7));
    expectNear(rect($('#source')), home);
    expect((await release()).effect).to.equal('copy');
    expect(events('cs-drop')[0]).to.deep.include({
      from: [],
      to: 2,
      before: 'c',
      dragType: 'part',
    });
    expect(events('cs-drop')[0].data).to.equal(data);
    expect([texts(), $('#list').keys]).to.eql(['a,b,New,c', ['a', 'b', 'new-2', 'c']]);
    expectAtRest();
  });

  it('gives a list its template, and wraps loose text', async () => {
    await palette('Add<template><p data-key="note">A note</p></template>');
    await drag($('#source'), at(row('a'), 0.5, 0.2));
    $('template').remove();
    await drag($('#source'), at(row('c'), 0.5, 0.8));
    expect([texts(), $('#list').keys[0]]).to.eql(['A note,a,b,c,Add', 'note']);
  });

  it('hands over its content and leaves, with effect="move"', async () => {
    await palette(undefined, 'effect="move"');
    const [source, content] = [$('#source'), $('#new')];
    const end = new Promise((resolve) => source.addEventListener('cs-dragend', resolve));
    await grab(source);
    await hover(at(row('a'), 0.5, 0.2));
    await mouse.up();
    expect((await end).effect).to.equal('move');
    expect([source.isConnected, content.parentElement.id]).to.eql([false, 'list']);
    expectAtRest();
  });

  it('stays after a move when it is controlled', async () => {
    await palette(undefined, 'effect="move" controlled');
    expect((await drag($('#source'), at(row('a'), 0.5, 0.2))).effect).to.equal('move');
    expect([texts(), $('#source').textContent]).to.eql(['New,a,b,c', 'New']);
  });

  it('leaves a controlled list to the app', async () => {
    await palette(undefined, 'data="n"');
    $('#list').controlled = true;
    $('#list').addEventListener(
      'cs-drop',
      (event) => ($('#list').innerHTML = rows(applyDrop($('#list').keys, event))),
    );
    expect((await drag($('#source'), at(row('b'), 0.5, 0.2))).effect).to.equal('copy');
    expect(texts()).to.equal('a,n,b,c');
  });

  it('works by keyboard, and keeps focus for the next', async () => {
    const heard = listenToSpeech();
    await palette();
    await keyboard.press('Tab', 'Enter', 'Tab', 'ArrowDown');
    await expectSpeech(heard, 'New: Form, position 2 of 4.');
    await keyboard.press('Enter');
    await ended();
    await expectSpeech(heard, 'Copied New to Form, position 2 of 4.');
    expect([texts(), focused()]).to.eql(['a,New,b,c', $('#source')]);
    expectAtRest();
  });

  it('works by clicks, and a second click on it puts it down', async () => {
    await palette();
    await mouse.click($('#source'));
    await until(() => $('#source').ariaPressed === 'true');
    await mouse.click($('#source'));
    expect((await ended()).effect).to.equal('none');
    await mouse.click($('#source'));
    await mouse.click(row('c'));
    await until(() => events('cs-dragend').length === 2);
    expect([texts(), $('#source').ariaPressed]).to.eql(['a,b,New,c', 'false']);
  });

  itWith('touch', 'works by touch', async () => {
    await palette();
    await touch.start($('#source'));
    await until(() => events('cs-dragstart').length);
    await touch.move(at($('#source'), 0.9), at(row('a'), 0.5, 0.8));
    await until(() => $('#list').matches(':state(over)'));
    await touch.end();
    await ended();
    expect(texts()).to.equal('a,New,b,c');
  });

  it('drags a form by its handle, with the typed text on the preview and not in the form', async () => {
    await palette(`<form>${HANDLE}<input name="shop" aria-label="Shop" size="5"></form>`);
    await mouse.click($('input'));
    await keyboard.type('Nibs');
    expect([$('#source').role, $('#source').hasAttribute('tabindex'), events()]).to.eql([
      null,
      false,
      [],
    ]);
    await grab($('cs-handle'));
    await hover(row('b'));
    await still();
    expect([$(':popover-open input').value, document.getElementsByName('shop').length]).to.eql([
      'Nibs',
      1,
    ]);
  });

  for (const [name, controlled, height] of [
    ['what the list will get', false, 300],
    ['a row in a controlled list, however tall it or the last row is', true, 40],
  ]) {
    it(`opens a gap of the size of ${name}`, async () => {
      await palette('<div style="height: 300px">New</div>');
      $('#list').controlled = controlled;
      row('c').style.height = '200px';
      const before = rect(row('b')).y;
      await grab($('#source'));
      await hover(at(row('a'), 0.5, 0.8));
      await still();
      expect(rect(row('b')).y - before).to.be.closeTo(height, 0.5);
    });
  }

  it('parks its own preview in the gap by keyboard', async () => {
    await palette();
    const element = Object.assign(document.createElement('b'), { textContent: 'Chip' });
    $('#source').preview = () => ({ element, x: 20, y: 20 });
    const first = rect(row('a'));
    await keyboard.press('Tab', 'Space', 'Tab');
    await still();
    expectNear(rect(element), first, ['x', 'y']);
  });

  it('takes its role once a framework has hydrated it', async () => {
    await palette(undefined, 'defer-hydration');
    expect($('#source').role).to.be.null;
    $('#source').removeAttribute('defer-hydration');
    await until(() => $('#source').role === 'button');
  });

  it('cannot be picked up while disabled', async () => {
    await palette(undefined, 'disabled');
    await mouse.click($('#source'));
    await mouse.down();
    await hover(row('b'));
    expect(events()).to.eql([]);
  });

  it('passes axe', async () => {
    await expect(await palette()).to.be.accessible();
    await expect(await palette('<a href="#top">Link</a>', 'label="Link"')).to.be.accessible();
  });

  itWith('devtools', 'is a named button to assistive software', async () => {
    await palette(undefined, 'label="New note"');
    expect((await accessibilityTree()).find(({ role }) => role === 'button')).to.include({
      name: 'New note',
      pressed: 'false',
    });
  });

  it('ends its drag with no drop on cancel()', async () => {
    await palette();
    const heard = [];
    $('#source').addEventListener('cs-dragend', ({ effect }) => heard.push(effect));
    await grab($('#source'));
    await hover(row('b'));
    $('#source').cancel();
    await until(() => heard.length);
    await mouse.up();
    expect(heard).to.eql(['none']);
  });
});
