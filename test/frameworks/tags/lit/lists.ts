import { applyDrop, type CsDropEvent } from 'cardstock-elements';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { columns, tasks, type Column, type Task } from '../lists';

const card = ({ id, title }: Task) =>
  html`<cs-card data-key=${id}><cs-handle></cs-handle> ${title}</cs-card>`;

class ShopLists extends LitElement {
  #board = { ...tasks };

  // The page's stylesheet lays this out. A shadow root works as well.
  createRenderRoot() {
    return this;
  }

  render() {
    const list = ({ name, label }: (typeof columns)[number]) => html`
      <cs-sortable id=${name} type="task" label=${label} controlled @cs-drop=${this.#drop}>
        ${repeat(this.#board[name], ({ id }) => id, card)}
      </cs-sortable>
    `;
    return html`
      <div class="board">
        ${columns.map(list)}
        <output>${JSON.stringify(this.#board)}</output>
      </div>
    `;
  }

  #drop(event: CsDropEvent) {
    const board = this.#board;
    const [from, to] = [event.source!.id as Column, event.destination.id as Column];
    [board[from], board[to]] = applyDrop(board[from], board[to], event);
    this.requestUpdate();
  }
}

customElements.define('shop-lists', ShopLists);
