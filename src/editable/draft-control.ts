import type { PropertyDeclarations, PropertyValues } from 'lit';
import { BEFORE_MARKUP_COPY } from '../compat/morphing/restoring.js';
import { setState } from '../core/states.js';
import { hasFocusInside } from '../dom/flat-tree.js';
import { setAttribute } from '../dom/reflect.js';
import { TextControl } from '../field/text-control.js';
import { translate } from '../languages/translate.js';
import type { CsTextarea } from '../textarea/element.js';
import { CsCancelEvent, CsCommitEvent, CsDraftEvent } from './events.js';
import { watchForButtonClick, watchLeaving } from './leaving.js';
import { DEFAULTS } from './messages.js';
import { insertAsOneLine, joinLinesIn } from './one-line.js';
import { CLOSED, fromState, toState, type Entered } from './saved-draft.js';

/** The words that an editable shows. */
export interface EditableMessages {
  /** The text of the Save button. */
  save: string;
  /** The text of the Cancel button. */
  cancel: string;
  /** The error for a draft that was refused with no reason. */
  refused: string;
}

/** An editable has no editor until it needs one. */
export type Editor = CsTextarea | undefined;

/** A text control whose edits are a draft, which becomes its value only when it is committed. */
export abstract class DraftControl extends TextControl<Editor> {
  static override properties: PropertyDeclarations = {
    editing: { type: Boolean, reflect: true },
    multiline: { type: Boolean, reflect: true },
    messages: { attribute: false },
  };

  /** Whether the editor is open. Setting it fires no event, and does not take the focus. */
  editing = false;

  /** Enter starts a new line, and Ctrl+Enter or Cmd+Enter commits. */
  multiline = false;

  /** Replaces the words that it shows: `save`, `cancel` and `refused`. */
  messages?: Partial<EditableMessages>;

  /** The text in the editor, once the user has typed in it. */
  #draft?: string;
  /** Why the draft was refused. It is empty if the page gave no reason. */
  #reason?: string;
  #pending?: Promise<boolean>;
  /** Ends the listeners of an open editor. */
  #whileOpen?: AbortController;
  /** Ends the wait for a click on the button that the focus has left for. */
  #afterLeaving?: AbortController;
  /** During that click, the values before and after the commit. */
  #undo?: { before: string; after: string };

  constructor() {
    super();
    const committed = this.clonedPart('text')?.getAttribute('data-committed');
    if (typeof committed === 'string') this.dirtyValue = committed;
  }

  /** The committed text. Setting it fires no event, and keeps a draft that the user has begun. */
  get value(): string {
    return (this.dirtyValue ?? this.defaultValue).replace(/\r\n?/g, '\n');
  }

  set value(text: string) {
    this.dirtyValue = `${text ?? ''}`;
    this.requestUpdate();
  }

  /** The text that is being edited. While the editor is closed, it is the same as `value`. */
  get draft(): string {
    return this.#draft ?? this.value;
  }

  /** Commits the draft. Resolves with false if it is invalid, refused, or cancelled meanwhile. */
  async commit(): Promise<boolean> {
    if (this.#pending) return this.#pending;
    const editor = this.control;
    if (!editor || this.draft === this.value) {
      this.editing = false;
      return true;
    }
    // A custom error is about the old value, and must not keep the user from correcting it.
    editor.setCustomValidity('');
    const message = editor.validationMessage;
    return message ? this.#refuse(message) : this.#offer(this.draft);
  }

  /** Closes the editor and drops the draft. */
  cancel(): void {
    const undo = this.#undo;
    this.#undo = undefined;
    const event = new CsCancelEvent(this.draft);
    if (this.editing) {
      this.editing = false;
    } else if (undo?.after === this.value) {
      // The page has heard of the commit, so it hears of the way back as another.
      this.#draft = undo.before;
      this.editing = true;
      void this.#offer(undo.before);
    } else {
      return;
    }
    this.#reportDraft(event.value);
    this.dispatchEvent(event);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watchWhileOpen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#whileOpen?.abort();
    this.#afterLeaving?.abort();
  }

  override formResetCallback(): void {
    this.editing = false;
    super.formResetCallback();
  }

  override formStateRestoreCallback(state: unknown): void {
    const { value, draft } = typeof state === 'string' ? fromState(state) : ({} as Entered);
    super.formStateRestoreCallback(value);
    if (state === CLOSED) this.editing = false;
    if (draft === undefined) return;
    this.#draft = draft;
    this.editing = true;
    // Only leaving commits a draft, so without the focus the form would be sent without it.
    queueMicrotask(() => this.focus({ preventScroll: true }));
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    // A morph removes `editing` because the server does not know that the user has opened it.
    const closes = name === 'editing' && text === null && this.restoreController.isMorphing;
    if (closes && this.#isInUse) this.setAttribute(name, '');
    else super.attributeChangedCallback(name, old, text);
  }

  /** @internal */
  override takeDefault(): void {
    if (this.#pending) return;
    this.#draft = this.#reason = undefined;
    this.editing &&= hasFocusInside(this);
    super.formResetCallback();
  }

  /** @internal */
  override get differsFromDefault(): boolean {
    return super.differsFromDefault || this.draft !== this.value;
  }

  /** @internal */
  override get enteredState(): string | undefined {
    return toState({ value: this.dirtyValue, draft: this.#draft });
  }

  protected override update(changes: PropertyValues): void {
    if (!this.editing) this.#draft = this.#pending = this.#reason = undefined;
    if (changes.has('editing')) this.#watchWhileOpen();
    super.update(changes);
  }

  /** @internal The page must not take typing in the draft for a change of the value. */
  protected override beforeEvent(event: Event): void {
    super.beforeEvent(event);
    if (event.type === BEFORE_MARKUP_COPY && this.#isInUse)
      this.restoreController.saveForCopy(CLOSED);
    const editor = this.control;
    if (event.type !== 'input' || !editor || !event.composedPath().includes(editor)) return;
    event.stopImmediatePropagation();
    if (this.#joinsLines) joinLinesIn(editor);
    const before = this.draft;
    this.#draft = editor.value;
    this.#reason = undefined;
    this.requestUpdate();
    this.#reportDraft(before);
  }

  /** @internal Listens for the editor's `beforeinput`. */
  protected beforeEdit(event: InputEvent): void {
    if (!this.multiline && event.inputType === 'insertLineBreak') event.preventDefault();
    else if (this.#joinsLines) insertAsOneLine(event);
  }

  /** @internal */
  protected override updateControl(editor: Editor): void {
    // A clone reads this, as the editor may hold a draft.
    setAttribute(this.byId('text')!, 'data-committed', this.dirtyValue ?? null);
    if (!editor) return;
    editor.readOnly = this.readOnly || !!this.#pending;
    // A form must not be sent without a draft that the user still sees.
    if (this.refusal && editor.validity.valid) editor.setCustomValidity(this.refusal);
    setState(this.ownInternals, 'pending', !!this.#pending);
  }

  /** @internal */
  protected override updateValidity(editor: Editor): void {
    // The form gets the committed value, so a draft cannot make up for a missing one.
    const isStillMissing = this.required && !this.value && this.ownInternals.validity.valueMissing;
    if (editor && !(this.#draft && isStillMissing))
      this.errorController.setValidity(editor, this.front);
  }

  /** @internal Whichever of the text and the editor is showing. */
  protected get front(): HTMLElement | undefined {
    const editor = this.control;
    return this.editing ? editor : (this.byId('text') ?? undefined);
  }

  /** @internal */
  override get refusal(): string {
    return this.#reason === '' ? this.message('refused') : (this.#reason ?? '');
  }

  /** @internal */
  protected message(name: keyof EditableMessages): string {
    const pageName = name === 'refused' ? 'changeRefused' : name;
    return translate(this, DEFAULTS, pageName, {}, this.messages?.[name] || undefined);
  }

  /** Pasted lines are joined, as in an `<input>`, unless the value came with several. */
  get #joinsLines(): boolean {
    return !this.multiline && !this.value.includes('\n');
  }

  #reportDraft(before: string): void {
    if (this.draft !== before) this.dispatchEvent(new CsDraftEvent(this.draft));
  }

  get #isInUse(): boolean {
    return this.editing && (this.#draft !== undefined || hasFocusInside(this));
  }

  /** Asks the page whether it takes the text as the new value. */
  #offer(text: string): boolean | Promise<boolean> {
    const waits: unknown[] = [];
    const event = new CsCommitEvent(text, waits);
    const isAllowed = this.dispatchEvent(event);
    if (!this.editing) return false;
    if (!isAllowed) return this.#refuse(event.reason);
    if (!waits.length) return this.#accept(text);
    // An answer that comes after a cancel is too late.
    const pending: Promise<boolean> = Promise.all(waits).then(
      () => this.#pending === pending && this.#accept(text),
      (error) => this.#pending === pending && this.#refuse(error?.message ?? error),
    );
    this.#pending = pending;
    this.#reason = undefined;
    this.requestUpdate();
    return pending;
  }

  #accept(text: string): true {
    this.value = text;
    this.editing = false;
    this.errorController.touch();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
    return true;
  }

  #refuse(reason: unknown): false {
    this.#pending = undefined;
    this.#reason = typeof reason === 'string' ? reason : '';
    this.errorController.repeat();
    this.requestUpdate();
    return false;
  }

  #watchWhileOpen(): void {
    this.#whileOpen?.abort();
    if (!this.editing || !this.isConnected) return;
    this.#afterLeaving?.abort();
    this.#whileOpen = new AbortController();
    watchLeaving(this, this.#whileOpen.signal, () => this.#commitOnLeaving());
  }

  #commitOnLeaving(): void {
    const values = { before: this.value, after: this.draft };
    void this.commit();
    if (values.before === values.after || !this.isConnected) return;
    this.#afterLeaving?.abort();
    this.#afterLeaving = new AbortController();
    watchForButtonClick(this, this.#afterLeaving, (isClicking) => {
      this.#undo = isClicking ? values : undefined;
    });
  }
}
