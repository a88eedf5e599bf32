import { html, LitElement, type TemplateResult } from 'lit';
import { announce } from '../drag/dom/announcer.js';
import { focusedElement, guarded, isField, pathOf } from '../drag/dom/tree.js';
import { askToDrop } from '../drag/model/events.js';
import { setManagedAttribute } from '../drag/dom/managed-attributes.js';
import { format, labelOf, say, type DragMessages, type Message } from '../drag/model/messages.js';
import {
  acceptedTypes,
  effectsOf,
  participants,
  type CanDrop,
  type DragDetails,
  type Participant,
} from '../drag/model/participants.js';
import { setState } from '../shared/states.js';
import { tokens } from '../shared/tokens.js';
import { deliveryOf, type Delivery } from './outside.js';
import { styles } from './styles.js';

const DEFAULTS = {
  choose: 'Choose files',
  dropHere: 'Drop on {list}',
  files: '{count} files',
  text: 'text',
  received: 'Dropped {item} on {list}.',
};

/** Every string that a zone speaks or shows. */
export type DropZoneMessages = Record<keyof typeof DEFAULTS, Message> &
  Pick<DragMessages, 'zone' | 'refused'>;

/**
 * A target that is not a list: a bin, a folder, an upload area. It takes items and draggables by
 * their `type`, and with `accept="files text"` also what is dragged or pasted from outside the page.
 *
 * @tag cs-drop-zone
 *
 * @slot - What the zone shows.
 *
 * @csspart picker - The button that opens the file picker.
 *
 * @cssprop [--cs-accent] - The colour of the border and tint while it would take a drag.
 * @cssprop [--cs-radius=12px] - The corners.
 *
 * @cssstate accepting - A drag is under way that the zone would take.
 * @cssstate over - That drag is over the zone.
 * @cssstate refusing - A drag that it refuses is over the zone.
 *
 * @fires {CsDropEvent} cs-drop - Something was dropped, pasted or picked. Cancelable.
 */
export class CsDropZone extends LitElement {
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

  /** The type that it takes, when there is no `accept`. */
  type?: string;

  /** The types that it takes, separated by spaces. `files` and `text` come from outside the page. */
  accept?: string;

  /** What a drop on it does; by default, what the source offers. A `move` takes the item out of its list. */
  effect?: string;

  /** The zone's name, for screen readers and announcements. */
  label?: string;

  /** The files that the picker offers, as in a file input's `accept`. Dropped files are not filtered. */
  pickerAccept?: string;

  /** Takes nothing. */
  disabled = false;

  /** Decides whether the zone takes a drag. It is asked before the drop, and again at it. */
  canDrop?: CanDrop;

  /** Replaces any of the strings that the zone speaks or shows. */
  messages?: Partial<DropZoneMessages>;

  /** @internal Set until a framework has hydrated the element. Its removal is a reason to update. */
  deferHydration = false;

  readonly #participant: Participant = {
    host: this,
    internals: this.attachInternals(),
    takesDrops: true,
  };
  /** The element that a drag from outside last entered. Leaving any other is not leaving the zone. */
  #entered?: HTMLElement;

  constructor() {
    super();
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
    this.addEventListener('focusin', () => addEventListener('paste', this.#onPaste));
    this.addEventListener('focusout', () => removeEventListener('paste', this.#onPaste));
  }

  /** Opens the file picker. Call it during a click or a key press. */
  showPicker(): void {
    this.renderRoot.querySelector('input')?.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    participants.set(this, this.#participant);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.delete(this);
    removeEventListener('paste', this.#onPaste);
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
      <button class="place" type="button" aria-label=${this.#say('dropHere')}></button>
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
    return format(this.messages?.[name], DEFAULTS[name], { ...values, list });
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
    const takes = this.#takes(delivery);
    // Also when refusing, or the browser would leave the page to open the file.
    event.preventDefault();
    // Never `move`, which would have the other program delete its original.
    event.dataTransfer!.dropEffect = takes ? 'copy' : 'none';
    this.#show(takes ? 'over' : 'refusing');
  }

  #onTransfer(event: Event, transfer: DataTransfer | null): void {
    const delivery = deliveryOf(transfer, acceptedTypes(this));
    if (!delivery || event.defaultPrevented) return;
    event.preventDefault();
    void this.#deliver(delivery);
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    if (!isField(focusedElement())) this.#onTransfer(event, event.clipboardData);
  };

  #onPicked(event: Event): void {
    const input = event.target as HTMLInputElement;
    const files = [...input.files!];
    // So that the same file can be picked again.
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
