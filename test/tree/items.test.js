import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../src/editable/index.ts';
import { accessibilityTree, captureWarnings, itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectNear,
  focused,
  grab,
  holdByKeys,
  hover,
  lifted,
  moveByKeys,
  page,
  rect,
  release,
  row,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';
import { focusedKey, items, onRow, part, selected } from './item-helpers.js';

const between = (tree) =>
  `<button id="before">Before</button>${tree}<button id="after">After</button>`;

/** Presses each key, and returns where the focus was after each. */
async function walk(...keys) {
  const stops = [];
  for (const key of keys) {
    await keyboard.press(key);
    stops.push(focusedKey() ?? document.activeElement.id);
  }
  return stops.join(' ');
}

function listen(type, describe) {
  const heard = [];
  $('#tree').addEventListener(type, (event) => heard.push(describe(event)));
  return heard;
}

const toggles = () =>
  listen('cs-toggle', (event) => `${event.target.dataset.key} ${event.collapsed}`);

describe('a tree of items: roles', () => {
  itWith('devtools', 'is a tree with levels and states', async () => {
    const { tree } = await items('a(b,c-(d)),e', { attributes: 'multiple' });
    tree.selectedKeys = ['b'];
    row('e').disabled = row('c-').loading = true;
    await nextFrame();
    const nodes = await accessibilityTree();
    expect(nodes.filter(({ name }) => name === 'Files')).to.have.length(1);
    expect(nodes.find(({ role }) => role === 'tree')).to.include({
      name: 'Files',
      multiselectable: true,
    });
    const [a, b, c, e] = nodes
      .filter(({ role }) => role === 'treeitem')
      .sort((one, other) => one.name.localeCompare(other.name));
    expect(a).to.include({ name: 'a', level: 1, expanded: true, selected: false });
    expect(b).to.include({ name: 'b', level: 2, selected: true }).and.not.have.property('expanded');
    expect(c).to.include({ name: 'c-', level: 2, expanded: false, busy: 1 });
    expect(e).to.include({ name: 'e', level: 1, disabled: true });
  });

  itWith(
    'devtools',
    'offers buttons to fold and move only the row that has the focus',
    async () => {
      await items('a(b),c(d)', { inside: () => html`<span slot="end">2 kB</span>` });
      row('c').focus();
      await nextFrame();
      const nodes = await accessibilityTree();
      const buttons = nodes.filter(({ role }) => role === 'button').map(({ name }) => name);
      expect(buttons).to.have.members(['Collapse c', 'Move c']);
      expect(nodes.find((node) => node.focused && node.role === 'treeitem')).to.include({
        name: 'c',
        description: '2 kB',
      });
    },
  );

  it('passes axe', async () => {
    await items('drafts(menu,old-(poster),empty()),prices', {
      attributes: 'multiple',
      inside: () => html`<button slot="end">Remove</button>`,
    });
    await mouse.click(onRow('drafts'));
    await expect($('#tree')).to.be.accessible();
  });

  it('gives a branch its new levels after a move, and a leaf a chevron when it gets a list', async () => {
    await items('a(b),c(d)');
    await drag(onRow('c'), onRow('a'));
    expect(['c', 'd'].map((key) => row(key).getAttribute('aria-level'))).to.eql(['2', '3']);
    expect(getComputedStyle(part('b', 'toggle')).visibility).to.equal('hidden');
    row('b').append(document.createElement('cs-sortable'));
    await nextFrame();
    expect(row('b').getAttribute('aria-expanded')).to.equal('true');
    expect(getComputedStyle(part('b', 'toggle')).visibility).to.equal('visible');
  });

  it('is an ordinary row in a list outside the tree', async () => {
    await items('a,b', { around: (tree) => `${tree}<cs-sortable id="flat"></cs-sortable>` });
    $('#flat').append(row('b'));
    await nextFrame();
    expect([$('#flat').role, row('b').role, row('b').tabIndex]).to.eql(['list', 'listitem', 0]);
  });

  it('gets its roles, states and focus back after a morph has removed them', async () => {
    const { tree } = await items('a(b),c', { attributes: 'multiple' });
    await mouse.click(onRow('b'));
    const elements = [...tree.querySelectorAll('*')];
    const read = () =>
      elements.map(({ attributes }) =>
        Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
      );
    const before = read();
    for (const element of elements) {
      for (const name of element.getAttributeNames())
        if (!/^(id|data-key|label|expanded|data-cs-state)$/.test(name))
          element.removeAttribute(name);
    }
    await until(() => focusedKey() === 'b' && row('b').tabIndex === 0);
    await nextFrame();
    expect(read()).to.eql(before);
  });

  it('names the usual mistakes', async () => {
    const warnings = captureWarnings();
    await page(
      `<cs-tree><cs-sortable multiple><cs-tree-item>Drafts</cs-tree-item></cs-sortable></cs-tree>`,
    );
    expect(warnings.join()).to.contain('slot="label"').and.contain('put multiple on the <cs-tree>');
  });

  itWith('devtools', 'keeps lists and levels in a tree that starts with a <details>', async () => {
    const fold = (name, inner) =>
      `<details open><summary><cs-handle></cs-handle>${name}</summary><cs-sortable>${inner}</cs-sortable></details>`;
    await page(
      `<cs-tree><cs-sortable>${fold('a', fold('b', '<div>c</div>'))}</cs-sortable></cs-tree>`,
    );
    const nodes = await accessibilityTree();
    expect(nodes.filter(({ role }) => role === 'list')).to.have.length(3);
    expect(nodes.flatMap(({ role, level }) => (role === 'listitem' ? level : []))).to.have.members([
      1, 2, 3,
    ]);
    expect(nodes.filter(({ expanded }) => expanded)).to.have.length(2);
  });
});

describe('a tree of items: keys', () => {
  it('Tab leaves the tree from a row that has been moved out of a later folder', async () => {
    await items('a,b(c)', { around: between });
    await moveByKeys('c', 'Home');
    expect(await walk('Tab')).to.equal('after');
  });

  it('walks the rows that can be seen, and the selection follows', async () => {
    await items('a(b,c-(d)),e', { around: between });
    $('#before').focus();
    expect(
      await walk(
        'Tab',
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
        'ArrowUp',
        'Home',
        'End',
      ),
    ).to.equal('a b c- e e c- a e');
    expect(selected()).to.equal('e');
    expect(
      events('cs-select')
        .map(({ keys }) => keys.join())
        .join(' '),
    ).to.equal('b c- e c- a e');
  });

  for (const [dir, inwards, outwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`opens, enters, leaves and closes, ${dir}`, async () => {
      await items('a-(b),c', { attributes: `dir="${dir}"` });
      const heard = toggles();
      row('a-').focus();
      expect(
        await walk(inwards, inwards, inwards, outwards, outwards, outwards, 'ArrowDown'),
      ).to.equal('a- b b a- a- a- c');
      expect(heard).to.eql(['a- false', 'a- true']);
    });
  }

  it('is one Tab stop, with the controls of the current row after it', async () => {
    await items('a(b(c),d),e', {
      around: between,
      inside: (id) => html`<button slot="end" id="for-${id}">…</button>`,
    });
    $('#before').focus();
    expect(await walk('Tab', 'Tab', 'Tab', 'Shift+Tab')).to.equal('a for-a after a');
    await keyboard.press('ArrowDown', 'ArrowDown');
    expect(await walk('Tab', 'Shift+Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab')).to.equal(
      'for-c c before c for-c after c',
    );
  });

  it('has a Tab stop after its row is hidden or removed, and none when it is empty', async () => {
    const app = await items('a,b(c)', { around: between });
    await mouse.click(onRow('c'));
    row('b').expanded = false;
    await nextFrame();
    expect(focusedKey()).to.equal('b');
    expect(await walk('Tab', 'Shift+Tab')).to.equal('after b');
    app.draw([{ id: 'a' }]);
    $('#before').focus();
    expect(await walk('Tab', 'Tab')).to.equal('a after');
    app.draw([]);
    expect(await walk('Shift+Tab')).to.equal('before');
  });

  it('scrolls to the line of an open folder whose children are in view', async () => {
    await items('a(b,c,d,e,f,g)', { styles: 'cs-tree { height: 100px; overflow: auto }' });
    row('g').focus();
    await keyboard.press('Home');
    expect($('#tree').scrollTop).to.equal(0);
  });

  it('finds a row by its first letters, and a space inside a name picks nothing up', async () => {
    await items('menu,Map(my_notes,my_list),other-(mud)');
    row('menu').focus();
    expect(await walk('m', 'm', 'm', 'm')).to.equal('Map my_notes my_list menu');
    await keyboard.press('Home', 'm', 'y', 'Space', 'l');
    expect([focusedKey(), selected(), events('cs-dragstart').length]).to.eql([
      'my_list',
      'my_list',
      0,
    ]);
    await keyboard.press('Space');
    expect(events('cs-dragstart')).to.have.length(1);
  });

  it('opens all the siblings with *', async () => {
    await items('a-(b-(c)),d,e-(f)');
    const heard = toggles();
    row('d').focus();
    await keyboard.type('*');
    expect(heard).to.eql(['a- false', 'e- false']);
  });

  it('activates with Enter or a double click, which also folds unless it is cancelled', async () => {
    const { tree } = await items('a(b)');
    const heard = listen('cs-activate', ({ key }) => key);
    row('b').focus();
    await keyboard.press('Enter', 'ArrowUp', 'Enter');
    expect([heard.join(), row('a').expanded, events('cs-dragstart').length]).to.eql([
      'b,a',
      false,
      0,
    ]);
    tree.addEventListener('cs-activate', (event) => event.preventDefault(), { once: true });
    await keyboard.press('Enter');
    expect(row('a').expanded).to.equal(false);
    await mouse.doubleClick(onRow('a'));
    expect([heard.join(), row('a').expanded]).to.eql(['b,a,a,a', true]);
  });

  it('follows a link in the label', async () => {
    await items('a,b', { inside: (id) => html`<a slot="label" href="#${id}">Page ${id}</a>` });
    const heard = listen('click', (event) => (event.preventDefault(), event.target.hash));
    row('a').focus();
    await keyboard.press('ArrowDown', 'Enter');
    expect(heard).to.eql(['#b']);
  });

  it('renames with F2, and gives the focus back to the row', async () => {
    await items('a(b)', {
      inside: (id) =>
        html`<cs-editable
          slot="label"
          label="Name"
          value="Old ${id}"
          select-on-edit
        ></cs-editable>`,
    });
    const heard = listen('cs-activate', ({ key }) => key);
    await mouse.click(at(row('b').querySelector('cs-editable'), 0.05));
    expect([selected(), focused()]).to.eql(['b', row('b')]);
    await keyboard.press('F2');
    await keyboard.type('New name');
    await keyboard.press('Enter');
    await until(() => focused() === row('b'));
    expect(row('b').ariaLabel).to.equal('New name');
    await keyboard.press('F2', 'x', 'Escape');
    await until(() => focused() === row('b'));
    expect([row('b').ariaLabel, heard.length]).to.eql(['New name', 0]);
    expect(await walk('ArrowUp')).to.equal('a');
  });
});

describe('a tree of items: each input selects, folds and moves', () => {
  it('mouse', async () => {
    const app = await items('a(b),c');
    await mouse.click(onRow('b', 0.5, 0.02));
    await mouse.click(part('a', 'toggle'));
    expect([app.tree.selectedKeys, row('a').expanded]).to.eql([['b'], false]);
    await drag(onRow('c'), onRow('a', 0.1));
    expect(app.outline()).to.equal('c,a(b)');
  });

  it('keyboard', async () => {
    const app = await items('a(b),c');
    await moveByKeys('c', 'ArrowUp');
    expect([app.outline(), focusedKey()]).to.eql(['a(c,b)', 'c']);
    expect(await walk('ArrowDown')).to.equal('b');
  });

  it('plain clicks', async () => {
    const app = await items('a(b),c');
    await hover(onRow('c'));
    await mouse.click(part('c', 'grip'));
    await mouse.click(onRow('a'));
    await ended();
    expect([app.outline(), selected()]).to.eql(['a(b,c)', '']);
  });

  itWith('touch', 'touch', async () => {
    const app = await items('a(b),c,d', { attributes: 'multiple hold-time="0"' });
    await touch.tap(onRow('b'));
    await touch.tap(onRow('d'));
    await until(() => selected() === 'b,d');
    await touch.start(onRow('d'));
    await until(() => events('cs-dragstart').length);
    await touch.move(onRow('c'), onRow('c', 0.1));
    await nextFrame();
    await touch.end();
    await ended();
    expect(app.outline()).to.equal('a(),b,d,c');
    await touch.tap(part('a', 'toggle'));
    await until(() => !row('a').expanded);
  });

  it('opens under a resting drag', async () => {
    await items('a-(b),c');
    const heard = toggles();
    await grab(onRow('c'));
    await hover(onRow('a-'));
    await until(() => row('a-').expanded);
    await release();
    expect(heard).to.eql(['a- false']);
  });
});

describe('a tree of items: disabled', () => {
  it('an item can be reached, and nothing else', async () => {
    const app = await items('a,b-(c)');
    const heard = listen('cs-activate', ({ key }) => key);
    row('b-').disabled = true;
    await mouse.click(onRow('b-'));
    await mouse.click(part('b-', 'toggle'));
    await keyboard.press('Enter', 'ArrowRight', 'Space');
    expect([focusedKey(), row('b-').expanded, heard, events()]).to.eql(['b-', false, [], []]);
    await drag(onRow('a'), onRow('b-', 0.6));
    expect(app.outline()).to.equal('b-(c),a');
  });

  it('a tree can be read and opened, until it is enabled', async () => {
    const app = await items('a-(b),c', { attributes: 'disabled' });
    // WebKitGTK would count a click where the last test clicked as the second of a double click.
    await mouse.click(onRow('a-', 0.5, 0.8));
    expect(await walk('ArrowRight', 'ArrowDown', 'Space')).to.equal('a- b b');
    expect(events()).to.eql([]);
    expect(getComputedStyle(part('b', 'grip')).visibility).to.equal('hidden');
    app.tree.disabled = false;
    await moveByKeys('b', 'End');
    expect(app.outline()).to.equal('a-(),c,b');
  });

  it('a tree cancels its drag', async () => {
    const app = await items('a,b');
    row('a').focus();
    await keyboard.press('Space', 'ArrowDown');
    app.tree.disabled = true;
    expect((await ended()).effect).to.equal('none');
  });
});

describe('a tree in a form', () => {
  const inForm = (text) =>
    items(text, {
      attributes: 'name="files"',
      around: (tree) => `<form><fieldset>${tree}</fieldset></form>`,
    });
  const submitted = () => new FormData($('form')).get('files');

  it('submits JSON, unless it or its fieldset is disabled', async () => {
    const { tree } = await inForm('a-(b,c()),d');
    expect(JSON.parse(submitted())).to.eql([
      { key: 'a-', children: [{ key: 'b' }, { key: 'c', children: [] }] },
      { key: 'd' },
    ]);
    for (const element of [tree, $('fieldset')]) {
      element.disabled = true;
      expect(submitted()).to.equal(null);
      element.disabled = false;
    }
  });

  it('is reset, also after a parent and its child have changed places', async () => {
    const app = await inForm('x(a(b(c)))');
    const original = submitted();
    await drag(onRow('b'), onRow('x', 0.1));
    await drag(onRow('a'), onRow('b'));
    expect(app.outline()).to.equal('b(c,a()),x()');
    expect(submitted()).not.to.equal(original);
    $('form').reset();
    expect(submitted()).to.equal(original);
  });
});

describe('a tree of items: layout', () => {
  it("keeps its spacing under the page's reset", async () => {
    const inside = () => html`<b slot="start">+</b>`;
    await items('a(b)', { inside, styles: '* { margin: 0; padding: 0 }' });
    expect(getComputedStyle(row('b').querySelector('b')).marginLeft).not.to.equal('0px');
    expect(rect(row('b')).x).to.be.above(rect(row('a')).x);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`indents the labels, and every line spans the tree, ${dir}`, async () => {
      await items('a(b(c))', {
        attributes: `dir="${dir}"`,
        styles: 'cs-tree { --cs-tree-indent: 30px }',
      });
      for (const key of 'abc') expectNear(rect(part(key, 'row')), rect($('#top')), ['x', 'width']);
      expect(rect(part('a', 'label')).width - rect(part('c', 'label')).width).to.equal(60);
    });

    for (const [input, pickUp] of [
      ['mouse', () => grab(onRow('deep'))],
      ['keys', () => holdByKeys('deep', 'ArrowDown')],
    ]) {
      it(`shows the whole line of a nested item in its preview, by ${input}, ${dir}`, async () => {
        await items('a(b(c(deep))),d', { attributes: `dir="${dir}"` });
        await pickUp();
        const preview = await until(() => lifted()[0]);
        await settled();
        const line = preview.shadowRoot.querySelector('[part=row]');
        expectNear(rect(line), rect(preview), ['x', 'width']);
      });
    }
  }
});
