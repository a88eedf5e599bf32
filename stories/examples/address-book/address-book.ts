import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import {
  applyDrop,
  type CsDragStartEvent,
  type CsDropEvent,
  type DragDetails,
  type DragPreview,
} from 'cardstock-elements';
import 'cardstock-elements/external';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { icon } from '../shared/icons.js';
import { byId, newId } from '../shared/ids.js';
import { Saved } from '../shared/saved.js';
import { MemoryStore, type Store } from '../shared/store.js';
import { appStyles, controlStyles } from '../shared/styles.js';
import '../shared/toast.js';
import type { AppToast } from '../shared/toast.js';
import { messageOf } from '../shared/words.js';
import { BLANK, isAddress, postalTextOf, titleOf, trimmed, type Entry } from './address.js';
import { previewFor, renderEntry } from './cards.js';
import { Drafts } from './drafts.js';
import { readFields, renderFields } from './form.js';
import { readFile, type ReadSheet } from './import/read-file.js';
import { reportOn } from './import/report.js';
import './import/sheet-picker.js';
import type { SheetPicker } from './import/sheet-picker.js';
import { sampleAddresses } from './samples.js';
import { styles } from './styles.js';

const ZONE_MESSAGES = { choose: 'Import a file' };

@customElement('address-book')
export class AddressBook extends LitElement {
  static override styles = [appStyles, controlStyles, styles];

  @property({ attribute: false }) store: Store<Entry[]> = new MemoryStore();

  /** The deleted entries, oldest first, each with the index that it had. */
  @state() private binned: { entry: Entry; index: number }[] = [];
  @query('form') private form!: HTMLFormElement;
  @query('.scroller') private scroller!: HTMLElement;
  @query('app-toast') private toast!: AppToast;
  @query('sheet-picker') private sheetPicker!: SheetPicker;
  readonly #saved = new Saved<Entry[]>(this, []);
  readonly #drafts = new Drafts(this);

  get entries(): Entry[] {
    return this.#saved.data;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('store')) this.#saved.load(this.store);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="bar">
        <div class="heading">
          <h1>Address book</h1>
          <p class="muted" dir="auto">
            Drag the form into the list to add it, or a card onto the form to edit it.
          </p>
        </div>
      </div>
      ${this.#saved.renderProblem()}
      <div class="desk">${this.#renderForm()} ${this.#renderList()} ${this.#renderBin()}</div>
      <sheet-picker></sheet-picker>
      <app-toast></app-toast>
    `;
  }

  /** Dragging the form adds its address to the list. Dropping a card on the form edits it. */
  #renderForm(): TemplateResult {
    const { editing, current } = this.#drafts;
    const title = editing ? 'Edit address' : 'New address';
    return html`
      <cs-drop-zone
        class="editor"
        accept="address"
        effect="link"
        label="the form"
        @cs-drop=${this.#edit}
      >
        <cs-draggable
          type="draft"
          .data=${current}
          label=${current.name || 'the form'}
          .preview=${() => previewFor(editing ? 'save' : 'add', current)}
          @cs-dragstart=${(event: Event) => this.form.reportValidity() || event.preventDefault()}
        >
          <cs-card>
            <h2 slot="header">
              <cs-handle label="${title}: drag to the list">${icon('grip')} ${title}</cs-handle>
            </h2>
            <button slot="actions" class="quiet" @click=${this.#fill}>
              ${icon('sparkle')} Fill
            </button>
            <form
              id="form"
              @input=${() => this.#drafts.write(readFields(this.form))}
              @submit=${this.#submit}
            >
              ${renderFields(current)}
            </form>
            <button slot="footer" @click=${this.#closeDraft}>
              ${editing ? 'Cancel' : 'Clear'}
            </button>
            <button slot="footer" class="primary" form="form">${editing ? 'Save' : 'Add'}</button>
          </cs-card>
        </cs-draggable>
      </cs-drop-zone>
    `;
  }

  /**
   * The list is virtualised, because an import may bring ten thousand cards. Its `data` is what a card
   * carries to another window. Drops are saved in `cs-drop`, where a store that fails can refuse them.
   */
  #renderList(): TemplateResult {
    const { entries } = this;
    return html`
      <cs-drop-zone
        class="store"
        accept="files"
        label="Import"
        picker-accept=".csv,.tsv,.txt,.xlsx,.vcf,.vcard"
        .messages=${ZONE_MESSAGES}
        @cs-drop=${this.#dropFiles}
      >
        <h2>Addresses <span class="count">${entries.length.toLocaleString('en')}</span></h2>
        <cs-sortable
          type="address"
          accept="address draft"
          label="Addresses"
          container=".scroller"
          external
          .data=${entries}
          .virtualKeys=${guard([entries], () => entries.map(byId))}
          .preview=${this.#previewEntry}
          @cs-dragstart=${this.#writePostalText}
          @cs-drop=${this.#dropInList}
        >
          <div class="scroller">
            ${virtualize({
              scroller: true,
              items: entries,
              // The virtualiser stores heights by index and measures only new rows, so a row that
              // moves needs a new key.
              keyFunction: ({ id }, index) => `${index} ${id}`,
              renderItem: (entry) =>
                renderEntry(entry, entry.id === this.#drafts.editing, (name) =>
                  this.#rename(entry.id, name),
                ),
            })}
          </div>
          <p slot="empty" dir="auto">Drop the form here, or a CSV, Excel or vCard file.</p>
        </cs-sortable>
      </cs-drop-zone>
    `;
  }

  #renderBin(): TemplateResult {
    const last = this.binned.at(-1);
    return html`
      <cs-drop-zone
        class="bin"
        accept="address"
        effect="move"
        label="the bin"
        @cs-drop=${this.#delete}
      >
        ${icon('bin')}
        <span>${last ? `Deleted ${titleOf(last.entry)}` : 'Drop a card here to delete it'}</span>
        ${last ? html`<button @click=${this.#restore}>${icon('undo')} Undo</button>` : nothing}
      </cs-drop-zone>
    `;
  }

  #find(id?: string): Entry | undefined {
    return this.entries.find((entry) => entry.id === id);
  }

  /** Returns `null` over the list, where the card itself is the preview. */
  readonly #previewEntry = ({ keys, effect, destination }: DragDetails): DragPreview | null => {
    const entry = this.#find(keys[0]) ?? BLANK;
    if (effect === 'link') return previewFor('edit', entry);
    return destination?.matches('.bin') ? previewFor('delete', entry) : null;
  };

  #writePostalText({ keys, dataTransfer }: CsDragStartEvent): void {
    dataTransfer?.setData('text/plain', postalTextOf(this.#find(keys[0]) ?? BLANK));
  }

  #dropInList(event: CsDropEvent): void {
    const isSaved = !event.source
      ? this.#receive(event)
      : event.dragType === 'draft'
        ? this.#placeDraft(event.to)
        : this.#saved.commit(applyDrop(this.entries, event, { key: byId }));
    if (!isSaved) event.preventDefault();
  }

  /** Any page can send a card, so only the fields of an address are kept. */
  #receive({ entries, to }: CsDropEvent): boolean {
    if (!entries.every(isAddress)) {
      this.toast.show({ text: 'That was not added, because it is not an address.', isError: true });
      return false;
    }
    const added = entries.map((address) => ({ ...trimmed(address), id: newId() }));
    return this.#saved.commit(this.entries.toSpliced(to, 0, ...added));
  }

  /** Inserts the form's address at an index. If it was being edited, the old entry is removed. */
  #placeDraft(index: number): boolean {
    const { current, editing } = this.#drafts;
    const entries = this.entries.toSpliced(index, 0, { ...trimmed(current), id: newId() });
    const isSaved = this.#saved.commit(entries.filter(({ id }) => id !== editing));
    if (isSaved) this.#closeDraft();
    return isSaved;
  }

  #submit(event: SubmitEvent): void {
    event.preventDefault();
    const { current, editing } = this.#drafts;
    const index = this.entries.findIndex(({ id }) => id === editing);
    if (!this.#placeDraft(Math.max(index, 0))) return;
    if (index < 0) this.scroller.scrollTop = 0;
    this.toast.show({ text: `${editing ? 'Saved' : 'Added'} ${titleOf(current)}.` });
  }

  #closeDraft(): void {
    // Resetting the form also clears the invalid look of its fields.
    this.form.reset();
    this.#drafts.close();
  }

  async #fill(): Promise<void> {
    const samples = (await sampleAddresses()).filter(
      ({ name }) => name !== this.#drafts.current.name,
    );
    this.#drafts.write(samples[Math.floor(Math.random() * samples.length)]!);
  }

  #edit({ keys }: CsDropEvent): void {
    this.#drafts.edit(this.#find(keys[0])!);
    this.form.querySelector('cs-textarea')!.focus();
  }

  #rename(id: string, name: string): boolean {
    return this.#saved.commit(
      this.entries.map((entry) => (entry.id === id ? { ...entry, name } : entry)),
    );
  }

  #delete(event: CsDropEvent): void {
    const entry = this.#find(event.keys[0])!;
    if (!this.#saved.commit(applyDrop(this.entries, event))) return event.preventDefault();
    this.binned = [...this.binned, { entry, index: event.from[0]! }];
    if (entry.id === this.#drafts.editing) this.#drafts.setAside();
  }

  #restore(): void {
    const { entry, index } = this.binned.at(-1)!;
    const others = this.entries.filter(({ id }) => id !== entry.id);
    if (!this.#saved.commit(others.toSpliced(index, 0, entry))) return;
    this.binned = this.binned.slice(0, -1);
    this.toast.show({ text: `Restored ${titleOf(entry)}.` });
    // The last undo removes the button, so the focus has to move somewhere else.
    if (!this.binned.length) void this.toast.focus();
  }

  #dropFiles(event: CsDropEvent): void {
    // Ignore the drops that bubble up from the list.
    if (event.dragType !== 'files') return;
    const imported = this.#import(event.files);
    event.waitUntil(imported);
    imported.catch((error) => {
      const what = event.files.length > 1 ? 'The files were' : `“${event.files[0]?.name}” was`;
      this.toast.show({ text: `${what} not imported. ${messageOf(error)}`, isError: true });
    });
  }

  async #import([file, ...others]: File[]): Promise<void> {
    if (!file || others.length) throw new Error('Drop one file at a time.');
    const sheets = await readFile(file);
    const sheet = sheets.length > 1 ? await this.sheetPicker.choose(sheets) : sheets[0];
    if (!sheet) return;
    if ('problem' in sheet) throw new Error(sheet.problem);
    this.#addAll(sheet);
  }

  #addAll(sheet: ReadSheet): void {
    const added = sheet.addresses.map((address) => ({ ...address, id: newId() }));
    if (!this.#saved.commit([...added, ...this.entries])) throw this.#saved.problem;
    this.scroller.scrollTop = 0;
    const ids = new Set(added.map(byId));
    const undo = (): void => {
      if (this.#saved.commit(this.entries.filter(({ id }) => !ids.has(id)))) this.toast.hide();
    };
    this.toast.show({ text: reportOn(sheet), undo });
  }
}
