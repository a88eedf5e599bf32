// Load this module, and put <book-outline></book-outline> in the page.
import { applyTreeDrop } from 'cardstock-elements';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

const chapter = (id, ...children) => ({ id, children });

/** The numbers come from the data, so they follow each drop. */
const renderList = (chapters, prefix = '') => html`
  <cs-sortable>
    ${repeat(
      chapters,
      ({ id }) => id,
      ({ id, children }, index) => html`
        <div data-key=${id} data-label=${id}>
          <div>
            <cs-handle></cs-handle> <b><bdi>${prefix}${index + 1}</bdi></b> ${id}
          </div>
          ${renderList(children, `${prefix}${index + 1}.`)}
        </div>
      `,
    )}
  </cs-sortable>
`;

class BookOutline extends LitElement {
  #chapters = [
    chapter('Paper', chapter('Fibres'), chapter('Weights')),
    chapter('Ink', chapter('Pigments')),
    chapter('Binding'),
  ];

  #onDrop(event) {
    this.#chapters = applyTreeDrop(this.#chapters, event);
    this.requestUpdate();
  }

  render() {
    return html`
      <cs-tree controlled label="Chapters" @cs-drop=${this.#onDrop} style="max-width: 24rem">
        ${renderList(this.#chapters)}
      </cs-tree>
    `;
  }
}

customElements.define('book-outline', BookOutline);
