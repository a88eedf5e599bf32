import { html } from 'lit';
import { card, scoped, showsCode, STACK } from './drag-samples.js';

export default {
  title: 'Drag and drop/Draggable',
  component: 'cs-draggable',
};

/** The list gets a copy of the `<template>`, at the place that is pointed at. */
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
  parameters: showsCode,
  render: () => {
    function paint({ data, destination }) {
      destination.style.background = data.colour;
      destination.textContent = data.name;
    }
    const inks = [
      { name: 'Sepia', colour: 'light-dark(#f3e2c7, #4a3a22)' },
      { name: 'Indigo', colour: 'light-dark(#d9defa, #2c3560)' },
    ];
    return html`
      <div style="display: flex; gap: 8px; margin-bottom: 16px">
        ${inks.map((ink) => html`<cs-draggable type="ink" .data=${ink}><cs-card style="--cs-surface: ${ink.colour}">${ink.name}</cs-card></cs-draggable>`)}
      </div>
      <cs-drop-zone accept="ink" label="Canvas" @cs-drop=${paint} style="max-width: 24rem"
        >Drop an ink here</cs-drop-zone
      >
    `;
  },
};
