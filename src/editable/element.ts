import { html, nothing, render, type PropertyValues, type TemplateResult } from 'lit';
import { plainText, setText } from '../compat/browsers/plain-text.js';
import { isDisabled } from '../core/internals.js';
import { setState } from '../core/states.js';
import { tokens } from '../core/tokens.js';
import { hasFocusInside } from '../dom/flat-tree.js';
import { focusInPlace } from '../dom/focus.js';
import { waitsForRelease } from '../dom/mouse-press.js';
import { setAttribute } from '../dom/reflect.js';
import { hiddenPart } from '../dom/slots.js';
import { ARIA_GLOBALS, setDescription, setName, type Elements } from '../field/aria-links.js';
import { errorStyles, type Rendered } from '../field/errors.js';
import { isServer, isSimulated } from '../runtime/environment.js';
import { caretOffset } from './caret.js';
import { DraftControl, type Editor } from './draft-control.js';
import { CsEditEvent } from './events.js';
import { UserInput } from './input.js';
import { styles } from './styles.js';

/**
 * Text that the user edits in place. It turns into a textarea and back, and no letter moves. Its
 * value, and the form's data, change only when an edit is committed.
 *
 * @tag cs-editable
 * @attr {string} form - The id of the form that it belongs to, if it is not inside that form.
 * @attr {string} inputmode - Which on-screen keyboard to show, as on `<textarea>`.
 * @attr {string} enterkeyhint - What the on-screen Enter key says, as on `<textarea>`.
 * @attr {string} spellcheck - Whether to check spelling, as on `<textarea>`.
 * @attr {boolean} autofocus - Takes the focus when the page or its dialog opens.
 * @slot error - The error, when it needs markup. It counts only while it has text.
 * @csspart text - The text while the editor is closed. It takes the focus.
 * @csspart control - The native `<textarea>`.
 * @csspart error - The error text, or the reason why a draft was refused.
 * @csspart actions - The row of buttons that `actions` shows.
 * @csspart save - The Save button.
 * @csspart cancel - The Cancel button.
 * @cssprop [--cs-field-radius=0.15em] - The corner radius of the highlight and the focus ring.
 * @cssprop [--cs-accent] - The colour of the focus ring and the Save button.
 * @cssprop [--cs-surface] - The colour of the Save button's text.
 * @cssprop [--cs-danger] - The colour of an error.
 * @cssprop [--cs-muted] - The colour of the placeholder.
 * @cssprop [--cs-fade-duration=150ms] - How long the fade between text and editor takes.
 * @cssstate blank - There is no text.
 * @cssstate pending - A commit is waiting for the promise that was given to `waitUntil`.
 * @cssstate user-invalid - The value is invalid, and the user has changed it or tried to submit it.
 * @cssstate error - It looks invalid: it has an error or `aria-invalid`, or it is `user-invalid`.
 * @fires {CsEditEvent} cs-edit - The editor is about to open. Cancel the event to keep it closed.
 * @fires {CsDraftEvent} cs-draft - The draft has changed: the user has edited it, or a cancel has put the value back.
 * @fires {CsCommitEvent} cs-commit - A changed draft is about to be committed. Cancel the event to refuse it.
 * @fires {CsCancelEvent} cs-cancel - An edit was cancelled.
 * @fires {Event} input - A commit has changed the value. Typing in the draft fires `cs-draft` instead.
 * @fires {Event} change - A commit has changed the value. This comes straight after `input`.
 * @fires {Event} invalid - A check has found the value invalid.
 */
export class CsEditable extends DraftControl {
  static override styles = [tokens, errorStyles, styles];

  static override properties = {
    actions: { type: Boolean, reflect: true },
    selectOnEdit: { type: Boolean, reflect: true, attribute: 'select-on-edit' },
  };

  /** Shows Save and Cancel buttons while the editor is open. */
  actions = false;

  /** Selects all the text when the editor opens. */
  selectOnEdit = false;

  /** Most editables are never opened, and the editor is most of the cost of mounting one. */
  #hasEditor = false;
  /** Whether the latest update swapped the text and the editor while one of them had the focus. */
  #passesFocus = false;

  constructor() {
    super();
    new UserInput(this, (click) => this.#open(click));
  }

  /** Opens the editor and focuses it. The caret goes to the end, unless `select-on-edit` is set. */
  edit(): void {
    this.#open();
  }

  /** Focuses the text, or the editor while that is open. */
  override focus(options?: FocusOptions): void {
    this.front?.focus(options);
  }

  /** Opens the editor, as a click on the text does. */
  override click(): void {
    this.front?.click();
  }

  protected override update(changes: PropertyValues): void {
    this.#passesFocus = this.hasUpdated && changes.has('editing') && hasFocusInside(this);
    if (this.editing && this.hasUpdated && !this.#hasEditor) {
      // The editor can fade in only if it has been faded out.
      this.#hasEditor = true;
      render(this.#renderParts(false), this.renderRoot, this.renderOptions);
    }
    super.update(changes);
  }

  /** @internal */
  protected override afterRender(): void {
    super.afterRender();
    if (this.#passesFocus) focusInPlace(this);
  }

  protected override render(): TemplateResult {
    // The editor also gives the browser's verdict. Text that was never edited has two ways to fail.
    // So with no editor it is always valid. A server always renders one, so that hydration matches.
    const mayBeInvalid = !!this.customError || (this.required && !this.value);
    this.#hasEditor ||= this.editing || this.rendersAsServer || mayBeInvalid;
    return this.#renderParts(this.editing);
  }

  /** @internal */
  protected override updateControl(editor: Editor): void {
    super.updateControl(editor);
    const { draft } = this;
    // The label follows the draft unseen, and so gives both modes the same size.
    const label = this.byId('label')!;
    const words = draft || this.placeholder;
    // The server's <span> is replaced whole, which leaves Lit's markers with a parent.
    if (label.firstElementChild || label.textContent !== words) setText(label, words);
    // A translation would give the open editor the size of other words.
    setAttribute(label, 'translate', this.editing ? 'no' : null);
    label.toggleAttribute('data-empty-line', !words || words.endsWith('\n'));
    const text = this.byId('text')!;
    const disabled = isDisabled(this);
    setAttribute(text, 'aria-disabled', `${disabled || this.readOnly}`);
    for (const name of ['title', ...ARIA_GLOBALS])
      setAttribute(text, name, this.getAttribute(name));
    setAttribute(text, 'tabindex', disabled ? null : '0');
    setState(this.ownInternals, 'blank', !draft);
    if (!this.actions) return;
    for (const id of ['save', 'cancel']) this.byId(id)?.toggleAttribute('disabled', disabled);
  }

  /** @internal */
  protected override updateForm(editor: Editor): void {
    super.updateForm(editor);
    setAttribute(this.byId('text')!, 'aria-invalid', this.errorController.ariaInvalid);
  }

  /** @internal */
  override get ownName(): string {
    return `${this.label || this.placeholder}`;
  }

  /** @internal */
  override nameControl(editor: Editor, names: Elements, descriptions: Elements): void {
    const text = this.byId('text')!;
    const native = editor?.shadowRoot?.getElementById('control');
    const ownName = this.getAttribute('aria-label') || `${this.label ?? ''}`;
    // Orca 43 with Firefox says nothing for a button that refers to its own text, so the text is copied.
    const fullName = `${ownName} ${this.value || this.placeholder}`.trim();
    // Only what is showing has a name, so that a test's locator finds one element.
    if (native && this.editing) {
      setName(text, null, [], null);
      setName(native, ownName || this.placeholder || this.value, names, null);
    } else {
      if (native) setName(native, null, [], null);
      // Beside outside labels, the name has to be an element too.
      const own = names.length ? hiddenPart(this.shadowRoot!, 'span', 'name') : null;
      if (own && own.textContent !== fullName) own.textContent = fullName;
      setName(text, ownName ? fullName : null, names, own);
    }
    for (const each of [text, native])
      if (each) setDescription(each, descriptions, this.errorController.description);
  }

  #renderParts(editing: boolean): TemplateResult {
    const autofocus = this.hasAttribute('autofocus');
    const words = isServer ? this.draft || this.placeholder : nothing;
    return html`
      <div id="frame" ?data-layered=${this.#hasEditor}>
        <div
          id="text"
          part="text"
          role="button"
          ?inert=${editing}
          ?autofocus=${autofocus && !editing}
        >
          <div id="label"><span>${words}</span></div>
        </div>
        ${this.#hasEditor ? this.#renderEditor(editing, autofocus) : nothing}
      </div>
      ${this.#renderError()}${this.#renderActions()}
    `;
  }

  #renderEditor(editing: boolean, autofocus: boolean): TemplateResult {
    return html`<cs-textarea
      id="control"
      exportparts="control"
      translate="no"
      collapse
      .value=${this.draft}
      ?faded=${!editing}
      ?inert=${!editing}
      ?autofocus=${autofocus && editing}
      @beforeinput=${this.beforeEdit}
    ></cs-textarea>`;
  }

  #renderError(): Rendered {
    const text = this.errorController.render();
    return text === nothing ? nothing : html`<div id="error" part="error">${text}</div>`;
  }

  #renderActions(): Rendered {
    const { actions, editing } = this;
    if (!actions) return nothing;
    // The row keeps its space until the click that closed the editor has landed.
    const wasShown = this.hasUpdated && this.byId('actions');
    if (!editing && !(wasShown && waitsForRelease(() => this.requestUpdate()))) return nothing;
    return html`<div id="actions" part="actions" ?inert=${!editing}>
      <button id="save" part="save" type="button">${plainText(this.message('save'))}</button>
      <button id="cancel" part="cancel" type="button">${plainText(this.message('cancel'))}</button>
    </div>`;
  }

  #open(click?: MouseEvent): boolean {
    if (!this.front || isDisabled(this) || this.readOnly) return false;
    const wasOpen = this.editing;
    if (!wasOpen && !this.dispatchEvent(new CsEditEvent(this.value))) return false;
    const caret = click && !this.selectOnEdit ? this.#offsetAt(click) : this.textLength;
    this.editing = true;
    const editor = this.control!;
    focusInPlace(editor);
    if (!wasOpen) editor.setSelectionRange(this.selectOnEdit ? 0 : caret, caret);
    return true;
  }

  #offsetAt({ clientX, clientY }: MouseEvent): number {
    if (!this.value || isSimulated) return this.textLength;
    const label = this.byId('label')!;
    // The page may have been translated, and the caret goes into the text as it was written.
    setText(label, this.draft);
    return caretOffset(label.firstChild as Text, clientX, clientY);
  }
}
