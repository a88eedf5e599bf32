import { html, type TemplateResult } from 'lit';
import { icon, type IconName } from '../shared/icons.js';
import { check, field, note, section, type Part } from './model.js';

/** What a palette tile carries as its `data`. */
export type MakePart = () => Part;

const TILES: [label: string, icon: IconName, type: string, make: MakePart][] = [
  ['Card', 'card', 'new-card', section],
  ['Subsection', 'subsection', 'new-part', section],
  ['Checkbox', 'checkbox', 'new-part', check],
  ['Note', 'note', 'new-part', note],
  ['Write-in', 'field', 'new-part', field],
];

export const renderPalette = (): TemplateResult => html`
  <div class="palette" role="group" aria-label="New parts">
    ${TILES.map(
      ([label, name, type, make]) => html`
        <cs-draggable type=${type} .data=${make}>${icon(name)} ${label}</cs-draggable>
      `,
    )}
  </div>
`;
