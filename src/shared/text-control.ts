import type { PropertyDeclarations } from 'lit';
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

  /** @internal */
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

  /** @internal The text once it has been typed or set. Until then, and after a reset, the default counts. */
  protected dirtyValue?: string;

  abstract value: string;

  /** The text at first and after a reset: the `value` attribute, else the element's own text. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? this.#ownText;
  }

  set defaultValue(text: string | null) {
    if (text !== this.getAttribute('value')) this.setAttribute('value', text ?? '');
  }

  /** The length of the value, in UTF-16 code units. */
  get textLength(): number {
    return this.value.length;
  }

  override formResetCallback(): void {
    this.dirtyValue = undefined;
    super.formResetCallback();
  }

  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    // The element's own text can change, as can what is slotted.
    new MutationObserver(() => this.requestUpdate()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** @internal */
  protected override updateForm(anchor?: HTMLElement): void {
    // The browser brings back the state when the user returns. Without one, Chromium would put
    // the old value in the form's data unannounced, so an empty FormData stands for none.
    const state = this.autocomplete === 'off' ? null : this.dirtyValue;
    this.ownInternals.setFormValue(this.value, state ?? new FormData());
    super.updateForm(anchor);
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
