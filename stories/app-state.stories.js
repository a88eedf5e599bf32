import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyDrop } from '../src/index.ts';
import { showsCode } from './drag-samples.js';

export default {
  title: 'Drag and drop/With app state',
  parameters: showsCode,
};

/** A `controlled` list never touches its items. Apply `cs-drop` to your data, and render. */
export const Controlled = {
  render: () => {
    const root = document.createElement('div');
    const lists = { Shelf: ['Laid', 'Kraft', 'Vellum'], Basket: ['Cotton rag'] };

    function onDrop(event) {
      const [from, to] = [event.source.label, event.destination.label];
      [lists[from], lists[to]] = applyDrop(lists[from], lists[to], event);
      draw();
    }
    const card = (name) =>
      html`<cs-card data-key=${name}><cs-handle></cs-handle> ${name}</cs-card>`;
    const list = ([label, names]) => html`
      <cs-sortable
        controlled
        type="paper"
        label=${label}
        @cs-drop=${onDrop}
        style="display: grid; gap: 8px; align-content: start; flex: 0 1 16rem"
      >
        ${repeat(names, String, card)}
        <span slot="empty">Empty</span>
      </cs-sortable>
    `;
    const draw = () =>
      render(
        html`<div style="display: flex; gap: 24px">${Object.entries(lists).map(list)}</div>
          <p>${JSON.stringify(lists)}</p>`,
        root,
      );

    draw();
    return root;
  },
};

/** `waitUntil` holds the item where it was dropped. This server is slow, and refuses a new first item. */
export const WaitForAServer = {
  render: () => {
    const save = ({ to }) =>
      new Promise((resolve, reject) => setTimeout(to ? resolve : reject, 1200));
    return html`
      <cs-sortable
        label="Queue"
        @cs-drop=${(event) => event.waitUntil(save(event))}
        style="display: grid; gap: 8px; max-width: 24rem"
      >
        <cs-card><cs-handle></cs-handle> Menus</cs-card>
        <cs-card><cs-handle></cs-handle> Posters</cs-card>
        <cs-card><cs-handle></cs-handle> Tickets</cs-card>
      </cs-sortable>
    `;
  },
};

/** Give the list `virtualKeys`, and `from`, `to` and `before` are those of your data. */
export const HundredThousandRows = {
  name: '100,000 rows',
  render: () => {
    const root = document.createElement('div');
    const renderItem = (key) => html`
      <div data-key=${key} style="width: 100%; padding: 4px 8px">
        <cs-card><cs-handle></cs-handle> ${key}</cs-card>
      </div>
    `;
    const draw = (keys) =>
      render(
        html`
          <cs-sortable
            label="Sheets"
            container=".rows"
            .virtualKeys=${keys}
            @cs-drop=${(event) => draw(applyDrop(keys, event))}
            style="max-width: 24rem"
          >
            <div class="rows" style="height: 24rem">
              ${virtualize({ scroller: true, items: keys, keyFunction: String, renderItem })}
            </div>
          </cs-sortable>
        `,
        root,
      );

    draw(Array.from({ length: 100_000 }, (_, index) => `Sheet ${index + 1}`));
    return root;
  },
};
