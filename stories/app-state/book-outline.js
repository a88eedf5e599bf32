// Load this module, and put <book-outline></book-outline> in the page.
import 'cardstock-elements';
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
        <cs-tree-item label=${id} expanded>
          <b slot="start"><bdi>${prefix}${index + 1}</bdi></b>
          ${renderList(children, `${prefix}${index + 1}.`)}
        </cs-tree-item>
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

  #onDataChange({ data }) {
    this.#chapters = data;
    this.requestUpdate();
  }

  render() {
    return html`
      <cs-tree
        label="Chapters"
        .data=${this.#chapters}
        @cs-data-change=${this.#onDataChange}
        style="max-width: 24rem"
      >
        ${renderList(this.#chapters)}
      </cs-tree>
    `;
  }
}

customElements.define('book-outline', BookOutline);
