import { isServer, type PropertyDeclarations } from 'lit';
import { FormControl, type InnerControl } from './form-control.js';

/** Reads a count from an attribute. For anything else Lit puts the property's default. */
export const toCount = (text: string | null): number | null =>
  /^\d+$/.test(text!) ? +text! : null;

/** A form control whose value is text, with the attributes and defaults of a `<textarea>`. */
export abstract class TextControl<Control extends InnerControl> extends FormControl<Control> {
  static override properties: PropertyDeclarations = {
    label: { reflect: true, useDefault: true },
    placeholder: { reflect: true, useDefault: true },
    readOnly: { type: Boolean, reflect: true, attribute: 'readonly' },
    minLength: { converter: toCount, reflect: true, useDefault: true, attribute: 'minlength' },
    maxLength: { converter: toCount, reflect: true, useDefault: true, attribute: 'maxlength' },
    autocomplete: { reflect: true, useDefault: true },
    defaultValue: { attribute: 'value' },
  };

  protected static override forwarded = [
    ...FormControl.forwarded,
    'readonly',
    'placeholder',
    'minlength',
    'maxlength',
    'autocomplete',
    'autocapitalize',
    'autocorrect',
    'inputmode',
    'enterkeyhint',
    'spellcheck',
    'dir',
  ];

  /** Names the control. */
  label = '';

  /** Shown while there is no text. It wraps. */
  placeholder = '';

  /** The text can be read, selected and submitted, but not changed. */
  readOnly = false;

  /** The fewest characters that the user may enter. */
  minLength = -1;

  /** The most characters that the user can enter. */
  maxLength = -1;

  /** What the browser may fill in, as on `<textarea>`. */
  autocomplete = '';

  /** The text once it has been typed or set. Until then, and after a reset, the default counts. */
  protected dirtyValue?: string;

  abstract value: string;

  constructor() {
    super();
    if (isServer) return;
    const ownText = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.requestUpdate()).observe(this, ownText);
  }

  /** The text at first and after a reset: the `value` attribute, else the element's own text. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? this.#ownText;
  }

  set defaultValue(text: string | null) {
    if (text === this.getAttribute('value')) return;
    if (text == null) this.removeAttribute('value');
    else this.setAttribute('value', text);
  }

  /** The length of the value, in UTF-16 code units. */
  get textLength(): number {
    return this.value.length;
  }

  override formResetCallback(): void {
    this.dirtyValue = undefined;
    super.formResetCallback();
  }

  formStateRestoreCallback(state: string | null): void {
    if (state !== null) this.value = state;
  }

  protected override updateForm(): void {
    const { value } = this;
    const restores = this.dirtyValue !== undefined && this.autocomplete !== 'off';
    this.internals.setFormValue(value, restores ? value : null);
    super.updateForm();
  }

  get #ownText(): string {
    let text = '';
    for (let node = this.firstChild; node; node = node.nextSibling) {
      if (node instanceof Text) text += node.data;
    }
    // The indentation of slotted children is no text, and <textarea> drops a first line break.
    return text.trim() && text.replace(/^\n/, '');
  }
}
