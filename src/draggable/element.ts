import { html, LitElement, type TemplateResult } from 'lit';
import { listenForDrags } from '../drag/input/listeners.js';
import { CONTROLS, handleOf, held } from '../drag/model/items.js';
import { setManagedAttribute } from '../drag/dom/managed-attributes.js';
import { say, type DragMessages } from '../drag/model/messages.js';
import { participants, type MakePreview, type Participant } from '../drag/model/participants.js';
import { cancelDragsOf } from '../drag/drag.js';
import { tokens } from '../shared/tokens.js';
import { styles } from './styles.js';

/**
 * A lone source that carries any `data` to the lists and zones that accept its `type`. A list that
 * is not `controlled` gets the element in its `<template>` child, or else its content.
 *
 * @tag cs-draggable
 *
 * @slot - What the user sees and drags.
 *
 * @cssprop [--cs-accent] - The colour of the focus ring.
 * @cssprop [--cs-drag-shadow] - The preview's shadow, as for `drop-shadow()`.
 *
 * @fires {CsDragStartEvent} cs-dragstart - It is about to be picked up. Cancelable.
 * @fires {CsDragEndEvent} cs-dragend - Its drag is over, however it ended.
 */
export class CsDraggable extends LitElement {
  static override styles = [tokens, styles];

  static override properties = {
    type: {},
    effect: {},
    data: {},
    label: {},
    controlled: { type: Boolean },
    disabled: { type: Boolean, reflect: true },
    preview: { attribute: false },
    messages: { attribute: false },
    deferHydration: { type: Boolean, attribute: 'defer-hydration' },
  };

  /** What kind of thing it carries, as targets name it in `accept`. */
  type?: string;

  /** `move`, `copy`, `link` or several: what it offers. The default is `copy`. */
  effect?: string;

  /** What `cs-drop` and `canDrop` get as `data`. The attribute gives a string. */
  data?: unknown;

  /** Its name in announcements. By default, the start of its text. */
  label?: string;

  /** Leaves its removal after a `move` to the app, which hears of that in `cs-dragend`. */
  controlled = false;

  /** Cannot be picked up. */
  disabled = false;

  /** Supplies what follows the pointer in place of its likeness. It is asked again when the effect or the target changes. */
  preview?: MakePreview;

  /** Replaces any of the strings that its drags speak. */
  messages?: Partial<DragMessages>;

  /** @internal Set until a framework has hydrated the element. Its removal is a reason to update. */
  deferHydration = false;

  readonly #participant: Participant = {
    host: this,
    internals: this.attachInternals(),
    takesDrops: false,
    payload: () => this.#payload(),
    heldChanged: () => this.#describe(),
  };

  constructor() {
    super();
    listenForDrags(this.#participant);
  }

  /** Cancels its drag, also one that waits for `waitUntil`. */
  cancel(): void {
    cancelDragsOf(this.#participant);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    participants.set(this, this.#participant);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.delete(this);
  }

  protected override render(): TemplateResult {
    return html`<slot @slotchange=${this.#describe}></slot>`;
  }

  protected override updated(): void {
    this.#describe();
  }

  #payload(): HTMLElement {
    const template = this.querySelector<HTMLTemplateElement>(':scope > template');
    const nodes = [...(template?.content ?? this).childNodes].filter(
      (node) => node instanceof Element || (node instanceof Text && node.data.trim()),
    );
    if (nodes.length === 1 && nodes[0] instanceof HTMLElement) return nodes[0];
    const wrapper = document.createElement('div');
    wrapper.append(...nodes.map((node) => node.cloneNode(true)));
    return wrapper;
  }

  /** Without a handle, it is its own. */
  #describe(): void {
    // Until a framework has hydrated it, that would take new attributes for a mismatch.
    if (this.deferHydration) return;
    const handle = handleOf(this);
    handle?.requestUpdate();
    const isOwnHandle = !handle && !this.disabled;
    // A button may not hold other controls.
    const isButton = isOwnHandle && !this.querySelector(CONTROLS);
    setManagedAttribute(this, 'tabindex', isOwnHandle ? '0' : null);
    setManagedAttribute(this, 'role', isOwnHandle ? (isButton ? 'button' : 'group') : null);
    setManagedAttribute(this, 'aria-pressed', isButton ? String(held.has(this)) : null);
    const { internals } = this.#participant;
    internals.ariaLabel = (isOwnHandle && this.label) || null;
    internals.ariaDescription = isOwnHandle ? say(this, 'instructions') : null;
  }
}
