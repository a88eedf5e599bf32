import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { controlStyles, dialogStyles } from '../../shared/styles.js';
import { countOf } from '../../shared/words.js';
import type { Sheet } from './read-file.js';

/** Asks which of a workbook's sheets to import. */
@customElement('sheet-picker')
export class SheetPicker extends LitElement {
  static override styles = [
    controlStyles,
    dialogStyles,
    css`
      button.sheet {
        display: grid;
        justify-content: stretch;
        gap: 0;
        padding: 10px 12px;
        text-align: start;
        overflow-wrap: anywhere;

        &:disabled {
          border-style: dashed;
          opacity: 1;
        }
      }

      small {
        color: var(--cs-muted);
        font-weight: 400;
      }
    `,
  ];

  @state() private sheets: Sheet[] = [];
  @query('dialog') private dialog!: HTMLDialogElement;

  /** Resolves with `undefined` if the user cancels. */
  async choose(sheets: Sheet[]): Promise<Sheet | undefined> {
    this.sheets = sheets;
    await this.updateComplete;
    const { dialog } = this;
    dialog.returnValue = '';
    dialog.showModal();
    await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
    this.sheets = [];
    return sheets.find(({ name }) => name === dialog.returnValue);
  }

  protected override render(): TemplateResult {
    return html`
      <dialog aria-labelledby="title">
        <form method="dialog">
          <h2 id="title">Which sheet holds the addresses?</h2>
          ${this.sheets.map(
            (sheet) => html`
              <button class="sheet" value=${sheet.name} ?disabled=${'problem' in sheet}>
                ${sheet.name}
                <small
                  >${'problem' in sheet ? sheet.problem : countOf(sheet.addresses.length, 'address', 'addresses')}</small
                >
              </button>
            `,
          )}
          <button value="">Cancel</button>
        </form>
      </dialog>
    `;
  }
}
