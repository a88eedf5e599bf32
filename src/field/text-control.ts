import type { PropertyDeclarations } from 'lit';
import { flushContentChanges } from '../dom/content-changes.js';
import { isText, isVisibleText } from '../dom/node-types.js';
import { asBoolean, asString, reflect, setAttribute, type Reflection } from '../dom/reflect.js';
import { FormControl, type InnerControl } from './form-control.js';
import { attributeOf, stateForBack } from './forms.js';
import { correctEntries, givenValues, type Entry } from './late-entries.js';

/** The attributes that a native control takes from its form, which the inner control is not in. */
const FROM_FORM = ['autocomplete', 'autocapitalize', 'autocorrect'];

const MAX_COUNT = 2 ** 31 - 1;

/** Reads a whole number of zero or more from an attribute, by HTML's rules. Anything else is null. */
export function toCount(text: string | null): number | null {
  const count = parseInt(text ?? '', 10);
  return count >= 0 && count <= MAX_COUNT ? Math.abs(count) : null;
}

/** `minLength` and `maxLength`, which read as -1 when there is no limit. */
const asLength: Reflection = {
  read: (text) => toCount(text) ?? -1,
  write(value) {
    const length = Number(value ?? -1) | 0;
    if (length < -1) {
      throw new DOMException(`A length limit cannot be ${length}.`, 'IndexSizeError');
    }
    return length < 0 ? null : `${length}`;
  },
};

let noState: FormData | undefined;

/** A form control whose value is text, with the attributes and defaults of a `<textarea>`. */
export abstract class TextControl<Control extends InnerControl> extends FormControl<Control> {
  static override properties: PropertyDeclarations = {
    label: { reflect: true, useDefault: true },
    defaultValue: { attribute: 'value', noAccessor: true },
    value: { attribute: false, noAccessor: true },
  };

  /** @internal */
  protected static override forwarded = [
    ...FormControl.forwarded,
    ...FROM_FORM,
    ...['readonly', 'placeholder', 'minlength', 'maxlength', 'dir'],
    ...['inputmode', 'enterkeyhint', 'spellcheck', 'writingsuggestions'],
  ];

  /** @internal */
  protected static override roles = ['textbox', 'combobox', 'searchbox', 'spinbutton'];

  static {
    reflect(this, {
      placeholder: asString,
      readOnly: asBoolean,
      minLength: asLength,
      maxLength: asLength,
      autocomplete: asString,
      dirName: asString,
    });
  }

  /** The name of the field, for people. A textarea shows it, and an editable only speaks it. */
  label = '';

  /**
   * Text that is shown while the value is empty. It wraps.
   * @attr placeholder
   * @reflect
   * @default ''
   */
  declare placeholder: string;

  /**
   * The user can read and select the text, but not change it. The form still submits it.
   * @attr readonly
   * @reflect
   * @default false
   */
  declare readOnly: boolean;

  /**
   * The fewest characters that the user may enter, or -1 for no limit.
   * @attr minlength
   * @reflect
   * @default -1
   */
  declare minLength: number;

  /**
   * The most characters that the user can enter, or -1 for no limit.
   * @attr maxlength
   * @reflect
   * @default -1
   */
  declare maxLength: number;

  /**
   * What the browser may fill in, as on `<textarea>`.
   * @attr autocomplete
   * @reflect
   * @default ''
   */
  declare autocomplete: string;

  /**
   * The name under which the form also submits the text's direction, `ltr` or `rtl`.
   * @attr dirname
   * @reflect
   * @default ''
   */
  declare dirName: string;

  /** @internal The text once it has been typed or set. Before that, the default counts. */
  protected dirtyValue?: string;

  abstract value: string;

  /** Whether the `value` attribute was written by the `defaultValue` setter. */
  #hasScriptedDefault = false;

  /** The text at first and after a reset. It is the `value` attribute, or else the element's text. */
  get defaultValue(): string {
    flushContentChanges();
    return this.getAttribute('value') ?? this.#ownText;
  }

  set defaultValue(text: string | null) {
    const attribute = asString.write(text, this);
    flushContentChanges();
    if (attribute === this.getAttribute('value')) return;
    this.observeContent();
    setAttribute(this, 'value', attribute);
    this.#hasScriptedDefault = true;
  }

  /** The length of the value, in UTF-16 code units. */
  get textLength(): number {
    return this.value.length;
  }

  /** @internal Copies the value even where the shadow root is not clonable. */
  override cloneNode(deep?: boolean): Node {
    const copy = super.cloneNode(deep) as this;
    if (this.dirtyValue !== undefined) copy.value = this.value;
    return copy;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name !== 'value') return super.attributeChangedCallback(name, old, text);
    this.#hasScriptedDefault = false;
    this.requestUpdate();
  }

  override formResetCallback(): void {
    this.dirtyValue = undefined;
    super.formResetCallback();
  }

  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
    this.requestUpdate();
  }

  /** @internal On a `<textarea>`, `defaultValue` is the element's text, so the later one counts. */
  protected override contentChanged(records: MutationRecord[]): void {
    const changesOwnText = ({ type, target, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === 'characterData'
        ? target.parentNode === this && isText(target)
        : target === this && [...addedNodes, ...removedNodes].some(isVisibleText);
    if (this.#hasScriptedDefault && records.some(changesOwnText)) this.removeAttribute('value');
  }

  /** @internal */
  protected override beforeEvent(event: Event): void {
    super.beforeEvent(event);
    if ('formData' in event) correctEntries(event as FormDataEvent);
  }

  /** @internal */
  protected override updateForm(control: Control): void {
    // The browser brings back the state when the user returns. Without one, Chromium 156 puts the
    // old value in the form's data unannounced. Until it stops, an empty FormData stands for none.
    const state = stateForBack(this) ?? (noState ??= new FormData());
    const { value } = this;
    givenValues.set(this, value);
    this.ownInternals.setFormValue(value, state);
    if (control && !this.isInsideField) this.#passInherited(control);
    super.updateForm(control);
  }

  /** @internal */
  override get enteredState(): string | undefined {
    return this.dirtyValue;
  }

  /** @internal */
  override get differsFromDefault(): boolean {
    return this.value !== this.defaultValue;
  }

  /** @internal What the form is to send in place of the value that it was given. */
  get lateEntries(): Entry[] {
    const entry: Entry = [this.name, this.submittedValue];
    return this.dirName ? [entry, [this.dirName, this.#direction]] : [entry];
  }

  /** @internal The text that the form sends. */
  protected get submittedValue(): string {
    return this.value;
  }

  get #ownText(): string {
    let text = '';
    for (let node = this.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
    }
    // The indentation of slotted children is not text, and <textarea> drops a first line break.
    return text.trim() && text.replace(/^\n/, '');
  }

  #passInherited(control: Element): void {
    const { form } = this;
    for (const name of FROM_FORM)
      setAttribute(control, name, this.getAttribute(name) ?? attributeOf(form, name));
    // Firefox 153 does not look for this outside the control's shadow root. It can go when it does.
    const spellcheck = this.closest('[spellcheck]')?.getAttribute('spellcheck');
    setAttribute(control, 'spellcheck', spellcheck ?? null);
  }

  /** What `dirname` submits. */
  get #direction(): string {
    // An editable may have no control to ask, or one that holds a draft.
    const probe = (): Element =>
      Object.assign(this.ownerDocument.createElement('textarea'), {
        dir: 'auto',
        value: this.value,
      });
    return (this.dir === 'auto' ? probe() : this).matches(':dir(rtl)') ? 'rtl' : 'ltr';
  }
}
