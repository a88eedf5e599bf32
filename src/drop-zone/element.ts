import { html, type TemplateResult } from 'lit';
import {
  acceptedTypes,
  announce,
  askToDrop,
  effectsOf,
  focusedElement,
  guarded,
  isField,
  keepFocusThroughMorphs,
  labelOf,
  participants,
  pathOf,
  say,
  setManagedAttribute,
  type CanDrop,
  type DragDetails,
  type DragMessages,
  type Message,
  type Participant,
} from '../drag/engine.js';
import { CardstockElement } from '../shared/base-element.js';
import { attachInternals } from '../shared/internals.js';
import { undoResets } from '../shared/resets.js';
import { setState } from '../shared/states.js';
import { tokens } from '../shared/tokens.js';
import { translate } from '../shared/translate.js';
import { windowOf } from '../shared/windows.js';
import { DEFAULTS } from './messages.js';
import { deliveryOf, dropEffectFor, type Delivery } from './outside.js';
import { styles } from './styles.js';

/** Every string that a zone speaks or shows. */
export type DropZoneMessages = Record<keyof typeof DEFAULTS, Message> &
  Pick<DragMessages, 'zone' | 'refused' | 'dropHere'>;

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
 * @fires {CsDropEvent} cs-drop - Something was dropped, pasted or chosen in the file picker. Cancel it to refuse.
 */
export class CsDropZone extends CardstockElement {
  static override styles = [tokens, styles];

  static override properties = {
    type: {},
    accept: {},
    effect: {},
    label: {},
    pickerAccept: { attribute: 'picker-accept' },
    disabled: { type: Boolean, reflect: true },
    canDrop: { attribute: false },
    messages: { attribute: false },
    deferHydration: { type: Boolean, attribute: 'defer-hydration' },
  };

  /** A page that is morphed loses the attributes that the element gave itself. */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'tabindex'];
  }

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

  /** Stops it from accepting anything. */
  disabled = false;

  /** Return `false` to refuse a drag. It is called during the drag, and again at the drop. */
  canDrop?: CanDrop;

  /** Replaces any of the texts that the zone shows or gives to screen readers. */
  messages?: Partial<DropZoneMessages>;

  /** @internal It is set until a framework has hydrated the element, which updates when it is removed. */
  deferHydration = false;

  readonly #participant: Participant = {
    host: this,
    internals: attachInternals(this),
    takesDrops: true,
  };
  /** The element that a drag from outside last entered. Leaving any other is not leaving the zone. */
  #entered?: HTMLElement;

  constructor() {
    super();
    keepFocusThroughMorphs(this);
    this.addEventListener('dragenter', (event) => {
      [this.#entered] = pathOf(event);
      this.#onDragOver(event);
    });
    this.addEventListener('dragover', (event) => this.#onDragOver(event));
    this.addEventListener('dragleave', (event) => {
      if (pathOf(event)[0] === this.#entered) this.#show();
    });
    this.addEventListener('drop', (event) => {
      this.#show();
      this.#onTransfer(event, event.dataTransfer);
    });
    // Firefox sends a paste to the body unless a field has focus.
    this.addEventListener('focusin', () => windowOf(this).addEventListener('paste', this.#onPaste));
    this.addEventListener('focusout', () =>
      windowOf(this).removeEventListener('paste', this.#onPaste),
    );
  }

  /** Opens the file picker. Call it during a click or a key press. */
  showPicker(): void {
    this.renderRoot.querySelector('input')?.click();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (value === null) this.requestUpdate();
  }

  override connectedCallback(): void {
    undoResets(this);
    participants.add(this.#participant);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.remove(this.#participant);
    windowOf(this).removeEventListener('paste', this.#onPaste);
  }

  protected override render(): TemplateResult {
    return html`
      <slot></slot>
      <button
        part="picker"
        type="button"
        ?hidden=${!acceptedTypes(this).includes('files')}
        ?disabled=${this.disabled}
        @click=${this.showPicker}
      >
        ${this.#say('choose')}
      </button>
      <input
        type="file"
        multiple
        hidden
        accept=${this.pickerAccept ?? ''}
        @change=${this.#onPicked}
      />
    `;
  }

  protected override updated(): void {
    const { internals } = this.#participant;
    internals.role = 'group';
    internals.ariaLabel = this.label ?? null;
    // Text is pasted into whatever has focus, and without a picker nothing here would take it.
    const types = acceptedTypes(this);
    const needsFocus = types.includes('text') && !types.includes('files') && !this.disabled;
    if (!this.deferHydration) setManagedAttribute(this, 'tabindex', needsFocus ? '0' : null);
  }

  #say(name: keyof typeof DEFAULTS, values?: { item?: string; count?: number }): string {
    const list = this.label || say(this, 'zone');
    return translate(this, DEFAULTS, name, { ...values, list }, this.messages?.[name]);
  }

  #detailsOf({ dragType, data }: Delivery): DragDetails {
    return {
      items: [],
      keys: [],
      source: null,
      destination: this,
      dragType,
      data,
      effect: effectsOf(this)[0] ?? 'copy',
    };
  }

  #takes(delivery: Delivery): boolean {
    return (
      !this.disabled && (!this.canDrop || !!guarded(() => this.canDrop!(this.#detailsOf(delivery))))
    );
  }

  #show(state?: 'over' | 'refusing'): void {
    for (const each of ['over', 'refusing'])
      setState(this.#participant.internals, each, each === state);
  }

  #onDragOver(event: DragEvent): void {
    const delivery = deliveryOf(event.dataTransfer, acceptedTypes(this));
    // A zone inside this one has it.
    if (!delivery || event.defaultPrevented) return this.#show();
    const transfer = event.dataTransfer!;
    const effect = this.#takes(delivery) ? dropEffectFor(transfer, effectsOf(this)) : 'none';
    // This is needed also when refusing, or the browser would leave the page to open the file.
    event.preventDefault();
    transfer.dropEffect = effect;
    this.#show(effect === 'none' ? 'refusing' : 'over');
  }

  #onTransfer(event: Event, transfer: DataTransfer | null): void {
    const delivery = deliveryOf(transfer, acceptedTypes(this));
    if (!delivery || event.defaultPrevented) return;
    event.preventDefault();
    void this.#deliver(delivery);
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    if (!isField(focusedElement(this))) this.#onTransfer(event, event.clipboardData);
  };

  #onPicked(event: Event): void {
    const input = event.target as HTMLInputElement;
    const files = [...input.files!];
    // This lets the user pick the same file again.
    input.value = '';
    if (files.length) void this.#deliver({ dragType: 'files', files });
  }

  async #deliver(delivery: Delivery): Promise<void> {
    const { files } = delivery;
    const place = { destination: this, from: [], to: -1, before: null };
    const isTaken =
      this.#takes(delivery) && (await askToDrop({ ...this.#detailsOf(delivery), ...place, files }));
    const item =
      files.length > 1
        ? this.#say('files', { count: files.length })
        : (files[0]?.name ?? this.#say('text'));
    announce(
      this,
      isTaken
        ? this.#say('received', { item })
        : say(this, 'refused', { item, list: labelOf(this.#participant) }),
    );
  }
}
