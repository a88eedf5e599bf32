// Load this module, and put <paper-basket></paper-basket> in the page.
import 'cardstock-elements';
import { css, html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

const card = (name) => html`<cs-card><cs-handle></cs-handle> ${name}</cs-card>`;

class PaperBasket extends LitElement {
  static styles = css`
    :host {
      display: grid;
      gap: 16px;
      grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr));
      max-width: 48rem;
    }
    h3 {
      margin: 0 0 8px;
      font-size: 1em;
    }
    cs-sortable {
      display: grid;
      gap: 8px;
      align-content: start;
      min-height: 12rem;
      padding: 8px;
      border-radius: 16px;
      background: color-mix(in srgb, currentColor 5%, transparent);
    }
    code {
      display: block;
      margin-top: 8px;
      font-size: 13px;
    }
  `;

  #lists = { Shelf: ['Laid', 'Kraft', 'Vellum'], Basket: ['Cotton rag'] };

  #set(label, names) {
    this.#lists[label] = names;
    this.requestUpdate();
  }

  render() {
    return Object.entries(this.#lists).map(
      ([label, names]) => html`
        <div>
          <h3>${label}</h3>
          <cs-sortable
            type="paper"
            label=${label}
            .data=${names}
            @cs-data-change=${({ data }) => this.#set(label, data)}
          >
            ${repeat(names, String, card)}
            <span slot="empty">Empty</span>
          </cs-sortable>
          <code>${JSON.stringify(names)}</code>
        </div>
      `,
    );
  }
}

customElements.define('paper-basket', PaperBasket);
