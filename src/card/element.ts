import { html, nothing, type TemplateResult } from 'lit';
import { lostSheetStyles, restoreSheetFor, undoResets } from '../compat/css/resets.js';
import { CardstockElement } from '../core/base-element.js';
import { tokens } from '../core/tokens.js';
import { pageMessage } from '../languages/page-messages.js';
import { warnOfUnknown } from '../runtime/warn.js';
import { CsToggleEvent } from './events.js';
import { DEFAULTS } from './messages.js';
import { markSections, watchSections } from './sections.js';
import { styles } from './styles.js';
import { whenReported } from './validation.js';

const holdsLinkTarget = (slot: HTMLSlotElement): boolean =>
  slot
    .assignedElements({ flatten: true })
    .some((element) => element.matches(':target, :has(:target)'));

/**
 * A rounded panel with optional media, header, actions and footer. A section that shows nothing takes
 * no space. A card inside another card looks like a subsection.
 *
 * @tag cs-card
 * @slot - The body. If it starts with a `<cs-handle>`, the rest is indented beside the handle.
 * @slot media - An image or video that extends to the card's edges. It may be inside a `<picture>` or a link.
 * @slot header - The title. Use the heading level that suits the page.
 * @slot actions - Controls at the end of the header.
 * @slot footer - A row at the bottom. A `<div>` or `<footer>` fills the row, so it can have a background.
 * @csspart media - The box around the media. In a horizontal card, set its `width`.
 * @csspart header - The row that holds the toggle button, the title and the actions.
 * @csspart toggle - The button that collapses and expands the card.
 * @csspart body - The box around the body.
 * @csspart footer - The box around the footer.
 * @cssprop [--cs-radius=12px] - The radius of the corners, as any `border-radius` value.
 * @cssprop [--cs-card-padding=12px 16px] - The padding of each section.
 * @cssprop --cs-surface - The background colour.
 * @cssprop --cs-border-color - The colour of the outline and of the lines between sections.
 * @cssprop --cs-accent - The colour of the focus ring.
 * @fires {CsToggleEvent} cs-toggle - The user collapsed or expanded the card, or it expanded to show a search match, a link's target or an invalid field.
 */
export class CsCard extends CardstockElement {
  static override styles = [tokens, lostSheetStyles, styles];

  static override properties = {
    variant: { reflect: true, useDefault: true },
    elevation: { type: Number, reflect: true },
    orientation: { reflect: true, useDefault: true },
    collapsible: { type: Boolean, reflect: true },
    collapsed: { type: Boolean, reflect: true },
    toggleLabel: { attribute: 'toggle-label' },
  };

  /** The card's look: with a shadow (`elevated`), with only an outline (`outlined`), or tinted (`filled`). */
  variant: 'elevated' | 'outlined' | 'filled' = 'elevated';

  /** The depth of the shadow, from 0 to 5. The default is 1 for an elevated card that is not nested, and otherwise 0. */
  elevation?: number;

  /** Puts the media above the other sections (`vertical`) or beside them (`horizontal`). */
  orientation: 'vertical' | 'horizontal' = 'vertical';

  /** Adds a button to the header that hides and shows the body and footer. */
  collapsible = false;

  /**
   * Hides the body and footer of a `collapsible` card. The card expands when find-in-page or a link
   * leads into it, and when a form reports an invalid field in it.
   */
  collapsed = false;

  /** The accessible name of the toggle button, used when the header has no text. The default is translated with the page's messages. */
  toggleLabel = 'Details';

  /** The section that the browser is revealing for find-in-page or a link. */
  #matchedSection?: Element;
  #hasBeenClosed = false;
  #firstHidden?: string | typeof nothing;

  get #isClosed(): boolean {
    return this.collapsible && this.collapsed;
  }

  get #collapsingSections(): HTMLSlotElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLSlotElement>('#body, #footer')];
  }

  override connectedCallback(): void {
    undoResets(this);
    const wasRendered = this.hasUpdated;
    super.connectedCallback();
    if (wasRendered) markSections(this.shadowRoot!);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.hasUpdated) markSections(this.shadowRoot!);
  }

  protected override render(): TemplateResult {
    // After the first render, #setHidden() sets the attribute, because the browser also removes it.
    const hidden = (this.#firstHidden ??= this.#isClosed ? 'until-found' : nothing);
    return html`
      <slot name="media" part="media" id="media"></slot>
      <div part="header" id="header">
        ${this.collapsible ? this.#renderToggle() : nothing}
        <slot name="header" id="title"></slot>
        <slot name="actions"></slot>
      </div>
      <slot part="body" id="body" class="shown" hidden=${hidden}></slot>
      <slot name="footer" part="footer" id="footer" hidden=${hidden}></slot>
    `;
  }

  #renderToggle(): TemplateResult {
    const { toggleLabel } = this;
    const isOwn = toggleLabel !== DEFAULTS.toggle || this.hasAttribute('toggle-label');
    const label = (isOwn && toggleLabel) || pageMessage(this, 'toggle') || DEFAULTS.toggle;
    return html`<button
      part="toggle"
      aria-labelledby="title"
      aria-label=${label}
      aria-expanded=${!this.collapsed}
      @click=${this.#toggle}
    ></button>`;
  }

  protected override firstUpdated(): void {
    watchSections(this.shadowRoot!);
    restoreSheetFor(this);
    // The browser may have scrolled to a link's target before this element was defined.
    if (this.#isClosed && this.#collapsingSections.some(holdsLinkTarget))
      queueMicrotask(() => this.#expand());
  }

  protected override updated(): void {
    warnOfUnknown(this, 'variant', this.variant, ['elevated', 'outlined', 'filled']);
    warnOfUnknown(this, 'orientation', this.orientation, ['vertical', 'horizontal']);
    // Most cards never collapse, so the listeners are added only when they are first needed.
    if (this.#isClosed && !this.#hasBeenClosed) {
      this.#hasBeenClosed = true;
      for (const section of this.#collapsingSections) {
        section.addEventListener('beforematch', (event) => this.#onBeforeMatch(event, section));
        section.addEventListener('invalid', (event) => this.#onInvalid(event), { capture: true });
      }
    }
    if (this.#hasBeenClosed) this.#setHidden(this.#isClosed);
    markSections(this.shadowRoot!);
  }

  #setHidden(isHidden: boolean): void {
    for (const section of this.#collapsingSections) {
      if (section === this.#matchedSection) continue;
      if (isHidden) section.setAttribute('hidden', 'until-found');
      else section.removeAttribute('hidden');
    }
  }

  #onBeforeMatch(event: Event, section: Element): void {
    if (event.target !== section) return;
    // The browser must remove this section's attribute itself, or it will not open the cards and
    // <details> further out.
    this.#matchedSection = section;
    this.#setHidden(false);
    this.#expand();
    setTimeout(() => {
      this.#matchedSection = undefined;
      this.requestUpdate();
    });
  }

  #onInvalid(event: Event): void {
    if (!this.#isClosed) return;
    // The field must be shown now, or the browser cannot focus it. If this turns out to be a silent
    // check, it is hidden again before anything is painted.
    this.#setHidden(false);
    // WebKitGTK 2.50 cannot focus the field until there has been a layout.
    this.getBoundingClientRect();
    whenReported(event, (isReported) => {
      if (isReported) this.#expand();
      this.requestUpdate();
    });
  }

  #expand(): void {
    if (this.#isClosed) this.#toggle();
  }

  #toggle(): void {
    this.collapsed = !this.collapsed;
    this.dispatchEvent(new CsToggleEvent(this.collapsed));
  }
}
