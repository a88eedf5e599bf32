import { html } from 'lit';
import { card, scoped, STACK } from './drag-samples.js';

export default {
  title: 'Drag and drop/Draggable',
  component: 'cs-draggable',
};

/** The list gets a copy of the `<template>`, at the position where you drop it. */
export const Draggable = {
  args: { type: 'note', label: 'New note', disabled: false },
  render: ({ type, label, disabled }) => html`
    ${scoped(STACK)}
    <cs-draggable
      type=${type}
      label=${label}
      ?disabled=${disabled}
      style="width: fit-content; margin-bottom: 24px"
    >
      <cs-card variant="filled">+ New note</cs-card>
      <template
        ><cs-card data-key="note"><cs-handle></cs-handle> A new note</cs-card></template
      >
    </cs-draggable>
    <cs-sortable accept="note" label="Notes"
      >${['Order ink', 'Oil the press'].map(card)}</cs-sortable
    >
  `,
};

/** `data` can be anything, and arrives in `cs-drop`. */
export const WithData = {
  name: 'With data',
  render: () => html`
    <div id="inks" style="display: flex; gap: 8px; margin-bottom: 16px">
      <cs-draggable type="ink"><cs-card>Sepia</cs-card></cs-draggable>
      <cs-draggable type="ink"><cs-card>Indigo</cs-card></cs-draggable>
    </div>
    <cs-drop-zone id="canvas" accept="ink" label="Canvas" style="max-width: 24rem"
      >Drop an ink here</cs-drop-zone
    >
    <script>
      {
        const [sepia, indigo] = document.querySelector('#inks').children;
        sepia.data = { name: 'Sepia', colour: 'light-dark(#f3e2c7, #4a3a22)' };
        indigo.data = { name: 'Indigo', colour: 'light-dark(#d9defa, #2c3560)' };
        for (const ink of [sepia, indigo]) ink.style.setProperty('--cs-surface', ink.data.colour);

        document.querySelector('#canvas').addEventListener('cs-drop', ({ data, destination }) => {
          destination.style.background = data.colour;
          destination.textContent = data.name;
        });
      }
    </script>
  `,
};
