import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { icon } from './icons.js';
import { controlStyles } from './styles.js';

const READING_TIME = 5000;

/** An error, or a notice with an undo, stays until it is dismissed or replaced. */
export interface Notice {
  text: string;
  isError?: boolean;
  undo?: () => void;
}

/** One message at a time, at the foot of an app. Screen readers hear it. */
@customElement('app-toast')
export class AppToast extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host {
        position: sticky;
        bottom: 0;
        z-index: 1;
      }

      .toast {
        position: absolute;
        inset: auto 12px 16px;
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: end;
        gap: 10px;
        width: fit-content;
        max-width: min(34rem, 100% - 48px);
        margin: auto;
        padding-block: 8px;
        padding-inline: 14px 8px;
        border: 1px solid #fff2;
        border-radius: 12px;
        background: var(--cs-surface);
        color: #f1f2f5;
        color-scheme: dark;
        box-shadow: 0 8px 24px #0004;
        overflow-wrap: anywhere;

        /* On a phone, a long message takes the whole line and its buttons go below it. */
        > span {
          flex: auto;
          max-width: calc(100% - 32px);
        }

        > .icon {
          color: #7ddba3;
        }

        &.error > .icon {
          color: var(--cs-danger);
        }

        @media (prefers-reduced-motion: no-preference) {
          animation: rise 180ms ease-out;
        }
      }

      @keyframes rise {
        from {
          translate: 0 12px;
        }
      }
    `,
  ];

  @state() private notice?: Notice;
  #timer?: number;

  show(notice: Notice): void {
    this.hide();
    this.notice = notice;
    if (!notice.isError && !notice.undo)
      this.#timer = window.setTimeout(() => this.hide(), READING_TIME);
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.notice = undefined;
  }

  /** Focuses the first button. */
  override async focus(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('button')?.focus();
  }

  protected override render(): TemplateResult {
    const { notice } = this;
    // Keyed, so that the same words twice over are heard twice.
    return html`<div role="status">${notice && keyed(notice, this.#renderNotice(notice))}</div>`;
  }

  #renderNotice({ text, isError, undo }: Notice): TemplateResult {
    return html`
      <div class="toast ${isError ? 'error' : ''}">
        ${icon(isError ? 'alert' : 'tick')}
        <span dir="auto">${text}</span>
        ${undo ? html`<button @click=${undo}>Undo</button>` : nothing}
        <button class="quiet" aria-label="Dismiss" @click=${this.hide}>${icon('close')}</button>
      </div>
    `;
  }
}
