import type { CsTextarea } from 'cardstock-elements';
import { css, html, type TemplateResult } from 'lit';
import { icon } from '../shared/icons.js';
import { messageOf } from '../shared/words.js';

/** Resolves once the card is saved, and rejects with the reason if it is not. */
type Add = (title: string) => Promise<void>;

async function submit(event: SubmitEvent, add: Add): Promise<void> {
  event.preventDefault();
  const field = (event.target as HTMLFormElement).querySelector('cs-textarea')!;
  const title = field.value.trim();
  if (!title || field.readOnly) return;
  field.readOnly = true;
  field.error = '';
  try {
    await add(title);
    field.value = '';
  } catch (error) {
    field.error = messageOf(error);
  } finally {
    field.readOnly = false;
  }
}

/** The field at the foot of a column that adds a card to it. */
export const renderComposer = (column: string, add: Add): TemplateResult => html`
  <form class="composer" @submit=${(event: SubmitEvent) => submit(event, add)}>
    <cs-textarea
      single-line
      aria-label="New card in ${column}"
      placeholder="Add a card"
      autocomplete="off"
      @input=${({ target }: Event) => ((target as CsTextarea).error = '')}
    >
      <button slot="end" class="quiet" aria-label="Add to ${column}">${icon('plus')}</button>
    </cs-textarea>
  </form>
`;

export const composerStyles = css`
  .composer {
    --cs-border-color: var(--line);
    --cs-field-radius: 10px;
    margin: 4px 8px 8px;

    & cs-textarea::part(field) {
      background: var(--cs-surface);
    }
  }
`;
