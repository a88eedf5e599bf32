import {
  AFTER_MORPH,
  AFTER_SWAP,
  allowsMorphOf,
  BEFORE_ATTRIBUTE_MORPH,
  BEFORE_SWAP,
  CACHE_EVENTS,
  END_OF_SWAP,
  saveForClone,
  takeSavedState,
} from '../compat/morphing/turbo.js';
import { FormAssociated, type InnerControl } from './form-associated.js';
import { attributeOf } from './forms.js';

/**
 * A field that keeps or loses what the user entered just when a native control does: on Back, and
 * in the morphs and history caches of Turbo and htmx. Those find native controls by their tags.
 */
export abstract class Restorable<Control extends InnerControl> extends FormAssociated<Control> {
  #isInTurboMorph = false;
  /** The number of htmx swaps that are under way. */
  #swaps = 0;
  #defaultBeforeSwap?: string;

  abstract formResetCallback(): void;

  abstract formStateRestoreCallback(state: string): void;

  override connectedCallback(): void {
    this.#restoreSaved();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.#swaps) return;
    // Off the page, it would not hear the end of the swap. A morph may only be moving it, though.
    queueMicrotask(() => {
      if (!this.isConnected) this.#swaps = 0;
    });
  }

  /** @internal */
  protected override beforeEvent(event: Event): void {
    const { type } = event;
    if (CACHE_EVENTS.includes(type)) {
      saveForClone(this, this.enteredState);
    } else if (type === BEFORE_SWAP) {
      if (!this.#swaps++) this.#defaultBeforeSwap = this.defaultText;
    } else if (type === AFTER_SWAP) {
      this.#followSwap();
    } else if (type === END_OF_SWAP) {
      this.#swaps &&= this.#swaps - 1;
    } else if (type === BEFORE_ATTRIBUTE_MORPH && event.composedPath()[0] === this) {
      this.#isInTurboMorph = true;
    } else if (type === AFTER_MORPH && event.composedPath()[0] === this) {
      // An equal value keeps its caret.
      const name = this.defaultText === undefined ? 'checked' : 'value';
      if (this.differsFromDefault && allowsMorphOf(this, name)) this.takeDefault();
      this.#isInTurboMorph = false;
    }
  }

  /** @internal Whether a change of an attribute may be the work of a morph. */
  protected get isMorphing(): boolean {
    return this.#isInTurboMorph || this.#swaps > 0;
  }

  /** @internal What the browser is to bring back when the user returns to the page. */
  protected get stateForBack(): string | undefined {
    const state = this.enteredState;
    if (state === undefined) return undefined;
    const settings = [this.getAttribute('autocomplete'), attributeOf(this.form, 'autocomplete')];
    return settings.some((setting) => setting?.toLowerCase() === 'off') ? undefined : state;
  }

  /** @internal Drops what was entered, because a morph has brought the server's value. */
  protected takeDefault(): void {
    this.formResetCallback();
  }

  /** @internal The default of a text field. A checkbox has none. */
  protected get defaultText(): string | undefined {
    return undefined;
  }

  /** @internal What the user or a script has entered, as `formStateRestoreCallback()` takes it. */
  protected abstract get enteredState(): string | undefined;

  /** @internal */
  protected abstract get differsFromDefault(): boolean;

  #restoreSaved(): void {
    const saved = takeSavedState(this);
    if (saved !== null) this.formStateRestoreCallback(saved);
  }

  /** A morph by htmx replaces a text only if the server's has changed, and the user is elsewhere. */
  #followSwap(): void {
    const { defaultText } = this;
    const hasChanged = this.#swaps > 0 && defaultText !== this.#defaultBeforeSwap;
    this.#defaultBeforeSwap = defaultText;
    const hasFocus = (this.getRootNode() as Document).activeElement === this;
    if (hasChanged && !hasFocus) this.takeDefault();
    // A page from the history cache may have been morphed into this one.
    this.#restoreSaved();
  }
}
