import { html } from 'lit';
import { card, keyFor, scoped } from './drag-samples.js';

/** Each of these is a `<cs-sortable>` with an attribute or two. Open its code to copy it. */
export default {
  title: 'Drag and drop/Options',
};

const STOCK = [
  ['Cotton rag', 120],
  ['Kraft', 800],
  ['Bristol board', 64],
  ['Vellum', 310],
];

/**
 * With `indicator="line"` the rows hold still, and a line marks the place. `data-pinned` keeps the
 * heading row first, and `data-pinned="end"` keeps the form last.
 */
export const Table = {
  name: 'Table with a drop line',
  render: () => html`
    ${scoped(`
      form { max-width: 30rem; }
      table { width: 100%; table-layout: fixed; border-collapse: collapse; }
      th, td { padding: 8px 4px; border-bottom: 1px solid #8884; text-align: start; overflow-wrap: anywhere; }
      th { font-size: 0.875em; }
      tr > :first-child { width: 24px; }
      tr > :nth-child(3) { width: 4.5rem; text-align: end; font-variant-numeric: tabular-nums; }
      tr > :last-child { width: 3.5rem; text-align: end; }
      [data-pinned='end'] td { border: 0; }
      input { box-sizing: border-box; width: 100%; padding-inline: 8px; text-align: inherit; }`)}
    <form id="stock">
      <cs-sortable container="tbody" indicator="line" label="Stock">
        <table>
          <tbody>
            <tr data-pinned>
              <td></td>
              <th scope="col">Paper</th>
              <th scope="col">Sheets</th>
              <td></td>
            </tr>
            ${STOCK.map(
              ([name, sheets]) =>
                html`<tr data-label=${name}>
                  <td><cs-handle></cs-handle></td>
                  <td>${name}</td>
                  <td>${sheets}</td>
                  <td></td>
                </tr>`,
            )}
            <tr data-pinned="end" data-label="New row">
              <td></td>
              <td>
                <input name="paper" aria-label="New paper" placeholder="New paper" required />
              </td>
              <td>
                <input
                  name="sheets"
                  aria-label="Sheets"
                  type="number"
                  min="0"
                  value="100"
                  required
                />
              </td>
              <td><button>Add</button></td>
            </tr>
          </tbody>
        </table>
      </cs-sortable>
    </form>
    <script>
      document.querySelector('#stock').addEventListener('submit', (event) => {
        event.preventDefault();
        const form = event.target;
        const { paper, sheets } = form.elements;
        const row = document.createElement('tr');
        row.dataset.label = paper.value;
        for (const content of [document.createElement('cs-handle'), paper.value, sheets.value, ''])
          row.insertCell().append(content);
        form.querySelector('[data-pinned="end"]').before(row);
        paper.value = '';
        paper.focus();
      });
    </script>
  `,
};

const PAGES = {
  Brief: 'Eighty menus for the harbour café, folded once.',
  Paper: 'Cotton rag, 300 g, with a deckle on the long edge.',
  Ink: 'Two colours: deep teal and warm grey.',
  Proofs: 'The second proof is approved.',
};

/**
 * `constrain="axis"` keeps a tab on the strip wherever the pointer goes. `data-drag` lets a button
 * drag its item, and a click still chooses it. By keyboard, Space on the item around a button picks it up.
 */
export const TabStrip = {
  name: 'Tab strip',
  render: () => html`
    ${scoped(`
      #job { max-width: 30rem; }
      cs-sortable { display: flex; gap: 4px; padding: 4px; overflow-x: auto; border-radius: 12px; background: #8882; }
      cs-sortable > div { flex: 1; border-radius: 8px; }
      button { width: 100%; padding: 6px 8px; border: 0; border-radius: 8px; background: light-dark(#efefef, #26272b); }
      button[aria-current='true'] { background: light-dark(#fff, #444752); color: light-dark(#3558d6, #c3d0ff); box-shadow: 0 1px 3px #0003; }
      p { margin: 16px 12px; }`)}
    <div id="job">
      <cs-sortable constrain="axis" label="Pages of the job">
        ${Object.keys(PAGES).map(
          (name, index) =>
            html`<div data-key=${keyFor(name)}>
              <button data-drag aria-current=${index === 0}>${name}</button>
            </div>`,
        )}
      </cs-sortable>
      ${Object.entries(PAGES).map(
        ([name, text], index) =>
          html`<p data-page=${keyFor(name)} ?hidden=${index > 0}>${text}</p>`,
      )}
    </div>
    <script>
      document.querySelector('#job').addEventListener('click', ({ target, currentTarget }) => {
        if (!target.matches('button')) return;
        for (const button of currentTarget.querySelectorAll('button'))
          button.setAttribute('aria-current', button === target);
        for (const page of currentTarget.querySelectorAll('[data-page]'))
          page.hidden = page.dataset.page !== target.parentElement.dataset.key;
      });
    </script>
  `,
};

const TABLES = {
  'Pond table': { Otter: 60, Heron: 240, Frog: 140, Newt: 20 },
  'Oak table': { Badger: 290, Owl: 90, Fox: 40, Hare: 190 },
};

/** With `swap`, a guest trades seats with the one that it is dropped on, so each table always has four. */
export const SeatingPlan = {
  name: 'Seating plan',
  render: () => html`
    ${scoped(`
      .room { display: flex; flex-wrap: wrap; gap: 40px 48px; }
      section { position: relative; width: 15rem; }
      h3 {
        position: absolute; inset: 56px 0; display: grid; place-content: center; margin: 0;
        border: 1px solid #8884; border-radius: 40px; background: #8882; font-size: 1em;
      }
      cs-sortable { display: grid; grid-template: 48px 48px / 1fr 1fr; gap: 96px 16px; padding-inline: 24px; }
      .guest {
        display: grid; place-content: center; border-radius: 24px; font-weight: 500; cursor: grab;
        background: light-dark(oklch(91% 0.07 var(--hue)), oklch(38% 0.07 var(--hue)));
      }`)}
    <div class="room">
      ${Object.entries(TABLES).map(
        ([table, guests]) => html`
          <section>
            <h3>${table}</h3>
            <cs-sortable swap type="guest" label=${table}>
              ${Object.entries(guests).map(
                ([name, hue]) =>
                  html`<div class="guest" data-key=${keyFor(name)} style="--hue: ${hue}">
                    ${name}
                  </div>`,
              )}
            </cs-sortable>
          </section>
        `,
      )}
    </div>
  `,
};

const landscape = (sky, sun, hills, x) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9H0" fill="${sky}"/><circle cx="${x}" cy="${2.5 + Math.abs(x - 4.5)}" r="1.2" fill="${sun}"/><path d="M0 6Q2 4 5 6T9 5V9H0" fill="${hills}" opacity=".6"/><path d="M0 8Q4 5 9 8V9H0" fill="${hills}"/></svg>`,
  )}`;

const PICTURES = {
  Dawn: landscape('#fbd9c4', '#f58f6b', '#7d6b9e', 2),
  Morning: landscape('#cdebf2', '#ffd76b', '#4f9d7a', 3.3),
  Noon: landscape('#8ecbf5', '#fff6c9', '#5c9a3f', 4.5),
  Dusk: landscape('#e98f73', '#ffe0a3', '#5d3a66', 7),
  Night: landscape('#27325e', '#e8ecff', '#121833', 5.5),
};

/**
 * With `accept="files"`, pictures from your desktop drop between the others. The pinned tile calls
 * `showPicker()`, and the chosen files arrive in the same `cs-drop`. Nothing is uploaded.
 */
export const Gallery = {
  render: () => html`
    ${scoped(`
      cs-sortable { display: grid; gap: 12px; grid-template-columns: repeat(auto-fill, minmax(5.25rem, 1fr)); max-width: 26rem; }
      cs-sortable > div { aspect-ratio: 1; border-radius: 12px; }
      img, button { display: block; width: 100%; aspect-ratio: 1; border-radius: inherit; }
      img { object-fit: cover; cursor: grab; }
      button { border: 1px dashed #888; background: #8881; }`)}
    <cs-sortable id="album" accept="files" picker-accept="image/*" label="Pictures">
      ${Object.entries(PICTURES).map(
        ([name, src]) => html`<div data-label=${name}><img alt=${name} src=${src} /></div>`,
      )}
      <div data-pinned="end"><button>Add pictures</button></div>
    </cs-sortable>
    <p id="album-status" role="status"></p>
    <script>
      {
        const gallery = document.querySelector('#album');
        const status = document.querySelector('#album-status');

        const makeTile = (file) => {
          const tile = document.createElement('div');
          tile.dataset.label = file.name;
          tile.append(
            Object.assign(new Image(), { alt: file.name, src: URL.createObjectURL(file) }),
          );
          return tile;
        };

        gallery.querySelector('button').addEventListener('click', () => gallery.showPicker());
        gallery.addEventListener('cs-drop', ({ files, to }) => {
          // The list moves its own pictures, and then there are no files.
          if (!files.length) return;
          const pictures = files.filter(({ type }) => type.startsWith('image/'));
          const others = files.filter((file) => !pictures.includes(file)).map(({ name }) => name);
          gallery.children[to].before(...pictures.map(makeTile));
          status.textContent = others.length ? 'Not a picture: ' + others.join(', ') : '';
        });
      }
    </script>
  `,
};

const COLUMNS = {
  'To do': ['Proof the menu', 'Order the card stock', 'Book the courier'],
  Printing: ['Concert posters'],
  Done: ['Jam labels', 'Shop sign'],
};

/** `cs-dragover` opens a closed column. When the drag ends, those that it only passed through close again. */
export const OpeningColumns = {
  name: 'Columns that open',
  render: () => html`
    ${scoped(`
      #jobs-board { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(12rem, 100%), 1fr)); gap: 8px; align-items: start; max-width: 48rem; }
      section { position: relative; border-radius: 16px; background: #8882; }
      button { display: flex; gap: 10px; align-items: center; width: 100%; height: 48px; padding: 0 16px; border: 0; border-radius: 16px; background: none; font-weight: 600; }
      button::before { content: ''; padding: 3px; border: solid; border-width: 0 2px 2px 0; rotate: 45deg; }
      [aria-expanded='true']::before { rotate: 225deg; }
      cs-sortable { display: grid; gap: 8px; align-content: start; min-height: 4rem; padding: 0 8px 8px; border-radius: 16px; }
      /* A closed list lies over its button. It takes the pointer only during a drag. */
      [aria-expanded='false'] + cs-sortable:not(:state(accepting), :state(over)) { pointer-events: none; }
      [aria-expanded='false'] + cs-sortable { position: absolute; inset: 0; min-height: 0; }
      [aria-expanded='false'] + cs-sortable > cs-card { display: none; }`)}
    <div id="jobs-board">
      ${Object.entries(COLUMNS).map(
        ([name, jobs], index) => html`
          <section>
            <button aria-expanded=${index === 0}>${name}</button>
            <cs-sortable type="print-job" label=${name}>${jobs.map(card)}</cs-sortable>
          </section>
        `,
      )}
    </div>
    <script>
      {
        const board = document.querySelector('#jobs-board');
        const isOpen = (button) => button.getAttribute('aria-expanded') === 'true';
        const setOpen = (button, open) => button.setAttribute('aria-expanded', open);
        const openedByDrag = new Set();

        board.addEventListener('click', ({ target }) => {
          if (target.matches('button')) setOpen(target, !isOpen(target));
        });
        board.addEventListener('cs-dragover', ({ destination }) => {
          const button = destination.previousElementSibling;
          if (!isOpen(button)) openedByDrag.add(button);
          setOpen(button, true);
        });
        board.addEventListener('cs-drop', ({ destination }) => {
          openedByDrag.delete(destination.previousElementSibling);
        });
        board.addEventListener('cs-dragend', () => {
          for (const button of openedByDrag) setOpen(button, false);
          openedByDrag.clear();
        });
      }
    </script>
  `,
};
