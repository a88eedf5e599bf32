import { html, type TemplateResult } from 'lit';
import { plainText } from '../compat/browsers/plain-text.js';
import { lostSheetStyles, restoreSheetFor, undoResets } from '../compat/css/resets.js';
import { keepFocusThroughMorphs } from '../compat/morphing/morph-focus.js';
import { CardstockElement } from '../core/base-element.js';
import { attachInternals } from '../core/internals.js';
import { tokens } from '../core/tokens.js';
import { setManagedAttribute } from '../drag/dom/managed-attributes.js';
import { warnOfBadValues } from '../drag/model/bad-values.js';
import { acceptedTypes, type CanDrop } from '../drag/model/host.js';
import type { DragMessages } from '../drag/model/messages.js';
import { labelOf } from '../drag/model/names.js';
import { participants, type ZoneParticipant } from '../drag/model/participants.js';
import { EXTERNAL, updateExternal } from '../drag/options/external.js';
import { OutsideDrops, zoneReceiver } from '../drag/options/files/outside-drops.js';
import type { Message } from '../languages/format-message.js';
import { translate } from '../languages/translate.js';
import { DEFAULTS } from './messages.js';
import { styles } from './styles.js';

/** Every string that a zone speaks or shows. */
export type DropZoneMessages = Record<keyof typeof DEFAULTS, Message> &
  Pick<
    DragMessages,
    'zone' | 'refused' | 'dropHere' | 'files' | 'text' | 'received' | 'item' | 'items'
  >;

/**
 * A drop target that is not a list, such as a bin, a folder or an upload area. It accepts items and
 * draggables by their `type`. With `accept="files text"`, it also accepts files and text that are
 * dragged or pasted from outside the page.
 *
 * @tag cs-drop-zone
 *
 * @slot - What the zone shows.
 *
 * @csspart picker - The button that opens the file picker.
 *
 * @cssprop [--cs-accent] - The colour of the border and tint while it would accept a drag.
 * @cssprop [--cs-radius=12px] - The corners.
 *
 * @cssstate accepting - A drag has started that the zone would accept.
 * @cssstate over - That drag is over the zone.
 * @cssstate refusing - A drag that it refuses is over the zone.
 *
 * @fires {CsDragOverEvent} cs-dragover - A drag has entered the zone. Cancel it to refuse that drag.
 * @fires {CsDragLeaveEvent} cs-dragleave - The drag has left the zone without a drop.
 * @fires {CsDropEvent} cs-drop - Something was dropped, pasted or chosen in the file picker. Cancel it to refuse.
 */
export class CsDropZone extends CardstockElement {
  static override styles = [tokens, lostSheetStyles, styles];

  static override properties = {
    type: {},
    accept: {},
    effect: {},
    label: {},
    pickerAccept: { attribute: 'picker-accept' },
    external: { type: Boolean },
    disabled: { type: Boolean, reflect: true },
    canDrop: { attribute: false },
    messages: { attribute: false },
  };

  /** @internal They are first set when a framework removes `defer-hydration`. */
  protected static override ownAttributes = ['tabindex', 'defer-hydration'];

  /** The type that it accepts, if `accept` is not set. */
  type?: string;

  /** The types that it accepts, separated by spaces. `files` and `text` mean content from outside the page. */
  accept?: string;

  /** What a drop on it does. The default is what the source offers. A `move` removes the item from its list. Text from outside that may only be moved needs `move`. */
  effect?: string;

  /** The zone's name, for screen readers and announcements. */
  label?: string;

  /** The files that the picker offers, as in a file input's `accept`. Dropped files are not filtered. */
  pickerAccept?: string;

  /** Has it take its types from other frames and windows too, by a drag or a paste. It needs `cardstock-elements/external`. */
  external = false;

  /** Stops it from accepting anything. */
  disabled = false;

  /** Return `false` to refuse a drag. It is called during the drag, and again at the drop. */
  canDrop?: CanDrop;

  /** Replaces any of the texts that the zone shows or gives to screen readers. */
  messages?: Partial<DropZoneMessages>;

  readonly #participant: ZoneParticipant = {
    kind: 'zone',
    host: this,
    internals: attachInternals(this),
    options: [EXTERNAL],
  };
  readonly #outsideDrops = new OutsideDrops(this.#participant, zoneReceiver(this.#participant));

  constructor() {
    super();
    keepFocusThroughMorphs(this);
  }

  /** Opens the file picker. Call it during a click or a key press. */
  showPicker(): void {
    this.renderRoot.querySelector('input')?.click();
  }

  override connectedCallback(): void {
    undoResets(this);
    participants.add(this.#participant);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.remove(this.#participant);
    this.#outsideDrops.leave();
  }

  protected override render(): TemplateResult {
    const values = { list: labelOf(this.#participant) };
    const words = translate(this, DEFAULTS, 'choose', values, this.messages?.choose);
    return html`
      <slot></slot>
      <button
        part="picker"
        type="button"
        ?hidden=${!acceptedTypes(this).includes('files')}
        ?disabled=${this.disabled}
        @click=${this.showPicker}
      >
        <span>${plainText(words)}</span>
      </button>
      <input
        type="file"
        multiple
        hidden
        accept=${this.pickerAccept ?? ''}
        @click=${(event: Event) => event.stopPropagation()}
        @change=${this.#onPicked}
      />
    `;
  }

  protected override firstUpdated(): void {
    restoreSheetFor(this);
  }

  protected override updated(): void {
    warnOfBadValues(this);
    updateExternal(this.#participant);
    const { internals } = this.#participant;
    internals.role = 'group';
    internals.ariaLabel = this.label ?? null;
    // A paste goes to whatever has focus, and without a picker nothing here would take it.
    const types = acceptedTypes(this);
    const takesPastes = types.includes('text') || (this.external && types.length > 0);
    const needsFocus = takesPastes && !types.includes('files') && !this.disabled;
    if (!this.hasAttribute('defer-hydration'))
      setManagedAttribute(this, 'tabindex', needsFocus ? '0' : null);
  }

  #onPicked(event: Event): void {
    const input = event.target as HTMLInputElement;
    const files = [...input.files!];
    // This lets the user pick the same file again.
    input.value = '';
    if (files.length) this.#outsideDrops.deliver({ dragType: 'files', files });
  }
}
