// Reading a field's `labels` walks the whole document, which is quadratic for a page of fields. So
// they all share one search, which is repeated when a label or an element with an id comes or goes.
import type { ReactiveController } from 'lit';
import { LinkWatcher, type Root } from '../dom/link-watcher.js';
import { isSimulated } from '../runtime/environment.js';
import { ARIA_REFERENCES, copyReferences, referredBy, type Elements } from './aria-links.js';
import type { Field, InnerControl } from './form-control.js';

/** A label, or the answer to an id. An id that finds no element is null. */
type Link = Element | null;

/** The attributes by which a field refers to other elements. */
const REFERENCES = ['aria-labelledby', 'aria-describedby', ...Object.keys(ARIA_REFERENCES)];
const REFERRING = REFERENCES.map((name) => `[${name}]`).join();

const controllers = new WeakMap<Element, NameController>();
/** What each field was linked to at the last search of its root. */
const lastLinks = new WeakMap<Node, Map<Element, Link[]>>();
/** The labels that have named a field. */
const usedLabels = new WeakSet<Element>();

const watcher = new LinkWatcher<Element>({
  attributes: REFERENCES,
  concerns: (element, fields) =>
    fields.has(element) ||
    usedLabels.has(element) ||
    (element.localName === 'label' && fields.has(controlOf(element as HTMLLabelElement)!)),
  update: search,
});

/** Passes what names and describes a field on to the control inside it. */
export class NameController implements ReactiveController {
  /** Whether the host has had one of `ARIA_REFERENCES`. Few do, so the rest skip copying them. */
  hasReferences = false;

  readonly #host: Field;
  #labels: Elements = [];

  constructor(host: Field) {
    (this.#host = host).addController(this);
    controllers.set(host, this);
  }

  /** The name as text, to be spoken before an error. */
  get text(): string {
    const host = this.#host;
    const outside = this.#names.filter((name) => !name.contains(host));
    return outside.map((name) => name.textContent).join(' ') || host.ariaLabel || host.ownName;
  }

  hostConnected(): void {
    if (this.#host.isInsideField) return;
    // A field that was only moved has forgotten its labels too.
    lastLinks.get(this.#host.getRootNode())?.delete(this.#host);
    watcher.add(this.#host);
  }

  hostDisconnected(): void {
    watcher.delete(this.#host);
    // A text that is copied from the page is watched until this update.
    if (this.#labels.length || this.#host.matches(REFERRING)) this.update([]);
  }

  update(labels = this.#labels): void {
    const host = this.#host;
    this.#labels = labels;
    if (!host.hasUpdated || host.isInsideField) return;
    const control = (host.byId('control') ?? undefined) as InnerControl;
    host.nameControl(control, this.#names, referredBy(host, 'aria-describedby'));
    // An editable's control is a field, which has the native one inside it.
    if (control && this.hasReferences)
      copyReferences(host, control.shadowRoot?.getElementById('control') ?? control);
  }

  /** The order of precedence is that of a native control. */
  get #names(): Elements {
    const referred = referredBy(this.#host, 'aria-labelledby');
    return referred.length || this.#host.getAttribute('aria-label') ? referred : this.#labels;
  }
}

/** In happy-dom 21, a label's `control` is never a custom element. This can go when it is. */
function controlOf(label: HTMLLabelElement): Element | null | undefined {
  if (label.control || !isSimulated) return label.control;
  if (label.htmlFor) return (label.getRootNode() as Partial<Root>).getElementById?.(label.htmlFor);
  return [...label.querySelectorAll('*')].find((element) => controllers.has(element));
}

const referredIds = (field: Element): string[] =>
  REFERENCES.flatMap((name) => field.getAttribute(name)?.match(/\S+/g) ?? []);

const isSameList = (one: Link[], other: Link[]): boolean =>
  one.length === other.length && one.every((element, index) => element === other[index]);

function search(root: Root, fields: ReadonlySet<Element>): Set<string> {
  const last = lastLinks.get(root);
  // A field that had links at the last search may have none now.
  const labelsByField = new Map<Element, Element[]>();
  for (const field of [...(last?.keys() ?? []), ...root.querySelectorAll(REFERRING)])
    if (fields.has(field)) labelsByField.set(field, []);
  for (const label of root.querySelectorAll('label')) {
    const field = controlOf(label);
    if (!field || !fields.has(field)) continue;
    usedLabels.add(label);
    labelsByField.set(field, [...(labelsByField.get(field) ?? []), label]);
  }

  const ids = new Set<string>();
  const links = new Map<Element, Link[]>();
  lastLinks.set(root, links);
  for (const [field, labels] of labelsByField) {
    const referred = referredIds(field);
    for (const id of field.id ? [field.id, ...referred] : referred) ids.add(id);
    const linked = [...labels, ...referred.map((id) => root.getElementById(id))];
    links.set(field, linked);
    const before = last?.get(field);
    if (!before || !isSameList(linked, before)) controllers.get(field)!.update(labels);
  }
  return ids;
}
