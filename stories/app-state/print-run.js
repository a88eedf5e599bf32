// Load this module, and put <print-run></print-run> in the page.
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import 'cardstock-elements';
import { html, LitElement } from 'lit';

const renderItem = (key) => html`
  <div data-key=${key} style="box-sizing: border-box; width: 100%; padding: 4px 8px">
    <cs-card><cs-handle></cs-handle> ${key}</cs-card>
  </div>
`;

class PrintRun extends LitElement {
  #keys = Array.from({ length: 100_000 }, (_, index) => `Sheet ${index + 1}`);

  #onDataChange({ data }) {
    this.#keys = data;
    this.requestUpdate();
  }

  render() {
    return html`
      <cs-sortable
        label="Sheets"
        container=".rows"
        .virtualKeys=${this.#keys}
        .data=${this.#keys}
        @cs-data-change=${this.#onDataChange}
        style="max-width: 24rem"
      >
        <div class="rows" style="height: 24rem">
          ${virtualize({ scroller: true, items: this.#keys, keyFunction: String, renderItem })}
        </div>
      </cs-sortable>
    `;
  }
}

customElements.define('print-run', PrintRun);
