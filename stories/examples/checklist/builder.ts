import 'cardstock-elements';
import type { CsColumns, CsDragEndEvent, CsTextarea } from 'cardstock-elements';
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { icon } from '../shared/icons.js';
import { Saved } from '../shared/saved.js';
import { MemoryStore, type Store } from '../shared/store.js';
import { appStyles, controlStyles, dialogStyles } from '../shared/styles.js';
import '../shared/toast.js';
import type { AppToast } from '../shared/toast.js';
import { renderParts, renderText, type Editing } from './editor.js';
import { flatten, nameOf, remove, replace, withoutAnswers, type Checklist } from './model.js';
import { renderPalette } from './palette.js';
import { renderPreview } from './preview.js';
import { sampleChecklist } from './sample.js';
import { standalonePage } from './standalone.js';
import { styles } from './styles.js';

@customElement('checklist-builder')
export class ChecklistBuilder extends LitElement {
  static override styles = [appStyles, controlStyles, dialogStyles, styles];

  @property({ attribute: false }) store: Store<Checklist> = new MemoryStore();

  @query('cs-columns') private columns!: CsColumns;
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('dialog cs-textarea') private markupField!: CsTextarea;
  @query('app-toast') private toast!: AppToast;
  readonly #saved = new Saved(this, sampleChecklist());
  /** The id of the part that the palette added last. */
  #added?: string;

  readonly #editing: Editing = {
    create: (make) => {
      const part = make();
      this.#added = part.id;
      return part;
    },
    change: (part) => this.#set(replace(this.checklist, part)),
    delete: (part) => {
      this.#setWithUndo(remove(this.checklist, part.id), `Deleted “${nameOf(part)}”.`, part.id);
      // The button has gone with its part, and would take the focus with it.
      void this.toast.focus();
    },
  };

  get checklist(): Checklist {
    return this.#saved.data;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('store')) this.#saved.load(this.store);
  }

  protected override render(): TemplateResult {
    const { checklist } = this;
    const checks = flatten(checklist).filter((part) => part.kind === 'check');
    const ticked = checks.filter(({ checked }) => checked);
    return html`
      <div class="bar">
        <div class="heading">
          <h1 aria-label=${nameOf(checklist)}>
            ${renderText(checklist, 'Checklist title', this.#editing)}
          </h1>
          <p class="muted" dir="auto">Drag in new parts, and click any text to change it.</p>
        </div>
        <button @click=${this.#copy}>${icon('code')} Copy as HTML</button>
        <button class="primary" @click=${() => this.columns.print()}>${icon('print')} Print</button>
      </div>
      ${this.#saved.renderProblem()}
      <div class="panes">
        <section class="editor" aria-label="Editor" @cs-dragend=${this.#openNewPart}>
          ${renderPalette()} ${renderParts(checklist, 0, this.#editing)}
        </section>
        <section class="preview" aria-label="Preview">
          <header>
            <b>Preview</b>
            <bdi class="count">${ticked.length} of ${checks.length} done</bdi>
            <button
              class="quiet"
              @click=${() => this.#setWithUndo(withoutAnswers(checklist), 'Answers cleared.')}
            >
              ${icon('undo')} Clear answers
            </button>
          </header>
          <div class="paper">${renderPreview(checklist, this.#editing.change)}</div>
        </section>
      </div>
      <dialog aria-labelledby="copy-title">
        <form method="dialog">
          <h2 id="copy-title">Copy it by hand</h2>
          <cs-textarea
            dir="ltr"
            label="The browser refused the clipboard, so here is the page."
            readonly
            wrap="off"
          ></cs-textarea>
          <button>Close</button>
        </form>
      </dialog>
      <app-toast></app-toast>
    `;
  }

  #set(checklist: Checklist): void {
    // An undo that was still on offer would take this change back as well.
    this.toast.hide();
    this.#saved.keep(checklist);
  }

  /** After an undo, the focus goes to the part with `focusId`. */
  #setWithUndo(checklist: Checklist, text: string, focusId?: string): void {
    const before = this.checklist;
    this.#set(checklist);
    const undo = async (): Promise<void> => {
      this.#set(before);
      await this.updateComplete;
      this.#elementOf(focusId)?.querySelector('cs-handle')?.focus();
    };
    this.toast.show({ text, undo });
  }

  #elementOf(id?: string): Element | undefined {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('[data-key]')].find(
      ({ dataset }) => dataset.key === id,
    );
  }

  /** A part from the palette is ready for typing as soon as it has landed. */
  #openNewPart({ effect }: CsDragEndEvent): void {
    if (effect !== 'copy') return;
    const part = this.#elementOf(this.#added);
    const title = part?.querySelector('cs-editable');
    if (title) title.edit();
    else part?.querySelector('cs-textarea')?.focus();
  }

  async #copy(): Promise<void> {
    const page = standalonePage(this.checklist, document.documentElement.lang || 'en');
    try {
      await navigator.clipboard.writeText(page);
      this.toast.show({ text: 'Copied. Paste it into a file whose name ends in .html.' });
    } catch {
      this.markupField.value = page;
      this.dialog.showModal();
      this.markupField.select();
    }
  }
}
