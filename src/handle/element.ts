import { html, type TemplateResult } from 'lit';
import { undoResets } from '../compat/css/resets.js';
import { isTemporary } from '../compat/morphing/temporary-nodes.js';
import { CardstockElement } from '../core/base-element.js';
import { tokens } from '../core/tokens.js';
import { isInDialog } from '../dom/dialogs.js';
import { composedAncestors, composedParent } from '../dom/flat-tree.js';
import { batchWhileParsing } from '../dom/parser-batches.js';
import { setAttribute } from '../dom/reflect.js';
import { setManagedAttribute } from '../drag/dom/managed-attributes.js';
import { isDragged, isLocked, SELECTED } from '../drag/list/items.js';
import { placeNameOf, registerHandle } from '../drag/model/handles.js';
import { messageText } from '../drag/model/messages.js';
import { nameOf } from '../drag/model/names.js';
import { isDisabled, participants, type Participant } from '../drag/model/participants.js';
import { styles } from './styles.js';

/**
 * The grip of an item in a `<cs-sortable>`, or of a `<cs-draggable>`. An item with a handle can be
 * dragged only by that. It is a button, so a key press or a click also picks the item up. While
 * another item is held, it is named for the place beside its own item, and drops the other one there.
 *
 * @tag cs-handle
 *
 * @slot - An icon to show in place of the six dots.
 *
 * @csspart button - The button.
 *
 * @cssprop [--cs-accent] - The colour of the focus ring, and of the button while its item is held.
 * @cssprop [--cs-muted] - The colour of the dots.
 */
export class CsHandle extends CardstockElement {
  static override styles = [tokens, styles];

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override properties = {
    label: {},
  };

  /** @internal */
  protected static override ownAttributes = ['tabindex'];

  /** The button's name. The default is "Move" and the name of its item. */
  label?: string;

  constructor() {
    super();
    registerHandle(this);
    // A field in the item may have been edited, which no observer reports.
    for (const type of ['focusin', 'pointerenter'])
      this.addEventListener(type, () => this.#describe());
  }

  override connectedCallback(): void {
    undoResets(this);
    super.connectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  protected override renderAtOnce(): void {
    // Its name depends on the rest of its item, which may be still to come. `focus()` renders it.
  }

  /** Focuses the button. */
  override focus(options?: FocusOptions): void {
    // A handle that a framework has only just made has yet to render.
    if (this.isConnected) this.performUpdate();
    this.#button?.focus(options);
  }

  protected override render(): TemplateResult {
    return html`
      <button part="button" type="button">
        <slot>
          <svg width="16" height="16" aria-hidden="true">
            <path
              d="M5.5 3h0m5 0h0m-5 5h0m5 0h0m-5 5h0m5 0h0"
              stroke="currentColor"
              stroke-width="2.6"
              stroke-linecap="round"
            />
          </svg>
        </slot>
      </button>
    `;
  }

  protected override updated(): void {
    CsHandle.#describeInBatches(this.ownerDocument, [this]);
  }

  static readonly #describeInBatches = batchWhileParsing<CsHandle>((handles) => {
    for (const handle of handles) handle.#describe();
  });

  get #button(): HTMLButtonElement | null | undefined {
    return this.shadowRoot?.querySelector('button');
  }

  #findOwner(): { source: Participant; item: HTMLElement } | undefined {
    const ancestors: Element[] = [this];
    for (const ancestor of ancestors) {
      if (isTemporary(ancestor)) break;
      const source = participants.of(ancestor);
      const item = source?.kind === 'draggable' ? source.host : source?.list?.itemAmong(ancestors);
      if (item) return { source: source!, item };
      // Asking for a row's slot has the browser assign all the rows again, each time that one is added.
      const { parentElement } = ancestor;
      const parent =
        parentElement && participants.of(parentElement) ? parentElement : composedParent(ancestor);
      if (parent) ancestors.push(parent);
    }
    return undefined;
  }

  /** This is not in the template, because a server cannot see the item and hydration would fail. */
  #describe(): void {
    const button = this.#button;
    if (!button) return;
    const { source, item } = this.#findOwner() ?? {};
    const messages = source?.host.messages;
    const name = (item && nameOf(item)) || messageText(this, 'item', {}, messages);
    const place = placeNameOf(this);
    const isSelected = !place && item?.hasAttribute(SELECTED);
    const description = isSelected ? messageText(this, 'selection', {}, messages) : null;
    const label = place || this.label || messageText(this, 'handle', { item: name }, messages);
    setAttribute(button, 'aria-label', label);
    // A clone that travels in place of its item looks held too.
    const isHeld = item ? isDragged(item) : composedAncestors(this).some(isTemporary);
    setAttribute(button, 'aria-pressed', place ? null : String(isHeld));
    setAttribute(button, 'aria-description', description);
    button.disabled = !!source && (isDisabled(source) || isLocked(item!));
    if (item === this) return;
    const needsStop = !button.disabled && !this.hasAttribute('defer-hydration') && isInDialog(this);
    setManagedAttribute(this, 'tabindex', needsStop ? '0' : null);
    if (!source) return;
    // The source could not see this handle if it was rendered late, inside the item's shadow root.
    setManagedAttribute(item!, 'tabindex', null);
    if (!source.list)
      for (const name of ['role', 'aria-pressed']) setManagedAttribute(item!, name, null);
  }
}
