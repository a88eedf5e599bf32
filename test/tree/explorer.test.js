// The file explorer of the stories.
import { expect } from '@open-wc/testing';
import '../../stories/explorer/file-explorer.js';
import { devtools, itWith } from '../helpers/browser.js';
import { $, deepQueryAll, drag, focused, page } from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { clickWith } from './item-helpers.js';

const nameOf = (item) => item.querySelector('cs-editable').value;
const item = (name) => deepQueryAll('cs-tree-item').find((each) => nameOf(each) === name);
const part = (name, partName = 'row') => item(name).shadowRoot.querySelector(`[part=${partName}]`);
const inside = (name) => [...item(name).querySelector('cs-sortable').children].map(nameOf).join();

beforeEach(() => page('<file-explorer></file-explorer>'));

it('loads a folder late, moves a selection from two folders, and undoes that alone', async () => {
  await mouse.click(part('Approved', 'toggle'));
  await until(() => item('labels.pdf'));
  await mouse.click(part('labels.pdf'));
  await clickWith('Control', part('prices.csv'));
  await drag(part('prices.csv'), part('Drafts'));
  expect(inside('Drafts')).to.equal('Photos,menu.pdf,poster.png,labels.pdf,prices.csv');
  expect(deepQueryAll('[aria-selected=true]').map(nameOf)).to.eql(['labels.pdf', 'prices.csv']);
  await keyboard.press('Control+z');
  await until(() => inside('Approved') === 'labels.pdf,tickets.pdf');
  expect(nameOf(focused())).to.equal('labels.pdf');
  await expect($('file-explorer')).to.be.accessible();
});

it('keeps a row that is dropped into a folder before that has loaded', async () => {
  item('prices.csv').focus();
  await keyboard.press('Space', 'ArrowRight', 'Space');
  await until(() => inside('Approved') === 'prices.csv');
  item('Approved').focus();
  await keyboard.press('*');
  await until(() => inside('Approved') === 'labels.pdf,tickets.pdf,prices.csv');
});

it('renames with F2, and a row is found by the name that it has after an undo', async () => {
  await mouse.click(part('notes.txt'));
  await keyboard.press('F2');
  await keyboard.type('ideas.txt');
  await keyboard.press('Enter');
  await until(() => focused() === item('ideas.txt'));
  await keyboard.press('Home', 'Control+z', 'n');
  expect(focused()).to.equal(item('notes.txt'));
});

itWith('devtools', 'takes files from the desktop into a folder', async () => {
  const data = { items: [], files: ['LICENSE', 'package.json'], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools('Input.dispatchDragEvent', { type, ...at(part('Drafts')), data });
  await until(() => inside('Drafts') === 'Photos,menu.pdf,poster.png,LICENSE,package.json');
});
