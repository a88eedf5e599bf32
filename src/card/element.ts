import { html, LitElement, type TemplateResult } from 'lit';
import { tokens } from '../shared/tokens.js';
import { CsToggleEvent } from './events.js';
import { styles } from './styles.js';

type Sections = [HTMLSlotElement, HTMLDivElement, HTMLSlotElement, HTMLSlotElement];

const firstContent = (slot: HTMLSlotElement): Node | undefined =>
  slot.assignedNodes({ flatten: true }).find((node) => (node as Text).data?.trim() !== '');

/**
 * A rounded panel, with optional media, header, actions and footer. Inside another card it reads
 * as a subsection.
 *
 * @tag cs-card
 * @slot - The body. A `<cs-handle>` at its start gets a gutter of its own.
 * @slot media - A picture or video that runs to the card's edges.
 * @slot header - The title. Use the heading level that suits the page.
 * @slot actions - Controls at the end of the header.
 * @slot footer - A row at the foot. A `<div>` or `<footer>` here may have a background.
 * @csspart media - The box around the media. Set its `width` in a horizontal card.
 * @csspart header - The row that holds the toggle, the title and the actions.
 * @csspart toggle - The button that collapses and expands the card.
 * @csspart body - The box around the body.
 * @csspart footer - The box around the footer.
 * @cssprop [--cs-radius=12px] - The corners: any `border-radius` value.
 * @cssprop [--cs-card-padding=12px 16px] - The space inside each section.
 * @cssprop --cs-surface - The background.
 * @cssprop --cs-border-color - The outline, and the rules between sections.
 * @cssprop --cs-accent - The focus ring.
 * @fires {CsToggleEvent} cs-toggle - The user has collapsed or expanded the card.
 */
export class CsCard extends LitElement {
  static override styles = [tokens, styles];

  static override properties = {
    variant: { reflect: true, useDefault: true },
    elevation: { type: Number, reflect: true },
    orientation: { reflect: true, useDefault: true },
    collapsible: { type: Boolean, reflect: true },
    collapsed: { type: Boolean, reflect: true },
    toggleLabel: { attribute: 'toggle-label' },
  };

  /** What sets the card off from the page: a shadow, its outline alone, or a tint. */
  variant: 'elevated' | 'outlined' | 'filled' = 'elevated';

  /** How high it floats, from 0 to 5. Unset, it is 1 for an outermost elevated card, else 0. */
  elevation?: number;

  /** Whether the media is above the other sections, or beside them. */
  orientation: 'vertical' | 'horizontal' = 'vertical';

  /** Adds a button to the header that hides and shows the body and footer. */
  collapsible = false;

  /** Hides the body and footer of a `collapsible` card. */
  collapsed = false;

  /** Names the toggle button when the header has no text to name it. */
  toggleLabel = 'Details';

  protected override render(): TemplateResult {
    const closed = this.collapsible && this.collapsed;
    return html`
      <slot name="media" part="media" id="media"></slot>
      <div part="header" id="header">
        ${
          this.collapsible
            ? html`<button
                part="toggle"
                aria-labelledby="title"
                aria-label=${this.toggleLabel}
                aria-expanded=${!closed}
                @click=${this.#toggle}
              ></button>`
            : ''
        }
        <slot name="header" id="title"></slot>
        <slot name="actions"></slot>
      </div>
      <slot part="body" id="body" class="on" ?hidden=${closed}></slot>
      <slot name="footer" part="footer" id="footer" ?hidden=${closed}></slot>
    `;
  }

  protected override firstUpdated(): void {
    this.renderRoot.addEventListener('slotchange', () => this.updated());
    // Frameworks fill an empty text node in place, which is no slot change.
    new MutationObserver(() => this.updated()).observe(this, {
      subtree: true,
      characterData: true,
    });
  }

  // CSS cannot tell whether a slot is empty. The sections are marked here and not in the template,
  // which must be the same on a server, where the children are unknown.
  protected override updated(): void {
    // From a server, a <style> comes first.
    const [media, header, body, footer] = [...this.renderRoot.children].slice(-4) as Sections;
    const lead = firstContent(body);
    // Without the toggle, the header holds only slots.
    const titled =
      this.collapsible || ([...header.children] as HTMLSlotElement[]).some(firstContent);
    media.className = firstContent(media)
      ? this.orientation === 'horizontal'
        ? 'side'
        : 'on'
      : '';
    header.className = titled ? 'on' : '';
    body.className = lead ? 'on' : '';
    body.dataset.lead = lead?.nodeName;
    footer.className = firstContent(footer) ? 'on' : '';
  }

  #toggle(): void {
    this.collapsed = !this.collapsed;
    this.dispatchEvent(new CsToggleEvent(this.collapsed));
  }
}
