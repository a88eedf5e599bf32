// Lists in other people's dialogs and documents.
import { expect } from '@open-wc/testing';
import {
  $,
  drag,
  ended,
  events,
  focused,
  HANDLE,
  order,
  page,
  plus,
  row,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

describe("in a library's modal dialog", () => {
  /** Returns the Escape presses that a dialog library would hear. */
  async function openDialog(attributes = '') {
    const root = await page(
      `<div class="board"><div role="dialog" aria-modal="true" aria-label="Plan" class="board">
        <cs-sortable id="one" type="t" ${attributes}>${rows('ab')}</cs-sortable>
        <cs-sortable id="two" type="t">${rows('x')}</cs-sortable>
      </div><cs-sortable id="behind" type="t">${rows('z')}</cs-sortable></div>`,
    );
    const escapes = [];
    root.addEventListener('keydown', ({ key }) => key === 'Escape' && escapes.push(key), true);
    return escapes;
  }

  it('a drag does not reach a list behind the dialog, by keys or by pointer', async () => {
    await openDialog();
    row('a').focus();
    await keyboard.press('Space', 'Tab', 'Tab');
    expect($(':state(over)').id).to.equal('one');
    await keyboard.press('Escape');
    await ended();
    expect((await drag(row('a'), row('z'))).effect).to.equal('none');
  });

  it('the live region is inside the dialog', async () => {
    await openDialog();
    row('a').focus();
    await keyboard.press('Space');
    await until(() => $('[role=dialog] > [aria-live]')?.textContent.startsWith('Picked up a'));
  });

  it('an Escape that cancels, deselects or ends a wait is not heard by the dialog', async () => {
    const escapes = await openDialog('multiple');
    $('#one').addEventListener('cs-drop', (event) => event.waitUntil(new Promise(() => {})));
    row('a').focus();
    await keyboard.press('Control+Space', 'Space', 'Escape');
    await ended();
    expect($('#one').selectedKeys).to.eql(['a']);
    await keyboard.press('Escape', 'Space', 'ArrowDown', 'Space');
    await until(() => events('cs-drop').length);
    await keyboard.press('Escape');
    await ended();
    expect([$('#one').selectedKeys, order($('#one')), escapes]).to.eql([[], 'ab', []]);
    await keyboard.press('Escape');
    expect(escapes).to.have.length(1);
  });
});

describe('in an iframe', () => {
  /** The lists are made in this document, as a portal does. Their later rows are the iframe's own. */
  async function portal(count = 3) {
    await page(
      `<iframe title="Plan" style="position: fixed; inset: 0; border: 0; width: 500px; height: 300px" srcdoc="<style>body { margin: 0 } .row { height: 40px } cs-sortable { width: 200px }</style><main style='display: flex; align-items: start'></main>"></iframe>
      <cs-sortable id="outside" type="t"></cs-sortable>`,
    );
    const main = await until(() => $('iframe').contentDocument.querySelector('main'));
    const holder = document.createElement('div');
    holder.innerHTML = `<cs-sortable type="t" multiple></cs-sortable><cs-sortable type="t">${rows('x', HANDLE)}</cs-sortable>`;
    const lists = [...holder.children];
    main.append(...lists);
    lists[0].innerHTML = rows(count);
    let ends = 0;
    main.addEventListener('cs-dragend', () => ends++);
    await until(() => lists[0].firstChild.tabIndex === 0);
    return {
      lists,
      view: $('iframe').contentWindow,
      hasEnded: (times) => until(() => ends === times),
    };
  }

  async function carry(from, to) {
    await mouse.move(from);
    await mouse.down();
    await mouse.move(plus(at(from), 6, 0), to);
  }

  it('drags by mouse and by keys, and only to the lists in that document', async () => {
    const { lists, view, hasEnded } = await portal();
    const [one, two] = lists;
    const [first] = one.children;
    await carry(first, at(one.children[2]));
    await until(() => first.matches(':popover-open') && one.matches(':state(over)'));
    expect($('#outside').matches(':state(accepting)')).to.be.false;
    await mouse.up();
    await hasEnded(1);
    expect(one.keys).to.eql(['r1', 'r2', 'r0']);

    first.focus();
    await keyboard.press('Control+Space');
    expect(view.getComputedStyle(first).outlineWidth).to.equal('2px');
    await keyboard.press('Space', 'Tab', 'Home', 'Space');
    await hasEnded(2);
    expect([two.keys, view.document.activeElement, focused()]).to.eql([
      ['r0', 'x'],
      first,
      $('iframe'),
    ]);
  });

  it("scrolls that document's window", async () => {
    const { lists, view, hasEnded } = await portal(14);
    await carry(lists[0].firstChild, { x: 100, y: 295 });
    await until(() => view.scrollY >= 259);
    await mouse.up();
    await hasEnded(1);
    expect([lists[0].keys.at(-1), scrollY]).to.eql(['r0', 0]);
  });
});
