// The outline as cards within cards.
import type { CsCheckbox, CsEditable, CsToggleEvent } from 'cardstock-elements';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { icon } from '../shared/icons.js';
import { byId } from '../shared/ids.js';
import { MAX_DEPTH, nameOf, type Item } from './model.js';

export interface Editing {
  rename(item: Item, text: string): void;
  tick(item: Item, done: boolean): void;
  fold(item: Item, folded: boolean): void;
  add(parent: Item): void;
  delete(item: Item): void;
}

function renderProgress({ children }: Item): TemplateResult | typeof nothing {
  if (!children.length) return nothing;
  const done = children.filter((child) => child.done);
  return html`<bdi class="count">${done.length} of ${children.length}</bdi>`;
}

function renderItem(item: Item, level: number, editing: Editing): TemplateResult {
  const name = nameOf(item);
  const onToggle = (event: CsToggleEvent): void => {
    if (event.target === event.currentTarget) editing.fold(item, event.collapsed);
  };
  return html`
    <cs-card
      data-key=${item.id}
      data-label=${name}
      .collapsible=${item.children.length > 0}
      .collapsed=${live(item.folded)}
      @cs-toggle=${onToggle}
    >
      <div slot="header" class=${item.done ? 'done' : ''}>
        <cs-handle></cs-handle>
        <cs-checkbox
          aria-label=${name}
          .checked=${live(item.done)}
          @change=${({ target }: Event) => editing.tick(item, (target as CsCheckbox).checked)}
        ></cs-checkbox>
        <cs-editable
          dir="auto"
          label="Text"
          placeholder="Untitled"
          .value=${live(item.text)}
          @change=${({ target }: Event) => editing.rename(item, (target as CsEditable).value)}
        ></cs-editable>
      </div>
      <div slot="actions">
        ${renderProgress(item)}
        <button
          class="quiet"
          aria-label="Add a row to ${name}"
          ?disabled=${level === MAX_DEPTH}
          @click=${() => editing.add(item)}
        >
          ${icon('plus')}
        </button>
        <button class="quiet" aria-label="Delete ${name}" @click=${() => editing.delete(item)}>
          ${icon('bin')}
        </button>
      </div>
      <cs-sortable>${renderItems(item.children, level + 1, editing)}</cs-sortable>
    </cs-card>
  `;
}

/** A branch that did not change is the same object as before, so `guard` skips it. */
export const renderItems = (items: Item[], level: number, editing: Editing): unknown =>
  repeat(items, byId, (item) => guard([item], () => renderItem(item, level, editing)));
