import {
  applyDrop,
  type CsCommitEvent,
  type CsDropEvent,
  type CsSelectEvent,
  type DragDetails,
  type Drop,
} from 'cardstock-elements';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { icon } from '../shared/icons.js';
import { byId, newId } from '../shared/ids.js';
import { appStyles, controlStyles } from '../shared/styles.js';
import '../shared/toast.js';
import type { AppToast } from '../shared/toast.js';
import { countOf, messageOf } from '../shared/words.js';
import { composerStyles, renderComposer } from './composer.js';
import { changeColumn, moveTasks, type Column } from './model.js';
import { sampleColumns } from './sample.js';
import { pretendServer, type Server } from './server.js';
import { styles } from './styles.js';
import { renderTask, taskStyles } from './task.js';

/** A change that is shown only once the server has agreed to it. */
interface Change {
  /** What the server is told. */
  request: object;
  apply(columns: Column[]): Column[];
  /** What the user is told if it is refused. */
  failure?: string;
  /** The room that it takes in a column meanwhile. */
  reserves?: { columnId: string; count: number };
}

const NO_KEYS: string[] = [];

@customElement('task-board')
export class TaskBoard extends LitElement {
  static override styles = [appStyles, controlStyles, taskStyles, composerStyles, styles];

  @property({ attribute: false }) columns: Column[] = sampleColumns;
  @property({ attribute: false }) server: Server = pretendServer();

  @state() private waiting: Change[] = [];
  @state() private selection?: { columnId: string; keys: string[] };
  @query('app-toast') private toast!: AppToast;

  protected override render(): TemplateResult {
    return html`
      <div class="bar">
        <div class="heading">
          <h1>Spring reopening</h1>
          <p class="muted">The Paper Lantern Bookshop</p>
        </div>
        <p class="status muted">
          ${this.waiting.length ? html`<span class="spinner"></span>Saving` : html`${icon('tick')}Up to date`}
        </p>
      </div>
      <cs-sortable
        class="columns"
        type="column"
        label="Columns"
        controlled
        @cs-drop=${this.#dropColumn}
      >
        ${repeat(this.columns, byId, (column) => this.#renderColumn(column))}
      </cs-sortable>
      <app-toast></app-toast>
    `;
  }

  #renderColumn(column: Column): TemplateResult {
    const { id, title, colour, limit, tasks } = column;
    const room = this.#roomIn(column);
    return html`
      <div class="column" data-key=${id} data-label=${title}>
        <div class="column-head">
          <cs-handle></cs-handle>
          <span class="dot" style=${styleMap({ background: colour })}></span>
          <h2 aria-label=${title}>
            <cs-editable
              label="Column"
              required
              actions
              select-on-edit
              .value=${title}
              @cs-commit=${(event: CsCommitEvent) => this.#rename(column, event)}
            ></cs-editable>
          </h2>
          <bdi class="count ${room > 0 ? '' : 'full'}">
            ${limit ? `${limit - room} of ${limit}` : tasks.length}
          </bdi>
        </div>
        <cs-sortable
          class="tasks"
          type="task"
          label=${title}
          data-column=${id}
          controlled
          multiple
          .selectedKeys=${this.selection?.columnId === id ? this.selection.keys : NO_KEYS}
          .canDrop=${({ source, keys }: DragDetails) =>
            source?.dataset.column === id || keys.length <= this.#roomIn(column)}
          @cs-select=${({ keys }: CsSelectEvent) => this.#select(id, keys)}
          @cs-drop=${this.#dropTasks}
        >
          ${repeat(tasks, byId, renderTask)}
          <span slot="empty">No cards</span>
        </cs-sortable>
        ${this.#renderMoveButton(column)}
        ${renderComposer(title, (text) => this.#add(column, text))}
      </div>
    `;
  }

  /** Cards without handles need another way to move by clicks alone. */
  #renderMoveButton(column: Column): TemplateResult | typeof nothing {
    if (!this.selection || this.selection.columnId === column.id) return nothing;
    const count = this.selection.keys.length;
    return html`
      <button
        class="move-here"
        ?disabled=${count > this.#roomIn(column)}
        @click=${() => this.#moveSelection(column)}
      >
        Move ${countOf(count, 'card')} here
      </button>
    `;
  }

  /** Cards on their way count too, or two quick drops could pass the limit together. */
  #roomIn({ id, limit = Infinity, tasks }: Column): number {
    const arriving = this.waiting.map(({ reserves }) =>
      reserves?.columnId === id ? reserves.count : 0,
    );
    return arriving.reduce((room, count) => room - count, limit - tasks.length);
  }

  /** Rejects if the server refuses, which is what sends a drop home. */
  async #save(change: Change): Promise<void> {
    this.toast.hide();
    this.waiting = [...this.waiting, change];
    try {
      await this.server.save(change.request);
      this.columns = change.apply(this.columns);
    } catch (error) {
      if (change.failure)
        this.toast.show({ text: `${change.failure} ${messageOf(error)}`, isError: true });
      throw error;
    } finally {
      this.waiting = this.waiting.filter((each) => each !== change);
    }
  }

  #dropColumn(event: CsDropEvent): void {
    // Drops of cards bubble through here.
    if (event.dragType !== 'column') return;
    event.waitUntil(
      this.#save({
        request: { column: event.keys[0], before: event.before },
        apply: (columns) => applyDrop(columns, event, { key: byId }),
        failure: 'The column was not moved.',
      }),
    );
  }

  #dropTasks(event: CsDropEvent): void {
    const { source, destination } = event;
    event.waitUntil(this.#move(source!.dataset.column!, destination.dataset.column!, event));
  }

  #moveSelection({ id, tasks }: Column): void {
    const { columnId, keys } = this.selection!;
    const source = this.columns.find((column) => column.id === columnId)!;
    const from = keys.map((key) => source.tasks.map(byId).indexOf(key));
    const drop: Drop = { effect: 'move', keys, from, to: tasks.length, before: null };
    this.selection = undefined;
    // The button is about to go, and would take the focus with it.
    this.renderRoot.querySelector<HTMLElement>(`[data-key="${id}"] cs-handle`)?.focus();
    this.#move(columnId, id, drop).catch(() => {
      // The toast has reported it.
    });
  }

  async #move(fromId: string, toId: string, drop: Drop): Promise<void> {
    const { keys = [], before } = drop;
    await this.#save({
      request: { tasks: keys, column: toId, before },
      apply: (columns) => moveTasks(columns, fromId, toId, drop),
      failure: `${countOf(keys.length, 'card was', 'cards were')} not moved.`,
      reserves: fromId === toId ? undefined : { columnId: toId, count: keys.length },
    });
    if (this.selection?.keys.some((key) => keys.includes(key))) this.selection = undefined;
  }

  /** The composer shows a refusal itself, and keeps the text. */
  async #add(column: Column, title: string): Promise<void> {
    if (this.#roomIn(column) < 1) throw new Error('This column is full.');
    const task = { id: newId(), title };
    await this.#save({
      request: { column: column.id, task },
      apply: (columns) =>
        changeColumn(columns, column.id, ({ tasks }) => ({ tasks: [...tasks, task] })),
      reserves: { columnId: column.id, count: 1 },
    });
    await this.updateComplete;
    this.renderRoot.querySelector(`[data-key="${task.id}"]`)?.scrollIntoView({ block: 'nearest' });
  }

  #select(columnId: string, keys: string[]): void {
    this.selection = keys.length ? { columnId, keys } : undefined;
  }

  /** The editable shows a refusal itself, and keeps the draft. */
  #rename({ id }: Column, event: CsCommitEvent): void {
    const title = event.value;
    const apply = (columns: Column[]): Column[] => changeColumn(columns, id, () => ({ title }));
    event.waitUntil(this.#save({ request: { column: id, title }, apply }));
  }
}
