import { html } from 'lit';
import { LocalStore } from '../shared/store.ts';
import { sizeIn } from '../shared/story.js';
import './builder.ts';
import source from './builder.ts?raw';
import { checklistFormat } from './model.ts';

/**
 * An editor for cards, subsections and sub-subsections, beside a preview that can be filled in.
 *
 * - **Build.** Drag a new part from the palette (`<cs-draggable>`). Titles are edited in place
 *   (`<cs-editable>`), and notes grow as you type (`<cs-textarea>`).
 * - **Rearrange.** Drag anything by its handle, into or out of any section. A card that is dropped
 *   in another becomes its subsection, as long as that makes three levels at most (`canDrop`).
 * - **Print** fits the preview to one page (`<cs-columns fit="page">`).
 * - **Copy as HTML** gives a page that needs no script.
 *
 * Your work is kept in this browser's `localStorage`. The code is in `stories/examples/checklist`.
 */
export default {
  title: 'Examples/Checklist builder',
  parameters: { layout: 'fullscreen', docs: { source: { code: source, language: 'ts' } } },
};

export const ChecklistBuilder = {
  name: 'Checklist builder',
  render: (args, context) => html`
    <checklist-builder
      style=${sizeIn(context)}
      .store=${new LocalStore('cardstock-checklist', checklistFormat)}
    ></checklist-builder>
  `,
};
