import { html, type TemplateResult } from 'lit';
import { unstyledRole } from '../compat/css/unstyled-role.js';
import { keepFocusThroughMorphs } from '../compat/morphing/morph-focus.js';
import { CardstockElement } from '../core/base-element.js';
import { attachInternals } from '../core/internals.js';
import { tokens } from '../core/tokens.js';
import { isElement, isHtml, isVisibleText } from '../dom/node-types.js';
import { describeHost, setManagedAttribute } from '../drag/dom/managed-attributes.js';
import { INTERACTIVE } from '../drag/input/grip.js';
import { isDragged } from '../drag/list/items.js';
import { listenForDrags } from '../drag/listeners.js';
import { warnOfBadValues } from '../drag/model/bad-values.js';
import { handleOf } from '../drag/model/handles.js';
import type { MakePreview } from '../drag/model/host.js';
import { messageText, type DragMessages } from '../drag/model/messages.js';
import { participants, type DraggableParticipant } from '../drag/model/participants.js';
import { EXTERNAL, updateExternal } from '../drag/options/external.js';
import { TABLES } from '../drag/options/tables/option.js';
import { cancelDragsOf } from '../drag/session/drag.js';
import { styles } from './styles.js';

/**
 * Something to drag that is not in a list, such as an entry in a palette. It carries its `data` to
 * the lists and zones that accept its `type`. A list that is not `controlled` gets a copy of the
 * element in its `<template>` child, or of its content if it has no template.
 *
 * @tag cs-draggable
 *
 * @slot - What the user sees and drags.
 *
 * @cssprop [--cs-accent] - The colour of the focus ring.
 * @cssprop [--cs-drag-shadow] - The preview's shadow, as for `drop-shadow()`.
 * @cssprop [--cs-slide-duration=200ms] - How long the preview takes to land, or to go back.
 * @cssprop [--cs-slide-easing=cubic-bezier(0.2, 0, 0, 1)] - The easing of that move.
 *
 * @fires {CsDragStartEvent} cs-dragstart - It is about to be picked up. Cancel it to prevent the drag.
 * @fires {CsDragEndEvent} cs-dragend - Its drag has ended, with or without a drop.
 */
export class CsDraggable extends CardstockElement {
  static override styles = [tokens, styles];

  static override properties = {
    type: {},
    effect: {},
    data: {},
    label: {},
    holdTime: { type: Number, attribute: 'hold-time' },
    controlled: { type: Boolean },
    external: { type: Boolean },
    disabled: { type: Boolean, reflect: true },
    preview: { attribute: false },
    messages: { attribute: false },
  };

  /** @internal They are first set when a framework removes `defer-hydration`. */
  protected static override ownAttributes = ['role', 'tabindex', 'aria-pressed', 'defer-hydration'];

  /** The kind of thing that it carries. Targets list this in `accept`. */
  type?: string;

  /** How it may be dragged: `move`, `copy`, `link`, or several of these. The default is `copy`. */
  effect?: string;

  /** What `cs-drop` and `canDrop` get as `data`. The attribute gives a string. */
  data?: unknown;

  /** Its name in announcements. The default is the start of its text. */
  label?: string;

  /** How long a finger must rest on it to pick it up, in milliseconds. The default is 250. A handle needs no rest. */
  holdTime?: number;

  /** Stops it from removing itself after a `move`. Your app can remove it on `cs-dragend`. */
  controlled = false;

  /** Lets it be dragged or copied to text fields, frames, windows and other apps. It needs `cardstock-elements/external`. */
  external = false;

  /** Stops it from being picked up. */
  disabled = false;

  /** Returns an element to show under the pointer instead of a clone. It is called again when the effect or the target changes. */
  preview?: MakePreview;

  /** Replaces any of the texts that its drags give to screen readers. */
  messages?: Partial<DragMessages>;

  readonly #participant: DraggableParticipant = {
    kind: 'draggable',
    host: this,
    internals: attachInternals(this),
    options: [TABLES, EXTERNAL],
    payload: () => this.#payload(),
    draggedChanged: () => this.#describe(),
  };

  constructor() {
    super();
    listenForDrags(this.#participant);
    keepFocusThroughMorphs(this);
  }

  /** Cancels its drag, even one that is waiting for `waitUntil`. */
  cancel(): void {
    cancelDragsOf(this.#participant);
  }

  override connectedCallback(): void {
    participants.add(this.#participant);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.remove(this.#participant);
  }

  protected override render(): TemplateResult {
    return html`<slot @slotchange=${this.#describe}></slot>`;
  }

  protected override updated(): void {
    warnOfBadValues(this);
    updateExternal(this.#participant);
    this.#describe();
  }

  #payload(): HTMLElement {
    const template = this.querySelector<HTMLTemplateElement>(':scope > template');
    const nodes = [...(template?.content ?? this).childNodes].filter(
      (node) => isElement(node) || isVisibleText(node),
    );
    if (nodes.length === 1 && isHtml(nodes[0])) return nodes[0];
    const wrapper = document.createElement('div');
    wrapper.append(...nodes.map((node) => node.cloneNode(true)));
    return wrapper;
  }

  /** Without a handle, the element itself is the button that picks it up. */
  #describe(): void {
    // A framework that has not hydrated it yet would report new attributes as a mismatch.
    if (this.hasAttribute('defer-hydration')) return;
    const handle = handleOf(this);
    handle?.requestUpdate();
    const isOwnHandle = !handle && !this.disabled;
    // A button may not hold other controls.
    const isButton = isOwnHandle && !this.querySelector(INTERACTIVE);
    setManagedAttribute(this, 'tabindex', isOwnHandle ? '0' : null);
    const role = isOwnHandle ? unstyledRole(this, isButton ? 'button' : 'group') : null;
    setManagedAttribute(this, 'role', role);
    setManagedAttribute(this, 'aria-pressed', isButton ? String(isDragged(this)) : null);
    const { internals } = this.#participant;
    internals.ariaLabel = (isOwnHandle && this.label) || null;
    describeHost(this, internals, isOwnHandle ? messageText(this, 'instructions') : null);
  }
}
