import { html, type TemplateResult } from 'lit';
import { CardstockElement } from '../core/base-element.js';
import { batchPerFrame, isInWindow, viewOf, windowOf } from '../dom/windows.js';
import { warnOfUnknown } from '../runtime/warn.js';
import { arrange, type Arrangement, type Layout } from './arrange.js';
import { AT_START, CardPositions } from './card-positions.js';
import { CardWatcher } from './card-watcher.js';
import { findCards, heightOf } from './find-cards.js';
import { fitRules } from './fit.js';
import { FocusPin } from './focus-pin.js';
import { findPageAreas } from './page-areas.js';
import { printAlone } from './print-alone.js';
import { styles } from './styles.js';

const DEFAULT_COLUMN_WIDTH = 256;
const DEFAULT_MIN_SCALE = 0.6;

/**
 * Arranges cards of different heights in balanced columns, in order, and can fit them on one printed
 * page. It never moves its children in the DOM or changes their attributes. A card that has the
 * focus stays in its column until the user leaves it.
 *
 * @tag cs-columns
 * @slot - The cards, which can be elements of any kind. If an element has `display: contents`, its children are the cards.
 * @cssprop [--cs-column-width=16rem] - The minimum width of a column. The `column-width` attribute overrides it.
 * @cssprop [--cs-columns-gap=16px] - The space between columns and between cards.
 */
export class CsColumns extends CardstockElement {
  static override styles = styles;

  static override properties = {
    columnWidth: { attribute: 'column-width' },
    flow: {},
    fit: {},
    minScale: { type: Number, attribute: 'min-scale' },
  };

  /** The minimum width of a column, as a CSS length or a number of pixels. */
  columnWidth?: string | number;

  /**
   * The order of the cards on screen. `down` fills one column after another. `across` puts each card
   * in the column that is shortest so far. Printing always uses `down`.
   */
  flow: 'down' | 'across' = 'down';

  /** Set it to `page` to shrink the printed cards until they fit on one page. They are never enlarged. */
  fit: 'none' | 'page' = 'none';

  /** The smallest scale that `fit="page"` may use. If the cards still do not fit, they print at full size on several pages. */
  minScale = DEFAULT_MIN_SCALE;

  readonly #positions = new CardPositions(this, () => this.#schedulePlacing());
  readonly #focusPin = new FocusPin(() => this.#schedulePlacing());
  #watcher?: CardWatcher;
  #arrangement?: Arrangement<Element>;
  #printSheet?: CSSStyleSheet;
  /** The document whose `beforeprint` it hears. It has left that one by the time it is told. */
  #page: Document | null = null;

  /** Opens the print dialog for this element alone. Resolves once `window.print()` has been called. */
  async print(): Promise<void> {
    if (!this.isConnected) throw new Error('<cs-columns> must be in a document to be printed.');
    await this.updateComplete;
    printAlone(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#page = this.ownerDocument;
    viewOf(this.#page)?.addEventListener('beforeprint', this.#onBeforePrint);
    if (this.hasUpdated) this.#schedulePlacing();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    viewOf(this.#page)?.removeEventListener('beforeprint', this.#onBeforePrint);
    this.#page = null;
    this.#watcher?.stop();
    this.#watcher = undefined;
    // This releases the cards, unless the element is only being moved.
    if (this.hasUpdated) this.#schedulePlacing();
  }

  protected override render(): TemplateResult {
    // Listening for `input` moves the cards below a growing field in the same frame.
    return html`
      <div id="frame">
        <div id="ruler"></div>
        <div id="paper">
          <slot
            @slotchange=${this.#schedulePlacing}
            @input=${this.#schedulePlacing}
            @focusin=${this.#schedulePlacing}
            @focusout=${this.#schedulePlacing}
          ></slot>
        </div>
      </div>
    `;
  }

  protected override updated(): void {
    warnOfUnknown(this, 'flow', this.flow, ['down', 'across']);
    warnOfUnknown(this, 'fit', this.fit, ['none', 'page']);
    const { columnWidth = '' } = this;
    const pixels = Number(columnWidth);
    const width = pixels ? `${pixels}px` : String(columnWidth);
    const isValid =
      parseFloat(width) !== 0 && globalThis.CSS?.supports?.('column-width', `calc(${width})`);
    this.#find('#frame').style.setProperty('--_width', isValid ? width : '');
    this.#schedulePlacing();
  }

  #find<Found extends HTMLElement>(selector: string): Found {
    return this.renderRoot.querySelector(selector)!;
  }

  /** The ruler has the browser convert the CSS lengths to pixels. */
  #readLengths(): { columnWidth: number; gap: number } {
    const { columnWidth, columnGap } = getComputedStyle(this.#find('#ruler'));
    return {
      columnWidth: parseFloat(columnWidth) || DEFAULT_COLUMN_WIDTH,
      gap: parseFloat(columnGap) || 0,
    };
  }

  /** Placing changes this element's height. In a ResizeObserver's callback, that would be an error. */
  #schedulePlacing(): void {
    // Simulated DOMs, as in unit tests, have no ResizeObserver and no layout to arrange.
    if (windowOf(this).ResizeObserver) CsColumns.#placeInNextFrame(this);
  }

  static readonly #placeInNextFrame = batchPerFrame<CsColumns>((all) => {
    for (const columns of all) {
      if (isInWindow(columns)) columns.#placeCards();
      else columns.#releaseCards();
    }
  });

  #placeCards(): void {
    const found = findCards(this.#find('slot'));
    const { cards, wrappers, hidden } = found;
    this.#watcher ??= new CardWatcher(windowOf(this), () => this.#schedulePlacing());
    this.#watcher.watch([this, this.#find('#ruler'), ...cards, ...hidden], wrappers);

    const width = this.#find('#frame').offsetWidth;
    if (!width) return;
    const { columnWidth, gap } = this.#readLengths();
    const count = Math.max(1, Math.floor((width + gap) / (columnWidth + gap)));
    const paper = this.#find('#paper');
    paper.classList.add('placed');
    paper.style.setProperty('--_columns', String(count));
    paper.style.setProperty('--_pixel-gap', `${gap}px`);
    this.#positions.refreshFloats(this.#find('slot'), found);
    this.#positions.prepare(found);

    const layout: Layout<Element> = { flow: this.flow, count, cards: [], heights: [] };
    // A card with no height takes no place in a column, so it leaves no gap.
    const positions = new Map(cards.map((card) => [card, AT_START]));
    for (const card of cards) {
      const height = heightOf(card);
      if (!height) continue;
      layout.cards.push(card);
      layout.heights.push(height + gap);
    }

    const columns = arrange(layout, this.#arrangement, this.#focusPin.update(layout.cards));
    this.#arrangement = { ...layout, columns };

    const filled = Array<number>(count).fill(0);
    columns.forEach((column, index) => {
      positions.set(layout.cards[index]!, { column, top: filled[column]! });
      filled[column]! += layout.heights[index]!;
    });
    this.#positions.update(positions, found);
  }

  #releaseCards(): void {
    this.#positions.clear();
    this.#find('#paper').classList.remove('placed');
    this.#focusPin.clear();
    this.#arrangement = undefined;
  }

  readonly #onBeforePrint = (): void => {
    if (!this.hasUpdated) return;
    const rules = this.fit === 'page' ? this.#fitToPage() : '';
    this.#printSheet?.replaceSync(`@media print { ${rules} }`);
    this.#unplaceWrappedCards();
  };

  /** Firefox 153 prints a copy in which animations keep their screen values. This can go when they do not. */
  #unplaceWrappedCards(): void {
    const found = findCards(this.#find('slot'));
    const { wrappedCards } = found;
    if (!wrappedCards.size) return;
    this.#find('#paper').classList.remove('placed');
    this.#positions.refreshFloats(this.#find('slot'), found);
    // Reading a style makes the browser update the animations now.
    for (const card of wrappedCards) getComputedStyle(card).getPropertyValue('float');
    this.#schedulePlacing();
  }

  /** Measures the cards as they will be on paper, and returns the rules that fit them on a page. */
  #fitToPage(): string {
    const sheets = this.shadowRoot!.adoptedStyleSheets;
    if (!this.#printSheet || !sheets.includes(this.#printSheet)) {
      this.#printSheet = new (windowOf(this).CSSStyleSheet)();
      sheets.push(this.#printSheet);
    }
    const slot = this.#find<HTMLSlotElement>('slot');
    const paper = this.#find('#paper');
    const wasPlaced = paper.classList.contains('placed');
    // This makes lines wrap in the same places at every scale.
    const scalableText = 'slot { text-rendering: geometricPrecision }';

    // A very tall frame keeps the page's scroll position, and is taller than anything beside it.
    paper.classList.remove('placed');
    this.#printSheet.replaceSync(`
      ${scalableText}
      :host { display: block !important }
      #frame { height: 1000000px }
      #paper { columns: auto }
      ::slotted(*) { transition: none !important }`);
    const found = findCards(slot);
    this.#positions.refreshFloats(slot, found);
    this.#positions.prepare(found);
    const { areas, startsNewPage } = findPageAreas(this, this.#find('#frame'));
    const rules = fitRules(
      {
        ...this.#readLengths(),
        minScale: this.minScale > 0 && this.minScale <= 1 ? this.minScale : DEFAULT_MIN_SCALE,
        measure(width, scale) {
          slot.style.width = `${width}px`;
          slot.style.zoom = String(scale);
          return found.cards.map(heightOf);
        },
      },
      areas,
    );
    slot.style.width = '';
    slot.style.zoom = '';
    paper.classList.toggle('placed', wasPlaced);
    return scalableText + rules + (startsNewPage ? '#paper { break-inside: avoid }' : '');
  }
}
