import { html } from 'lit';
import { LocalStore, MemoryStore } from '../shared/store.ts';
import { sizeIn } from '../shared/story.js';
import { outlineFormat } from './model.ts';
import './outliner.ts';
import source from './outliner.ts?raw';
import { largeOutline } from './sample.ts';

/**
 * Cards within cards, in a `<cs-tree>` that is bound to the outline (`data`).
 *
 * - **Rearrange.** Drag a card by its handle: before, after or into another, down to five levels
 *   (`max-depth`). A folded card opens when the drag rests on it.
 * - **Edit.** Click a text to change it (`<cs-editable>`), and tick what is done (`<cs-checkbox>`).
 * - **Undo** any change with the buttons or Ctrl+Z, and redo it with Ctrl+Shift+Z. A drop
 *   leaves the old data as it was, so the history is a list of old outlines.
 *
 * Your work is kept in this browser's `localStorage`. The code is in `stories/examples/outliner`.
 */
export default {
  title: 'Examples/Outliner',
  parameters: { layout: 'fullscreen', docs: { source: { code: source, language: 'ts' } } },
};

export const Outliner = {
  render: (args, context) => html`
    <card-outliner
      style=${sizeIn(context)}
      .store=${new LocalStore('cardstock-outline', outlineFormat)}
    ></card-outliner>
  `,
};

/** A drop renders only the branches that it changed. This outline is not saved. */
export const ThousandRows = {
  name: '1,000 rows',
  // It would slow down the docs page.
  tags: ['!autodocs'],
  // The add-on's check of so many rows would freeze the page for ten seconds.
  parameters: { a11y: { test: 'off' } },
  render: (args, context) => html`
    <card-outliner
      style=${sizeIn(context)}
      .store=${new MemoryStore(largeOutline())}
    ></card-outliner>
  `,
};
