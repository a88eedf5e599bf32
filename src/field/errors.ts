import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { plainText } from '../compat/browsers/plain-text.js';
import { speak, type Withdraw } from '../core/live-region.js';
import { setState } from '../core/states.js';
import { waitsForRelease } from '../dom/mouse-press.js';
import { slottedText } from '../dom/slots.js';
import type { Field, InnerControl } from './form-control.js';
import { causeOfInvalid, controlsOf, watchSilentChecks } from './forms.js';
import type { NameController } from './naming.js';

export const errorStyles = css`
  #error {
    color: var(--_danger);
  }

  /* The gap belongs to the content, so that an empty error or hint takes no space. */
  :is(#error, #hint) span:not(:empty),
  :is(#error, #hint) ::slotted(*) {
    display: block;
    /* Longhands, until WebKit can revert-layer to a shorthand with a var(). WebKitGTK 2.50 cannot. */
    margin-block-start: var(--_message-gap);
    margin-block-end: 0;
  }
`;

export type Rendered = TemplateResult | typeof nothing;

/** Decides when a field looks invalid, what the text under it says, and when that is spoken. */
export class ErrorController implements ReactiveController {
  /** Whether the user is in the middle of an edit. An error is not repeated at every letter. */
  isTyping = false;
  /** The `aria-invalid` of the inner control. */
  ariaInvalid: string | null = null;

  readonly #host: Field;
  readonly #name: NameController;
  /** Whether the user has changed the value, or tried to submit it. */
  #isTouched = false;
  /** Whether the validity that the form was last given has a failure. */
  #failsCheck = false;
  #withdraw?: Withdraw;
  /** The field's own message, which takes the place of the page's. */
  #own = '';
  /** The page's `error`, as it is shown. It is undefined until the first update. */
  #given?: string;
  #text = '';
  #repeats = false;
  /** Orca 43 with Chromium reads out a focused control's new description, on top of the live region. */
  #waitsForBlur = false;

  constructor(host: Field, name: NameController) {
    (this.#host = host).addController(this);
    this.#name = name;
    host.addEventListener('invalid', this);
  }

  /** The element that describes the control. An error that comes during focus does so only afterwards. */
  get description(): Element | null {
    return this.#isShown && !this.#waitsForBlur ? this.#host.byId('error') : null;
  }

  hostDisconnected(): void {
    this.#withdraw?.();
  }

  beforeEvent(event: Event): void {
    if (event.type === 'invalid') {
      if (event.composedPath()[0] !== this.#host || causeOfInvalid() === 'silent') return;
      this.touch();
      // The field that gets the focus speaks for the form. The others are read on the way through.
      this.#withdraw?.();
    } else if (event.type === 'submit' && this.#isInvalid) {
      // A form with `novalidate` marks its native controls too.
      this.touch();
    }
  }

  handleEvent(event: Event): void {
    if (event.type === 'invalid') return this.#reportInline(event);
    // When the focus arrives, the error is read as the description.
    if (event.type === 'focusin') return this.#withdraw?.();
    this.#waitsForBlur = false;
    this.#host.requestUpdate();
  }

  /** Records that the user has finished an edit, or tried to submit the value. */
  touch(): void {
    this.#isTouched = true;
    this.isTyping = false;
    this.#host.syncForm();
  }

  reset(): void {
    this.#isTouched = this.isTyping = false;
  }

  /** Has the next update speak the text, even if that is not new. */
  repeat(): void {
    this.#repeats = true;
  }

  /** Gives the form a control's validity. The browser's bubble points at `anchor`. */
  setValidity(control: InnerControl, anchor: HTMLElement | undefined = control): void {
    // Most fields are always valid, and setValidity() is slow.
    if (!control || (control.validity.valid && !this.#failsCheck)) return;
    this.#failsCheck = !control.validity.valid;
    // A disabled control can be invalid with no message, which setValidity() refuses.
    this.#host.ownInternals.setValidity(control.validity, control.validationMessage || ' ', anchor);
  }

  /** Brings the text and the states up to date with the validity. */
  update(): void {
    const host = this.#host;
    const internals = host.ownInternals;
    const isInvalid = this.#isInvalid;
    if (isInvalid && host.form) watchSilentChecks(host.form);
    const isUserInvalid = isInvalid && this.#isTouched;
    const inline = isUserInvalid && host.inlineErrors ? internals.validationMessage : '';
    this.#show(host.refusal || inline);

    // Left to themselves, browsers call a required field invalid before the user has reached it.
    const otherwise = host.getAttribute('aria-invalid') || (isInvalid ? 'false' : null);
    this.ariaInvalid = isUserInvalid || this.#text ? 'true' : otherwise;
    if (isInvalid) internals.ariaInvalid = 'false';
    setState(internals, 'user-invalid', isUserInvalid);
    setState(internals, 'error', (this.ariaInvalid ?? 'false') !== 'false');
  }

  /** What goes into the `error` part. */
  render(): Rendered {
    const host = this.#host;
    if (!this.#isShown && !host.usesSlot('error')) return nothing;
    // The browser's message is in the user's language, which may not run in the page's direction.
    if (this.#own) return html`<span><bdi>${plainText(this.#own)}</bdi></span>`;
    return html`<slot
      name="error"
      ?hidden=${this.#isHidden}
      @slotchange=${() => host.requestUpdate()}
      ><span>${plainText(this.#given ?? host.error)}</span></slot
    >`;
  }

  /** The error and the hint, and whatever is `beside` them, if any of those is in use. */
  renderHelp(hint: string, beside?: TemplateResult): Rendered {
    const error = this.render();
    if (error === nothing && !hint && !beside && !this.#host.usesSlot('hint')) return nothing;
    return html`<div id="help">
      <div id="error" part="error" ?hidden=${this.#isHidden}>${error}</div>
      <div id="hint" part="hint">
        <slot name="hint"><span>${plainText(hint)}</span></slot>
      </div>
      ${beside}
    </div>`;
  }

  get #isInvalid(): boolean {
    return this.#failsCheck && this.#host.ownInternals.willValidate;
  }

  /** Whether there is text to render. Before the first update, only the page's `error` is known. */
  get #isShown(): boolean {
    return !!(this.#given === undefined ? this.#host.error : this.#text);
  }

  /** A server cannot see whether the slot has text, so it leaves the error showing. */
  get #isHidden(): boolean {
    return !this.#isShown && !this.#host.rendersAsServer;
  }

  /** Shows the field's own message, or else the page's error. New text is spoken. */
  #show(own: string): void {
    const host = this.#host;
    const given = `${host.error || ''}`;
    const text = own || slottedText(host, 'error') || given;
    const isFirst = this.#given === undefined;
    const isNew = text !== this.#text;
    if (isNew && !isFirst && waitsForRelease(() => host.requestUpdate())) return;

    // A message such as "you have used 3 characters" changes as the user types.
    const isProgress = this.isTyping && own && this.#own;
    const isDue = isNew ? !isProgress : this.#repeats;
    const needsRender = isNew || own !== this.#own || given !== (this.#given ?? given);
    this.#own = own;
    this.#given = given;
    this.#text = text;
    this.#repeats = false;
    if (isNew && !isFirst) {
      this.#waitsForBlur = host.matches(':focus-within');
      host.shadowRoot!.addEventListener('focusout', this, { once: true });
    }
    if (!text) this.#withdraw?.();
    else if (isDue && !isFirst) this.#speak();
    if (needsRender) host.requestUpdate();
  }

  #speak(): void {
    const root = this.#host.shadowRoot!;
    const name = this.#host.matches(':focus-within') ? '' : this.#name.text.trim();
    this.#withdraw?.();
    this.#withdraw = speak(name ? `${name}: ${this.#text}` : this.#text, () => root);
    root.addEventListener('focusin', this, { once: true });
  }

  /** Takes the place of the browser's report, which focuses the first invalid control. */
  #reportInline(event: Event): void {
    const host = this.#host;
    const cause = causeOfInvalid();
    if (!host.inlineErrors || cause === 'silent' || event.defaultPrevented) return;
    event.preventDefault();
    const controls: Element[] = cause === 'form' && host.form ? controlsOf(host.form) : [host];
    const invalid = controls.filter((each) => each.matches(':invalid:not(fieldset)'));
    if (invalid[0] !== host) return;

    // A screen reader reads the error when the focus arrives, as it describes the control.
    if (host.matches(':focus-within')) this.repeat();
    host.syncForm();
    host.focus();
    // The browser goes on to focus the first control whose `invalid` event was not prevented.
    setTimeout(() => {
      if (invalid.some((each) => each.matches(':focus-within'))) host.focus();
    });
  }
}
