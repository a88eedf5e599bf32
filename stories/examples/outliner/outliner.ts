import 'cardstock-elements';
import type { CsDataChangeEvent, CsDragStartEvent } from 'cardstock-elements';
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { icon } from '../shared/icons.js';
import { Saved } from '../shared/saved.js';
import { MemoryStore, type Store } from '../shared/store.js';
import { appStyles, controlStyles } from '../shared/styles.js';
import '../shared/toast.js';
import type { AppToast } from '../shared/toast.js';
import { directionOf, History, type Direction } from './history.js';
import {
  flatten,
  item,
  MAX_DEPTH,
  nameOf,
  replace,
  update,
  visibleIds,
  type Item,
  type Outline,
} from './model.js';
import { renderItems, type Editing } from './rows.js';
import { sampleOutline } from './sample.js';
import { styles } from './styles.js';

@customElement('card-outliner')
export class CardOutliner extends LitElement {
  static override styles = [appStyles, controlStyles, styles];

  @property({ attribute: false }) store: Store<Outline> = new MemoryStore();

  @query('.primary') private addButton!: HTMLButtonElement;
  @query('app-toast') private toast!: AppToast;
  readonly #saved = new Saved(this, sampleOutline());
  #history = new History(this.outline);
  #draggedId?: string;

  readonly #editing: Editing = {
    rename: (row, text) => this.#change('edit', row, update(this.outline, row.id, { text })),
    tick: (row, done) =>
      this.#change(done ? 'tick' : 'untick', row, update(this.outline, row.id, { done })),
    fold: (row, folded) => {
      const outline = update(this.outline, row.id, { folded });
      // A drag opens the rows that it rests on. That is not a step to undo.
      if (this.#draggedId) this.#saved.keep((this.#history.present = outline));
      else this.#change(folded ? 'fold' : 'unfold', row, outline);
    },
    add: (parent) => void this.#add(parent),
    delete: (row) => void this.#delete(row),
  };

  get outline(): Outline {
    return this.#saved.data;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('store')) this.#saved.load(this.store);
    // The steps that led to one outline do not apply to another that has been loaded.
    if (this.#history.present !== this.outline) this.#history = new History(this.outline);
  }

  protected override render(): TemplateResult {
    const rows = flatten(this.outline);
    const done = rows.filter((row) => row.done);
    // The frame takes the focus from a click on empty space, so that Ctrl+Z still reaches it.
    return html`
      <div class="frame" tabindex="-1" @keydown=${this.#onKeyDown}>
        <div class="bar">
          <div class="heading">
            <h1>Outline</h1>
            <p class="muted" dir="auto">
              ${done.length.toLocaleString('en')} of ${rows.length.toLocaleString('en')} done
            </p>
          </div>
          ${this.#renderStepButton('undo', 'Undo')} ${this.#renderStepButton('redo', 'Redo')}
          <button class="primary" @click=${() => this.#add()}>${icon('plus')} Add row</button>
        </div>
        ${this.#saved.renderProblem()}
        <div class="scroller">
          <cs-tree
            label="Outline"
            max-depth=${MAX_DEPTH}
            .data=${this.outline}
            @cs-data-change=${this.#onDataChange}
            @cs-dragstart=${({ keys }: CsDragStartEvent) => (this.#draggedId = keys[0])}
            @cs-dragend=${() => (this.#draggedId = undefined)}
          >
            <cs-sortable>
              ${renderItems(this.outline, 1, this.#editing)}
              <span slot="empty">Add a row to begin.</span>
            </cs-sortable>
          </cs-tree>
        </div>
        <app-toast></app-toast>
      </div>
    `;
  }

  /** It is never `disabled`, because it would lose the focus after the last step. */
  #renderStepButton(direction: Direction, label: string): TemplateResult {
    return html`
      <button
        aria-label=${label}
        title=${label}
        aria-disabled=${!this.#history.can(direction)}
        @click=${() => this.#go(direction)}
      >
        ${icon(direction)}
      </button>
    `;
  }

  #change(verb: string, row: Item, outline: Outline): void {
    this.toast.hide();
    this.#history.record(outline, { name: `${verb} “${nameOf(row)}”`, id: row.id });
    this.#saved.keep(outline);
  }

  #onDataChange({ data }: CsDataChangeEvent<Item>): void {
    const rows = flatten(data);
    const moved = rows.find(({ id }) => id === this.#draggedId)!;
    // The new parent of an only child may have been folded before it lost its last one.
    const parent = rows.find(({ children }) => children.length === 1 && children[0] === moved);
    this.#change('move', moved, parent ? update(data, parent.id, { folded: false }) : data);
    this.#draggedId = undefined;
  }

  async #add(parent?: Item): Promise<void> {
    const row = item();
    const outline = parent
      ? update(this.outline, parent.id, { folded: false, children: [...parent.children, row] })
      : [...this.outline, row];
    this.#change('add', row, outline);
    await this.updateComplete;
    const card = this.#cardOf(row.id);
    card?.scrollIntoView({ block: 'nearest' });
    card?.querySelector('cs-editable')?.edit();
  }

  async #delete(row: Item): Promise<void> {
    const before = this.outline;
    const outline = replace(before, row.id, () => []);
    this.#change('delete', row, outline);
    this.toast.show({ text: `Deleted “${nameOf(row)}”.` });
    await this.#restoreFocus(row.id, before);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const direction = directionOf(event);
    if (!direction) return;
    event.preventDefault();
    void this.#go(direction);
  }

  async #go(direction: Direction): Promise<void> {
    if (this.#draggedId) return;
    const before = this.outline;
    const change = this.#history.go(direction);
    if (!change) return;
    this.#saved.keep(this.#history.present);
    this.toast.show({ text: `${direction === 'undo' ? 'Undone' : 'Redone'}: ${change.name}.` });
    await this.#restoreFocus(change.id, before);
  }

  /** If the focus went with a row, it goes to the row with this id, or else to one that was near it. */
  async #restoreFocus(id: string, before: Outline): Promise<void> {
    await this.updateComplete;
    const visible = new Set(visibleIds(this.outline));
    const focused = this.shadowRoot!.activeElement;
    const focusedId = focused?.closest('cs-card')?.dataset.key;
    if (focused && (!focusedId || visible.has(focusedId))) return;
    const ids = flatten(before).map((row) => row.id);
    const above = ids.slice(0, ids.indexOf(id)).reverse();
    const nearest = [id, ...above, ...visible].find((each) => visible.has(each));
    (this.#cardOf(nearest)?.querySelector('cs-handle') ?? this.addButton).focus();
  }

  #cardOf(id = ''): Element | null {
    return this.renderRoot.querySelector(`[data-key="${CSS.escape(id)}"]`);
  }
}
