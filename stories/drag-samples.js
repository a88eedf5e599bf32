import { html } from 'lit';

export const TASKS = [
  'Write the brief',
  'Book the room',
  'Order the card stock',
  'Proof the menu',
  'Print the place cards',
];

export const keyFor = (text) => text.toLowerCase().replaceAll(/[^\p{L}\d]+/gu, '-');

export const card = (text) =>
  html`<cs-card data-key=${keyFor(text)}><cs-handle></cs-handle> ${text}</cs-card>`;

/** A story's own styles, which reach no other story on the same docs page. */
export const scoped = (rules) =>
  html`<style>
    ${`@scope { ${rules} }`}
  </style>`;

export const STACK =
  'cs-sortable { display: grid; gap: 8px; align-content: start; max-width: 24rem; }';

export const COLUMNS = `
  .columns { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr)); max-width: 48rem; }
  .columns h3 { margin: 0 0 8px; font-size: 1em; }
  .columns cs-sortable {
    display: grid; gap: 8px; align-content: start; min-height: 12rem; padding: 8px;
    border-radius: 16px; background: color-mix(in srgb, currentColor 5%, transparent);
  }`;

/** The parameters of a story whose code is a module, not its markup. */
export const showing = (code) => ({ docs: { source: { code, language: 'js' } } });
