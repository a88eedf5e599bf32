import type { CsCommitEvent, DragPreview } from 'cardstock-elements';
import { html, nothing, render, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { icon, type IconName } from '../shared/icons.js';
import { BLANK, joinFilled, titleOf, townOf, type Address, type Entry } from './address.js';

function renderMonogram({ name }: Address): TemplateResult {
  const initials =
    name
      .match(/(?<=^|\s)\p{L}/gu)
      ?.slice(0, 2)
      .join('') ?? '?';
  const hue = [...name].reduce((sum, letter) => sum + letter.codePointAt(0)! * 47, 0) % 360;
  return html`<span class="monogram" aria-hidden="true" style=${styleMap({ '--hue': hue })}
    >${initials}</span
  >`;
}

/** `rename` returns whether the new name was saved. */
export function renderEntry(
  entry: Entry,
  isEditing: boolean,
  rename: (name: string) => boolean,
): TemplateResult {
  const onCommit = (event: CsCommitEvent): void => {
    if (rename(event.value)) return;
    event.preventDefault();
    event.reason = 'The name could not be saved.';
  };
  const { id, name, street, region, country, phone } = entry;
  const town = joinFilled([townOf(entry), region, country], ', ');
  return html`
    <cs-card
      class="entry ${isEditing ? 'editing' : ''}"
      data-key=${id}
      data-label=${titleOf(entry)}
    >
      <div class="entry-row">
        <cs-handle></cs-handle>
        ${renderMonogram(entry)}
        <div class="lines">
          <h3>
            <cs-editable
              dir="auto"
              label="Name"
              placeholder=${titleOf(BLANK)}
              required
              select-on-edit
              ?readonly=${isEditing}
              @cs-commit=${onCommit}
              >${name}</cs-editable
            >
            ${isEditing ? html`<span class="count">Editing</span>` : nothing}
          </h3>
          <p class="muted"><bdi>${joinFilled([street, town], '\n')}</bdi></p>
        </div>
        <bdi class="number muted">${phone}</bdi>
      </div>
    </cs-card>
  `;
}

const PURPOSES = {
  add: ['plus', 'Add'],
  save: ['tick', 'Save'],
  edit: ['pencil', 'Edit'],
  delete: ['bin', 'Delete'],
} satisfies Record<string, [IconName, string]>;

/** A chip that follows the pointer, and says what the drop will do. */
export function previewFor(purpose: keyof typeof PURPOSES, address: Address): DragPreview {
  const [name, verb] = PURPOSES[purpose];
  const element = document.createElement('div');
  element.className = `chip ${purpose}`;
  render(html`${icon(name)} <b>${verb}</b> <span>${titleOf(address)}</span>`, element);
  return { element, x: 20, y: 46 };
}
