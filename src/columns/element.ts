import { html, LitElement, type TemplateResult } from 'lit';
import { fitRules } from './fit.js';
import { packAcross, packDown } from './pack.js';
import { printAlone } from './print-alone.js';
import { findRooms } from './rooms.js';
import { styles } from './styles.js';

const DEFAULT_MIN_SCALE = 0.6;

const connected = new Set<CsColumns>();

/** Unlike a bounding box, `offsetHeight` ignores transforms and zoom. An `<svg>` lacks it. */
const heightOf = (card: Element): number => (card as HTMLElement).offsetHeight ?? card.clientHeight;

/**
 * Stacks cards of different heights into balanced columns, in order, and fits them to a page when
 * printed. It never moves its children or writes to them.
 *
 * @tag cs-columns
 * @slot - The cards: elements of any kind.
 * @cssprop [--cs-column-width=16rem] - The least width of a column, unless `column-width` is set.
 * @cssprop [--cs-columns-gap=16px] - The space between columns and between cards.
 */
export class CsColumns extends LitElement {
  static override styles = styles;

  static override properties = {
    columnWidth: { attribute: 'column-width' },
    flow: {},
    fit: {},
    minScale: { type: Number, attribute: 'min-scale' },
  };

  /** The least width of a column: a CSS length, or a number of pixels. */
  columnWidth?: string | number;

  /**
   * On screen, `down` fills one column after another, and `across` puts each card in turn under
   * the shortest. Paper is always filled downwards.
   */
  flow: 'down' | 'across' = 'down';

  /** With `page`, the cards are printed at the largest scale, up to 1, that fits them on one page. */
  fit: 'none' | 'page' = 'none';

  /** Cards that would need a smaller scale than this print at full size, on more pages. */
  minScale = DEFAULT_MIN_SCALE;

  // Cards are placed by rules in these sheets, which leaves their own attributes alone.
  #screenSheet!: CSSStyleSheet;
  #paperSheet!: CSSStyleSheet;
  #screenRules = '';
  #count = 0;
  #sizes?: ResizeObserver;
  #scheduled = false;

  /** Prints this element alone. Resolves once the browser has been asked to. */
  async print(): Promise<void> {
    if (!this.isConnected) throw new Error('<cs-columns> must be in a document to be printed.');
    await this.updateComplete;
    printAlone(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    addEventListener('beforeprint', CsColumns.#beforePrint);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    if (!connected.size) removeEventListener('beforeprint', CsColumns.#beforePrint);
    this.#sizes?.disconnect();
  }

  protected override render(): TemplateResult {
    return html`
      <div id="frame">
        <div id="ruler"></div>
        <div id="paper"><slot @slotchange=${this.#watch} @input=${this.#schedule}></slot></div>
      </div>
    `;
  }

  protected override firstUpdated(): void {
    this.shadowRoot!.adoptedStyleSheets.push(
      (this.#screenSheet = new CSSStyleSheet({ media: 'screen' })),
      (this.#paperSheet = new CSSStyleSheet()),
    );
  }

  protected override updated(): void {
    const { columnWidth = '' } = this;
    const width = +columnWidth ? `${+columnWidth}px` : `${columnWidth}`;
    const valid = parseFloat(width) !== 0 && CSS.supports('column-width', `calc(${width})`);
    this.#find('#frame').style.setProperty('--_width', valid ? width : '');
    this.#watch();
  }

  #find<Found extends HTMLElement>(selector: string): Found {
    return this.renderRoot.querySelector(selector)!;
  }

  get #cards(): Element[] {
    return this.#find<HTMLSlotElement>('slot').assignedElements({ flatten: true });
  }

  #lengths(): { columnWidth: number; gap: number } {
    const { columnWidth, columnGap } = getComputedStyle(this.#find('#ruler'));
    return { columnWidth: parseFloat(columnWidth) || 256, gap: parseFloat(columnGap) || 0 };
  }

  #watch(): void {
    this.#sizes ??= new ResizeObserver(() => this.#schedule());
    this.#sizes.disconnect();
    if (!this.isConnected) return;
    for (const element of [this, this.#find('#ruler'), ...this.#cards]) {
      this.#sizes.observe(element);
    }
    this.#schedule();
  }

  // Placing changes this element's height, which within an observer's callback is a loop error.
  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    requestAnimationFrame(() => {
      this.#scheduled = false;
      this.#place();
    });
  }

  #place(): void {
    const width = this.#find('#frame').offsetWidth;
    if (!width) return;
    const { columnWidth, gap } = this.#lengths();
    const count = Math.max(1, Math.floor((width + gap) / (columnWidth + gap)));
    // A float with a wide negative margin takes no room, so each card's margins alone place it.
    // In a grid, a card with `height: 100%` would grow with the columns, and they with it.
    const pitch = `(100% + ${gap}px)/${count}`;
    let rules =
      `#paper{columns:auto}::slotted(*){float:inline-start!important;box-sizing:border-box;` +
      `width:calc(${pitch} - ${gap}px)!important}` +
      // Margins go by a card's own direction, and floats by that of the columns.
      ':dir(rtl)::slotted(:dir(ltr)),:dir(ltr)::slotted(:dir(rtl))' +
      '{margin-inline:-200% var(--_offset)!important}';
    if (count !== this.#count) this.#setScreenRules(rules);
    this.#count = count;

    const cards = this.#cards.filter(heightOf);
    const heights = cards.map((card) => heightOf(card) + gap);
    const siblings = [...(cards[0]?.parentNode!.children ?? [])];
    const tops: number[] = [];
    (this.flow === 'across' ? packAcross : packDown)(heights, count).forEach((column, index) => {
      const top = tops[column] ?? 0;
      tops[column] = top + heights[index]!;
      rules +=
        `::slotted(:nth-child(${siblings.indexOf(cards[index]!) + 1})){` +
        `--_offset:calc(${column}*${pitch});margin-block:${top}px 0!important;` +
        'margin-inline:var(--_offset) -200%!important}';
    });
    this.#setScreenRules(rules);
  }

  #setScreenRules(rules: string): void {
    if (rules !== this.#screenRules) this.#screenSheet.replaceSync((this.#screenRules = rules));
  }

  static #beforePrint(): void {
    for (const columns of connected) {
      const rules = columns.hasUpdated && columns.fit === 'page' ? columns.#fitToPage() : '';
      columns.#paperSheet?.replaceSync(`@media print{${rules}}`);
    }
  }

  #fitToPage(): string {
    const cards = this.#cards;
    const { style } = this.#find('slot');
    // Lines then wrap in the same places at every scale.
    const evenText = 'slot{text-rendering:geometricPrecision}';
    // The great height keeps the page's scroll position, and outgrows anything beside the columns.
    this.#screenSheet.disabled = true;
    this.#paperSheet.replaceSync(
      `${evenText}:host{display:block!important}#frame{height:1e6px}#paper{columns:auto}` +
        '::slotted(*){transition:none!important}',
    );
    const { rooms, ownPage } = findRooms(this, this.#find('#frame'));
    const rules = fitRules(
      {
        ...this.#lengths(),
        minScale: this.minScale > 0 && this.minScale <= 1 ? this.minScale : DEFAULT_MIN_SCALE,
        measure(width, scale) {
          style.width = `${width}px`;
          style.zoom = `${scale}`;
          return cards.map(heightOf);
        },
      },
      rooms,
    );
    style.width = style.zoom = '';
    this.#screenSheet.disabled = false;
    return evenText + rules + (ownPage ? '#paper{break-inside:avoid}' : '');
  }
}
