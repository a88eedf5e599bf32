import { css, LitElement, unsafeCSS, type CSSResultGroup, type CSSResultOrNative } from 'lit';
import { sheetFor } from '../dom/style-sheets.js';
import { isServer, isSimulated } from '../runtime/environment.js';
import { VERSION } from '../runtime/shared-state.js';

const baseStyles = css`
  /* Under a reset such as MUI's, the page's content inherits its box-sizing from the slot. */
  slot:not([part]) {
    box-sizing: border-box;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

/**
 * The base of every element. It has its styles in whichever document it is in, and its children can
 * take the focus as soon as it is connected.
 */
export class CardstockElement extends LitElement {
  /** @internal Tells other copies of the library whether they can work with this element. */
  static sharedVersion = VERSION;

  /** @internal The attributes that it gives itself. A morph removes what the server did not send. */
  protected static ownAttributes: string[] = [];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.ownAttributes];
  }

  /** Whether it has come from another document, and has yet to get this one's styles. */
  #needsStyles = false;
  #postponesRoot = false;

  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    // A simulated DOM misreads modern CSS: it takes controls for hidden, or overflows its stack.
    if (isSimulated) return [];
    // Each sheet in each shadow root slows mounting, so they are joined where their text is known.
    const sheets = super.finalizeStyles([baseStyles, styles ?? []]);
    const isText = sheets.every((sheet) => 'cssText' in sheet);
    return isText ? [unsafeCSS(sheets.map((sheet) => sheet.cssText).join(''))] : sheets;
  }

  override connectedCallback(): void {
    const isDeferred = this.hasAttribute('defer-hydration');
    // An empty shadow root would hide the children until the first render.
    this.#postponesRoot = isDeferred && !this.shadowRoot;
    super.connectedCallback();
    this.#postponesRoot = false;
    if (this.#needsStyles) this.adoptStyles();
    if (!isServer && !isDeferred && !this.hasUpdated) this.renderAtOnce();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    const { ownAttributes } = this.constructor as typeof CardstockElement;
    if (text === null && ownAttributes.includes(name)) this.restoreAttributes();
  }

  /** @internal Runs when one of `ownAttributes` has been removed. */
  protected restoreAttributes(): void {
    this.requestUpdate();
  }

  /** @internal */
  adoptedCallback(): void {
    this.#needsStyles = true;
  }

  /** @internal Renders on connection, where Lit would wait for a microtask. */
  protected renderAtOnce(): void {
    this.performUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Lit asks again before the first render.
    if (this.#postponesRoot) return undefined as never;
    // Lit would adopt the sheets of the document that loaded it, which any other document refuses.
    if (isServer || this.shadowRoot || this.ownerDocument === document)
      return super.createRenderRoot();
    const root = this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    this.adoptStyles();
    return root;
  }

  /** @internal A shadow root loses its adopted sheets when it is cloned or changes documents. */
  protected adoptStyles(): void {
    const { shadowRoot: root, ownerDocument } = this;
    if (!root?.adoptedStyleSheets || !ownerDocument.defaultView) return;
    this.#needsStyles = false;
    const { elementStyles } = this.constructor as typeof LitElement;
    root.adoptedStyleSheets = elementStyles.map((styles) => sheetFor(styles, this));
  }
}
