// The checklist as lists within lists.
import type { CsCheckbox, CsDataChangeEvent, CsEditable, DragDetails } from 'cardstock-elements';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { icon } from '../shared/icons.js';
import { byId } from '../shared/ids.js';
import { fits, nameOf, type Part, type Section } from './model.js';
import type { MakePart } from './palette.js';

export interface Editing {
  /** Makes the part that a tile of the palette adds. */
  create(make: MakePart): Part;
  change(part: Part): void;
  delete(part: Part): void;
}

export const valueOf = ({ target }: Event): string => (target as CsEditable).value;
export const isTicked = ({ target }: Event): boolean => (target as CsCheckbox).checked;

export const renderText = (
  part: Part,
  label: string,
  editing: Pick<Editing, 'change'>,
): TemplateResult => html`
  <cs-editable
    dir="auto"
    label=${label}
    placeholder=${label}
    ?select-on-edit=${part.kind === 'section'}
    .value=${live(part.text)}
    @change=${(event: Event) => editing.change({ ...part, text: valueOf(event) })}
  ></cs-editable>
`;

const renderDelete = (part: Part, editing: Editing): TemplateResult => html`
  <button
    class="quiet delete"
    slot=${part.kind === 'section' ? 'actions' : nothing}
    aria-label="Delete ${nameOf(part)}"
    @click=${() => editing.delete(part)}
  >
    ${icon('bin')}
  </button>
`;

function renderRow(part: Exclude<Part, Section>, editing: Editing): TemplateResult {
  switch (part.kind) {
    case 'check':
      return html`
        <cs-checkbox
          aria-label=${nameOf(part)}
          .checked=${live(part.checked)}
          @change=${(event: Event) => editing.change({ ...part, checked: isTicked(event) })}
        ></cs-checkbox>
        ${renderText(part, 'Thing to do', editing)}
      `;
    case 'field':
      return html`${icon('field')} ${renderText(part, 'Thing to write in', editing)}`;
    case 'note':
      return html`
        <cs-textarea
          dir="auto"
          aria-label="Note"
          placeholder="Note"
          .value=${live(part.text)}
          @input=${(event: Event) => editing.change({ ...part, text: valueOf(event) })}
        >
          <span slot="start">${icon('note')}</span>
        </cs-textarea>
      `;
  }
}

function renderPart(part: Part, depth: number, editing: Editing): TemplateResult {
  if (part.kind !== 'section') {
    return html`
      <div class="row" data-key=${part.id} data-label=${nameOf(part)}>
        <cs-handle></cs-handle>
        ${renderRow(part, editing)} ${renderDelete(part, editing)}
      </div>
    `;
  }
  return html`
    <cs-card data-key=${part.id} data-label=${nameOf(part)}>
      <div slot="header"><cs-handle></cs-handle>${renderText(part, 'Title', editing)}</div>
      ${renderDelete(part, editing)} ${renderParts(part, depth, editing)}
    </cs-card>
  `;
}

/** A drag carries a part, or a tile's function that makes one. */
const partOf = ({ data }: DragDetails): Part =>
  typeof data === 'function' ? data() : (data as Part);

/** The list of what a section holds. The checklist itself is at depth 0. */
export function renderParts(section: Section, depth: number, editing: Editing): TemplateResult {
  return html`
    <cs-sortable
      class=${depth ? 'parts' : 'cards'}
      type="part"
      accept="part ${depth ? 'new-part' : 'new-card'}"
      label=${nameOf(section)}
      .data=${section.parts}
      .copyItem=${editing.create}
      .canDrop=${(drag: DragDetails) => fits(partOf(drag), depth)}
      @cs-data-change=${({ data }: CsDataChangeEvent<Part>) => editing.change({ ...section, parts: data })}
    >
      ${repeat(section.parts, byId, (part) => renderPart(part, depth + 1, editing))}
      <span slot="empty">${depth ? 'Drag parts here' : 'Drag a card here to begin'}</span>
    </cs-sortable>
  `;
}
