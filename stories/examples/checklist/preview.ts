// The checklist as its reader gets it.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { byId } from '../shared/ids.js';
import { isTicked, valueOf } from './editor.js';
import { nameOf, type Checklist, type Part } from './model.js';

type Change = (part: Part) => void;

const renderParts = (parts: Part[], level: number, change: Change): unknown =>
  repeat(parts, byId, (part) => renderPart(part, level, change));

function renderPart(part: Part, level: number, change: Change): TemplateResult {
  switch (part.kind) {
    case 'section':
      return html`
        <cs-card variant="outlined">
          <div slot="header" role="heading" aria-level=${level} dir="auto">${nameOf(part)}</div>
          ${renderParts(part.parts, level + 1, change)}
        </cs-card>
      `;
    case 'check':
      return html`
        <cs-checkbox
          .checked=${live(part.checked)}
          @change=${(event: Event) => change({ ...part, checked: isTicked(event) })}
          >${nameOf(part)}</cs-checkbox
        >
      `;
    case 'field':
      return html`
        <cs-textarea
          label=${nameOf(part)}
          .value=${live(part.answer)}
          @input=${(event: Event) => change({ ...part, answer: valueOf(event) })}
        ></cs-textarea>
      `;
    case 'note':
      return html`<p class="muted" dir="auto">${part.text}</p>`;
  }
}

export const renderPreview = (checklist: Checklist, change: Change): TemplateResult => html`
  <cs-columns fit="page" column-width="14rem">
    <h2 dir="auto">${nameOf(checklist)}</h2>
    ${renderParts(checklist.parts, 3, change)}
  </cs-columns>
`;
