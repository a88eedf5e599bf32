import { html, nothing } from 'lit';
import './app-state/book-outline.js';
import outlineSource from './app-state/book-outline.js?raw';
import { keyFor, scoped, showing } from './drag-samples.js';

export default {
  title: 'Drag and drop/Tree',
  component: 'cs-tree',
};

const ROWS = 'cs-tree { max-width: 24rem; } .row { padding-inline: 4px; }';

/** Each name in `outline` becomes a row, and its value becomes the row's list. */
const list = (outline) => html`
  <cs-sortable>
    ${Object.entries(outline).map(
      ([name, children]) => html`
        <div data-key=${keyFor(name)}>
          <div class="row"><cs-handle></cs-handle> ${name}</div>
          ${list(children)}
        </div>
      `,
    )}
  </cs-sortable>
`;

const leaf = (name) =>
  html`<div class="row" data-key=${keyFor(name)}><cs-handle></cs-handle> ${name}</div>`;

/**
 * Drop a row on the middle of another to put it inside, or near its top or bottom to put it before
 * or after. Or focus a handle, press Space, and use the four arrow keys.
 */
export const Basic = {
  args: { label: 'Chapters', maxDepth: 3 },
  render: ({ label, maxDepth }) => html`
    <cs-tree label=${label} max-depth=${maxDepth ?? nothing} style="max-width: 24rem">
      <cs-sortable>
        <div data-key="paper">
          <cs-handle></cs-handle> Paper
          <cs-sortable>
            <div data-key="fibres"><cs-handle></cs-handle> Fibres <cs-sortable></cs-sortable></div>
            <div data-key="weights">
              <cs-handle></cs-handle> Weights <cs-sortable></cs-sortable>
            </div>
          </cs-sortable>
        </div>
        <div data-key="ink"><cs-handle></cs-handle> Ink <cs-sortable></cs-sortable></div>
        <div data-key="binding"><cs-handle></cs-handle> Binding <cs-sortable></cs-sortable></div>
      </cs-sortable>
    </cs-tree>
  `,
};

/** This menu may have two levels. “Contact” can go inside another row, but “Shop” cannot, because its own rows count too. */
export const MaxDepth = {
  name: 'Limit the depth',
  render: () => html`
    ${scoped(ROWS)}
    <cs-tree label="Site menu" max-depth="2">
      ${list({ Shop: { Cards: {}, Notebooks: {} }, Workshops: { Letterpress: {} }, Contact: {} })}
    </cs-tree>
  `,
};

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

/** Rest a drag on a closed `<details>` and it opens. The files have no list inside, so nothing can go into them. */
export const Folders = {
  name: 'Rows that fold',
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
  name: 'Cards that fold',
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

/** `cs-dragover` names the list that would get the row, so you can fetch its children before the folder opens. */
export const LoadChildren = {
  name: 'Load children on demand',
  render: () => html`
    ${scoped(`${FOLDERS} [aria-busy='true'] > summary::after { content: ' Loading…'; font-weight: 400; }`)}
    <cs-tree id="archive" label="Archive">
      <cs-sortable>
        ${leaf('new-poster.pdf')} ${['Spring', 'Summer', 'Autumn'].map((name) => folder(name))}
      </cs-sortable>
    </cs-tree>
    <script>
      {
        // This stands in for a request to your server.
        const fetchNames = async (folder) => {
          await new Promise((resolve) => setTimeout(resolve, 400));
          return ['menu', 'tickets'].map((name) => folder + '-' + name + '.pdf');
        };

        const makeRow = (name) => {
          const row = document.createElement('div');
          row.className = 'row';
          row.dataset.key = name;
          row.append(document.createElement('cs-handle'), ' ' + name);
          return row;
        };

        const requested = new WeakSet();
        const load = async (details) => {
          if (!details || requested.has(details)) return;
          requested.add(details);
          details.setAttribute('aria-busy', 'true');
          const names = await fetchNames(details.parentElement.dataset.key);
          details.querySelector('cs-sortable').prepend(...names.map(makeRow));
          details.removeAttribute('aria-busy');
        };

        const tree = document.querySelector('#archive');
        tree.addEventListener('cs-dragover', (event) => load(event.destination.closest('details')));
        tree.addEventListener('toggle', (event) => load(event.target), { capture: true });
      }
    </script>
  `,
};

/** Give the tree your nested array as `data`. A drop fires `cs-data-change` with the new array, and you render it. */
export const Controlled = {
  parameters: showing(outlineSource),
  render: () => html`<book-outline></book-outline>`,
};

/** The indent, the line and the Left and Right keys follow the text's direction. */
export const RightToLeft = {
  name: 'Right to left',
  render: () => html`
    ${scoped(ROWS)}
    <div dir="rtl" lang="ar">
      <cs-tree label="الفصول">
        ${list({ الورق: { الألياف: {}, الأوزان: {} }, الحبر: {}, التجليد: {} })}
      </cs-tree>
    </div>
  `,
};
