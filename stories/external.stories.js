import { html } from 'lit';
import '../src/external/index.ts';
import { scoped } from './drag-samples.js';

/**
 * With `external`, a mouse drag can go to a text field, a frame, another window or another app. Ctrl+C
 * on an item and Ctrl+V carry the same. It needs `import 'cardstock-elements/external'`.
 */
export default {
  title: 'Drag and drop/Leaving the page',
};

const LAYOUT = `
  .desk { display: flex; flex-wrap: wrap; gap: 24px; align-items: start; max-width: 48rem; }
  .palette { display: grid; gap: 8px; flex: 1 1 12rem; }
  .palette h3 { margin: 0; font-size: 1em; }
  .desk > :last-child { flex: 2 1 18rem; min-width: 0; }`;

/**
 * The page in the frame is another document. Its list has `external` too, so it takes blocks by their
 * `type`. Drag a block into it, or focus one and copy it.
 */
export const PaletteBesideAFrame = {
  name: 'A palette beside a frame',
  render: () => html`
    ${scoped(`${LAYOUT}
  iframe { height: 22rem; border: 1px solid #8886; border-radius: 12px; }`)}
    <div class="desk">
      <div class="palette">
        <h3>Blocks</h3>
        <cs-draggable external type="block"
          ><cs-card variant="filled">Opening hours</cs-card></cs-draggable
        >
        <cs-draggable external type="block"
          ><cs-card variant="filled">Price list</cs-card></cs-draggable
        >
        <cs-draggable external type="block"
          ><cs-card variant="filled">Map to the shop</cs-card></cs-draggable
        >
      </div>
      <iframe id="shop-page" title="The shop's page"></iframe>
    </div>
    <script>
      {
        function blockFor(text) {
          const card = document.createElement('cs-card');
          card.append(document.createElement('cs-handle'), ' ', text);
          return card;
        }

        const list = document.createElement('cs-sortable');
        Object.assign(list, { external: true, type: 'block', label: 'Page' });
        list.style = 'display: grid; gap: 8px; align-content: start; flex: 1';
        list.append(blockFor('Welcome'), blockFor('Inks of the month'));
        // What comes from another document has no source, and the page makes its row.
        list.addEventListener('cs-drop', ({ source, data, to }) => {
          if (!source) list.insertBefore(blockFor(String(data)), list.children[to] ?? null);
        });

        // A page of your own would load the library itself. This one borrows the list.
        const frame = document.querySelector('#shop-page');
        frame.addEventListener('load', () => {
          const { documentElement, body } = frame.contentDocument;
          documentElement.lang = 'en';
          documentElement.style = 'color-scheme: light dark; font: 16px/1.5 system-ui';
          body.style =
            'display: flex; flex-direction: column; min-height: calc(100vh - 32px); margin: 16px';
          body.append(list);
        });
        frame.srcdoc = '<h1 style="margin: 0 0 12px; font-size: 1.25em">Nib and Quire</h1>';
      }
    </script>
  `,
};

/** The text lands at the caret. Any other text field takes it too, also in another app. */
export const LabelIntoATextarea = {
  name: 'A label into a textarea',
  render: () => html`
    ${scoped(`${LAYOUT}
  cs-draggable { padding: 8px 12px; background: color-mix(in srgb, currentColor 7%, transparent); }`)}
    <div class="desk">
      <div class="palette">
        <h3>Phrases</h3>
        <cs-draggable external><cs-label>Thank you for your order.</cs-label></cs-draggable>
        <cs-draggable external><cs-label>It ships on Monday.</cs-label></cs-draggable>
        <cs-draggable external
          ><cs-label>With best wishes from Nib and Quire</cs-label></cs-draggable
        >
      </div>
      <cs-textarea label="Reply" rows="6" placeholder="Drag a phrase here"></cs-textarea>
    </div>
  `,
};
