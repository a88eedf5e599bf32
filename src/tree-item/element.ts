import { html, type PropertyValues, type TemplateResult } from 'lit';
import { CsToggleEvent } from '../card/events.js';
import { CardstockElement } from '../core/base-element.js';
import { attachInternals } from '../core/internals.js';
import { composedAncestors } from '../dom/flat-tree.js';
import { focusedElement, focusInPlace } from '../dom/focus.js';
import { isText } from '../dom/node-types.js';
import { setAttribute } from '../dom/reflect.js';
import { setManagedAttribute } from '../drag/dom/managed-attributes.js';
import { isLocked } from '../drag/list/items.js';
import { messageText } from '../drag/model/messages.js';
import { textOf } from '../drag/model/names.js';
import { isDisabled, participants } from '../drag/model/participants.js';
import { translate } from '../languages/translate.js';
import { isSimulated } from '../runtime/environment.js';
import { warnOnce } from '../runtime/warn.js';
import { followEditableLabel } from './editable-label.js';
import { DEFAULTS } from './messages.js';
import { slottedIn } from './parts.js';
import { styles } from './styles.js';

const textIn = (item: Element, slot: string): string =>
  slottedIn(item, slot).map(textOf).join(' ').replace(/\s+/g, ' ').trim();

/** Makes a part a button for assistive software, or hides it from that. */
function nameButton(part: Element, name: string | false): void {
  setAttribute(part, 'role', name ? 'button' : null);
  setAttribute(part, 'aria-label', name || null);
}

/**
 * A finished row for a `<cs-tree>`, which can be selected, folded and dragged from anywhere on its
 * line. A `<cs-sortable>` inside it holds its children. Without one, it is a leaf.
 *
 * @tag cs-tree-item
 *
 * @slot - The `<cs-sortable>` with its children.
 * @slot label - The label, when it needs markup. F2 opens a `<cs-editable>` here, and Enter follows a link.
 * @slot start - Before the label, such as an icon.
 * @slot end - At the end of the line, such as a count or a button.
 *
 * @csspart row - The item's own line, without its children. It spans the tree's full width.
 * @csspart toggle - The chevron, or the spinner while it is loading.
 * @csspart label - The box around the label.
 * @csspart grip - The button that picks the item up with a click. It shows on hover and focus.
 *
 * @cssprop [--cs-accent] - The colour of the selection and the focus ring.
 * @cssprop [--cs-muted] - The colour of the chevron and the grip.
 *
 * @fires {CsToggleEvent} cs-toggle - The user opened or closed it, by a click, a key or a resting drag. Load late children here.
 * @fires {CsActivateEvent} cs-activate - The user pressed Enter on it, or double-clicked it. Cancel it to keep it from opening or closing.
 */
export class CsTreeItem extends CardstockElement {
  // It inherits the tokens from its list. Resolving them again in each row would slow a large tree.
  static override styles = [styles];

  static override properties = {
    label: {},
    expanded: { type: Boolean, reflect: true },
    loading: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
  };

  /** The item's text. For markup, use the `label` slot. */
  label?: string;

  /** Shows its children. */
  expanded = false;

  /** Shows a spinner in place of the chevron, while you fetch its children. */
  loading = false;

  /** The user cannot select, open, close, activate or drag it, and its list takes no new rows. */
  disabled = false;

  #internals?: ElementInternals;
  /** Whether the focus is on its own line. */
  #isCurrent = false;

  override connectedCallback(): void {
    const wasRendered = this.hasUpdated;
    super.connectedCallback();
    if (wasRendered) this.describe();
  }

  /** Focuses the item, and scrolls its own line into view. */
  override focus(options?: FocusOptions): void {
    // The browser would take an open item to be in view if any of its children is.
    // eslint-disable-next-line floor/api -- Android then scrolls to the item first, and then to its line.
    super.focus({ ...options, preventScroll: true });
    if (!options?.preventScroll) this.#row?.scrollIntoView?.({ block: 'nearest' });
  }

  /** @internal Opens or closes it as the user would. */
  toggle(): void {
    if (this.disabled || !this.#hasBranch) return;
    this.expanded = !this.expanded;
    this.dispatchEvent(new CsToggleEvent(!this.expanded));
  }

  /**
   * @internal Updates what depends on its children and its list, which tells it of changes. This is
   * not in the template, because a server cannot see those and hydration would fail.
   */
  describe(isCurrent = this.#isCurrent): void {
    this.#isCurrent = isCurrent;
    const row = this.#row;
    if (!row || this.hasAttribute('defer-hydration')) return;
    followEditableLabel(this);
    const hasBranch = this.#hasBranch;
    const name = textIn(this, 'label') || String(this.label ?? '');
    this.#setName(name || null, hasBranch);
    setAttribute(this, 'aria-expanded', hasBranch ? String(!!this.expanded) : null);
    setManagedAttribute(this, 'aria-busy', this.loading ? 'true' : null);
    setManagedAttribute(this, 'aria-disabled', this.disabled ? 'true' : null);
    setManagedAttribute(this, 'data-locked', this.disabled ? '' : null);
    const list = participants.of(this.parentElement!);
    if (list && !list.group) this.#leaveTree();
    const isFixed = isLocked(this) || (!!list && isDisabled(list));
    row.toggleAttribute('data-branch', hasBranch);
    row.toggleAttribute('data-fixed', isFixed);
    if (list && !name) this.#warnOfLooseText();

    // Only the row that the user is at has these, so that a screen reader does not list hundreds.
    const text = (message: keyof typeof DEFAULTS): string =>
      translate(this, DEFAULTS, message, { item: name });
    const details = isCurrent ? [this.loading && text('loading'), textIn(this, 'end')] : [];
    setManagedAttribute(this, 'aria-description', details.filter(Boolean).join(', ') || null);
    nameButton(
      row.firstElementChild!,
      isCurrent && hasBranch && !this.disabled && text(this.expanded ? 'collapse' : 'expand'),
    );
    nameButton(
      row.lastElementChild!,
      isCurrent && !isFixed && messageText(this, 'handle', { item: name }, list?.host.messages),
    );
  }

  protected override update(changed: PropertyValues<this>): void {
    // The focus would be lost with the child that has it.
    const isClosing = changed.get('expanded') && !this.expanded;
    const path = isClosing ? composedAncestors(focusedElement(this)) : [];
    if (path.includes(this) && !path.includes(this.#row!)) focusInPlace(this);
    super.update(changed);
  }

  protected override render(): TemplateResult {
    // Without spaces between the tags, each of thousands of rows has fewer nodes.
    // prettier-ignore
    return html`<div part="row"><span part="toggle" @click=${this.#onToggleClick}></span><slot name="start"></slot><slot name="label" part="label">${this.label}</slot><slot name="end"></slot><span part="grip"></span></div><slot></slot>`;
  }

  protected override updated(): void {
    this.describe();
  }

  get #row(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector('div');
  }

  /** The list may be inside a component of the page's, or not upgraded yet. */
  get #hasBranch(): boolean {
    return slottedIn(this, '').length > 0;
  }

  /**
   * A name from the content would have the text of the buttons too. Testing tools see a name only in
   * the attribute. But axe 4.14 reports an `aria-label` that lacks any of the text inside, even that of
   * hidden children. Until it stops, a row that has more text than its label is named in its internals.
   */
  #setName(name: string | null, hasBranch: boolean): void {
    const besides = [...slottedIn(this, 'start'), ...slottedIn(this, 'end')];
    const hasMore = !isSimulated && (hasBranch || besides.some((each) => each.textContent));
    setManagedAttribute(this, 'aria-label', hasMore ? null : name);
    setManagedAttribute(this, 'data-label', hasMore ? name : null);
    if (hasMore) (this.#internals ??= attachInternals(this)).ariaLabel = name;
    else if (this.#internals) this.#internals.ariaLabel = null;
  }

  /** In a list outside any tree, it is an ordinary row, which that list describes. */
  #leaveTree(): void {
    if (this.getAttribute('role') !== 'treeitem') return;
    for (const name of ['role', 'tabindex', 'aria-level', 'aria-selected'])
      this.removeAttribute(name);
  }

  #onToggleClick(event: Event): void {
    // This keeps the click from selecting the row.
    event.preventDefault();
    this.toggle();
  }

  #warnOfLooseText(): void {
    if ([...this.childNodes].some((node) => isText(node) && node.data.trim()))
      warnOnce(this, 'its text goes in the label attribute, or in an element with slot="label".');
  }
}
