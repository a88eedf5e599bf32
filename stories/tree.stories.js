import { html, nothing } from 'lit';
import './app-state/book-outline.js';
import outlineSource from './app-state/book-outline.js?raw';
import { keyFor, scoped, showing } from './drag-samples.js';
import './explorer/file-explorer.js';
import explorerSource from './explorer/file-explorer.js?raw';

export default {
  title: 'Drag and drop/Tree',
  component: 'cs-tree',
};

const NARROW = 'max-width: 24rem';

/** Each name in `outline` becomes an item. Its value, if it has one, becomes the item's list. */
const list = (outline) => html`
  <cs-sortable>
    ${Object.entries(outline).map(
      ([name, children]) => html`
        <cs-tree-item data-key=${keyFor(name)} label=${name} ?expanded=${children}
          >${children && list(children)}</cs-tree-item
        >
      `,
    )}
  </cs-sortable>
`;

/**
 * Drop a row on the middle of a folder to put it inside, or near the top or bottom of a row to put it
 * before or after. Ctrl and Shift select several rows. By keyboard, press Space and use the arrow keys.
 */
export const Basic = {
  args: { label: 'Files', multiple: true, disabled: false },
  render: ({ label, multiple, disabled, maxDepth }) => html`
    <cs-tree
      label=${label}
      ?multiple=${multiple}
      ?disabled=${disabled}
      max-depth=${maxDepth ?? nothing}
      style=${NARROW}
    >
      <cs-sortable>
        <cs-tree-item data-key="drafts" label="Drafts" expanded>
          <cs-sortable>
            <cs-tree-item data-key="menu" label="menu.pdf"></cs-tree-item>
            <cs-tree-item data-key="poster" label="poster.pdf"></cs-tree-item>
          </cs-sortable>
        </cs-tree-item>
        <cs-tree-item data-key="approved" label="Approved">
          <cs-sortable>
            <cs-tree-item data-key="tickets" label="tickets.pdf"></cs-tree-item>
          </cs-sortable>
        </cs-tree-item>
        <cs-tree-item data-key="prices" label="prices.csv"></cs-tree-item>
      </cs-sortable>
    </cs-tree>
  `,
};

/** Open “Approved” to load it, rename a row with F2, drop files from your desktop, and undo with Ctrl+Z. */
export const FileExplorer = {
  name: 'A file explorer',
  parameters: showing(explorerSource),
  render: () => html`<file-explorer></file-explorer>`,
};

/** This menu may have two levels. “Contact” can go inside another row, but “Shop” cannot, because its own rows count too. */
export const MaxDepth = {
  name: 'Limit the depth',
  render: () => html`
    <cs-tree label="Site menu" max-depth="2" style=${NARROW}>
      ${list({ Shop: { Cards: null, Notebooks: null }, Workshops: { Letterpress: null }, Contact: null })}
    </cs-tree>
  `,
};

/** A folder fetches its children when it opens, whether by a click, a key or a drag that rests on it. */
export const LoadChildren = {
  name: 'Load children on demand',
  render: () => html`
    <cs-tree id="archive" label="Archive" style=${NARROW}>
      <cs-sortable>
        <cs-tree-item data-key="poster" label="new-poster.pdf"></cs-tree-item>
        <cs-tree-item data-key="spring" label="Spring"><cs-sortable></cs-sortable></cs-tree-item>
        <cs-tree-item data-key="summer" label="Summer"><cs-sortable></cs-sortable></cs-tree-item>
      </cs-sortable>
    </cs-tree>
    <script>
      {
        // This stands in for a request to your server.
        const fetchNames = async (folder) => {
          await new Promise((resolve) => setTimeout(resolve, 400));
          return ['menu', 'tickets'].map((name) => folder + '-' + name + '.pdf');
        };

        const makeItem = (name) => {
          const item = document.createElement('cs-tree-item');
          item.label = item.dataset.key = name;
          return item;
        };

        const requested = new WeakSet();
        document.querySelector('#archive').addEventListener('cs-toggle', async ({ target }) => {
          if (requested.has(target)) return;
          requested.add(target);
          target.loading = true;
          const names = await fetchNames(target.dataset.key);
          target.querySelector('cs-sortable').prepend(...names.map(makeItem));
          target.loading = false;
        });
      }
    </script>
  `,
};

/** Give the tree your nested array as `data`. A drop fires `cs-data-change` with the new array, and you render it. */
export const Controlled = {
  parameters: showing(outlineSource),
  render: () => html`<book-outline></book-outline>`,
};

/** The indent, the chevrons and the Left and Right keys follow the text's direction. */
export const RightToLeft = {
  name: 'Right to left',
  render: () => html`
    <div dir="rtl" lang="ar">
      <cs-tree label="الفصول" style=${NARROW}>
        ${list({ الورق: { الألياف: null, الأوزان: null }, الحبر: { الأصباغ: null }, التجليد: null })}
      </cs-tree>
    </div>
  `,
};

const ROWS = 'cs-tree { max-width: 24rem; } .row { padding-inline: 4px; }';

const leaf = (name) =>
  html`<div class="row" data-key=${keyFor(name)}><cs-handle></cs-handle> ${name}</div>`;

const FOLDERS = `${ROWS}
  .folder { position: relative; }
  .folder > cs-handle { position: absolute; inset-block-start: 0; inset-inline-start: 4px; }
  summary { margin-inline-start: 28px; padding: 4px; line-height: 24px; border-radius: 6px; font-weight: 600; cursor: pointer; }`;

const folder = (name, { isOpen = false, files = [] } = {}) => html`
  <div class="folder" data-key=${keyFor(name)} data-label=${name}>
    <cs-handle></cs-handle>
    <details ?open=${isOpen}>
      <summary>${name}</summary>
      <cs-sortable>${files.map(leaf)}</cs-sortable>
    </details>
  </div>
`;

/** A row can be any element. Rest a drag on a closed `<details>` and it opens. The files have no list inside, so nothing can go into them. */
export const Folders = {
  name: 'Your own rows, with details',
  render: () => html`
    ${scoped(FOLDERS)}
    <cs-tree label="Files">
      <cs-sortable>
        ${folder('Drafts', { isOpen: true, files: ['menu.pdf', 'poster.pdf'] })}
        ${folder('Approved', { files: ['labels.pdf', 'tickets.pdf'] })} ${leaf('price-list.csv')}
      </cs-sortable>
    </cs-tree>
  `,
};

const section = (name, steps, isCollapsed) => html`
  <cs-card collapsible ?collapsed=${isCollapsed} data-key=${keyFor(name)} data-label=${name}>
    <span slot="header">${name}</span>
    <cs-handle slot="actions"></cs-handle>
    <cs-sortable>${steps.map(leaf)}</cs-sortable>
  </cs-card>
`;

/** A collapsible card opens under a drag too. Cards show their own nesting, so `--cs-tree-indent` is 0 here. */
export const Cards = {
  name: 'Your own rows, as cards',
  render: () => html`
    ${scoped(`${ROWS}
      cs-tree { --cs-tree-indent: 0px; --cs-card-padding: 8px 12px; }
      cs-sortable { display: grid; gap: 4px; }
      cs-tree > cs-sortable { gap: 8px; }`)}
    <cs-tree label="Making a notebook" max-depth="3">
      <cs-sortable>
        ${section('Prepare', ['Cut the sheets', 'Fold the sections'], false)}
        ${section('Sew', ['Pierce the folds', 'Wax the thread'], true)}
        ${section('Finish', ['Trim the edges'], true)}
      </cs-sortable>
    </cs-tree>
  `,
};
