import type { CsDataChangeEvent } from 'cardstock-elements';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { firstColumns, type Column, type Task } from '../data';

const idOf = ({ id }: Column | Task) => id;
const card = ({ title }: Task) => html`<cs-card><cs-handle></cs-handle> ${title}</cs-card>`;

class ShopBoard extends LitElement {
  static properties = { columns: { state: true } };
  declare columns: Column[];

  constructor() {
    super();
    this.columns = firstColumns;
  }

  // The page's stylesheet lays this out. A shadow root works as well.
  createRenderRoot() {
    return this;
  }

  render() {
    const column = ({ id, title, tasks }: Column) => html`
      <section class="column">
        <h2><cs-handle></cs-handle> ${title}</h2>
        <cs-sortable
          type="task"
          label=${title}
          .data=${tasks}
          @cs-data-change=${({ data }: CsDataChangeEvent<Task>) => this.#setTasks(id, data)}
        >
          ${repeat(tasks, idOf, card)}
        </cs-sortable>
      </section>
    `;
    return html`
      <div class="board">
        <cs-sortable
          class="columns"
          label="Columns"
          .data=${this.columns}
          @cs-data-change=${({ data }: CsDataChangeEvent<Column>) => (this.columns = data)}
        >
          ${repeat(this.columns, idOf, column)}
        </cs-sortable>
        <output>${JSON.stringify(this.columns)}</output>
      </div>
    `;
  }

  #setTasks(id: string, tasks: Task[]) {
    this.columns = this.columns.map((column) => (column.id === id ? { ...column, tasks } : column));
  }
}

customElements.define('shop-board', ShopBoard);
