import { markTemporary } from '../../compat/morphing/temporary-nodes.js';
import { isElement } from '../../dom/node-types.js';
import { rootOf, withDescendants } from '../dom/elements.js';
import { removeManagedAttributes } from '../dom/managed-attributes.js';
import { unusedKey } from '../dom/unused-key.js';
import { removeOverrides } from './override.js';
import { removeLiftAttributes } from './top-layer.js';

const ID_REFERENCES = [
  'for',
  'list',
  'popovertarget',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
];

/** `files` comes first, as a file input's `value` follows from it and cannot be set. */
const FIELD_STATE = ['files', 'value', 'checked', 'selected', 'indeterminate'];

const copies = new WeakSet<Element>();

/** Whether the library made the element, as a copy. */
export const isCopy = (element: Element): boolean => copies.has(element);

const isComponent = ({ localName }: Element): boolean => localName.includes('-');

/** What a component declares as its input. A framework may set these as properties alone. */
function declaredPropertiesOf({ constructor }: Element): string[] {
  const { elementProperties, observedAttributes = [] } = constructor as {
    elementProperties?: Map<string, unknown>;
    observedAttributes?: string[];
  };
  if (elementProperties) return [...elementProperties.keys()];
  return [...observedAttributes]
    .map((name) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()))
    .filter((name) => !(name in HTMLElement.prototype));
}

/** A component makes its own shadow root, but that of a plain element would be lost. */
function copyShadowRoot({ shadowRoot }: Element, twin: Element): void {
  if (!shadowRoot || twin.shadowRoot || isComponent(twin)) return;
  const root = twin.attachShadow({ mode: 'open' });
  root.append(...[...shadowRoot.childNodes].map((node) => node.cloneNode(true)));
  // A sheet can be shared only within its own document.
  if (shadowRoot.ownerDocument === twin.ownerDocument)
    root.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets];
}

/** Copies the state that `cloneNode` leaves out: values, drawings, a component's properties. */
function copyState(element: Element, twin: Element): void {
  removeOverrides(element, twin);
  copyShadowRoot(element, twin);
  for (const name of [...FIELD_STATE, ...declaredPropertiesOf(element)]) {
    try {
      const value = Reflect.get(element, name);
      // A list's `value` follows from its rows.
      if (name === 'value' && element.localName === 'cs-sortable') continue;
      if (value !== Reflect.get(twin, name)) Reflect.set(twin, name, value);
    } catch {
      // A component's accessor may need content that it has only once it is connected.
    }
  }
  const canvas = element as HTMLCanvasElement;
  if (element.localName === 'canvas' && canvas.width && canvas.height) {
    (twin as HTMLCanvasElement).getContext('2d')!.drawImage(canvas, 0, 0);
  }
}

/** A deep clone with that state. */
function cloneWithState(original: HTMLElement): HTMLElement {
  const clone = document.importNode(original, true);
  const twins = withDescendants(clone);
  withDescendants(original).forEach((element, index) => copyState(element, twins[index]!));
  return clone;
}

/** The same, without the children of `emptied`. */
function cloneExcept(original: HTMLElement, emptied: Element | undefined): HTMLElement {
  if (!emptied || !original.contains(emptied)) return cloneWithState(original);
  const clone = document.importNode(original);
  copyState(original, clone);
  for (const child of original === emptied ? [] : original.childNodes)
    clone.append(isElement(child) ? cloneExcept(child as HTMLElement, emptied) : child.cloneNode());
  return clone;
}

/** Whether the element is a component of the page's. Cloning it runs code that we know nothing of. */
const isForeign = ({ localName }: Element): boolean =>
  !localName.startsWith('cs-') && !!customElements.get(localName);

export const hasForeignElements = (element: Element): boolean =>
  withDescendants(element).some(isForeign);

/**
 * An empty element that the page's selectors match as they match `original`, as far as that is safe.
 * `needsTag` can go when adding a shadow root no longer takes time for each other one, as in Chromium 156.
 */
export function cloneForSelectors(original: Element, needsTag = true): HTMLElement {
  const isWanted = needsTag || !original.shadowRoot;
  const isSafe =
    isWanted && !isForeign(original) && !original.matches('script,style,link,iframe,embed,object');
  const clone = (
    isSafe ? document.importNode(original) : document.createElement('div')
  ) as HTMLElement;
  if (!isSafe) for (const name of ['class', 'id', 'slot']) copyAttribute(original, clone, name);
  removeOverrides(original, clone);
  removeLiftAttributes(clone);
  disarm(clone);
  return markTemporary(clone);
}

const isInlineHandler = (element: Element, name: string): boolean =>
  name.startsWith('on') && name in element;

function copyAttribute(from: Element, to: Element, name: string): void {
  if (from.hasAttribute(name)) to.setAttribute(name, from.getAttribute(name)!);
}

/** Whether `name` puts the element in a form, a group or `window`. Otherwise it may choose an icon. */
const isFoundByName = (element: Element): boolean =>
  isComponent(element)
    ? element.localName.startsWith('cs-') ||
      'formAssociated' in element.constructor ||
      ['form', 'value', 'checked'].some((name) => name in element)
    : element.localName !== 'slot';

/** Keeps an element of a clone from taking focus, joining a form, loading a document or running code. */
function disarm(element: Element): void {
  for (const name of element.getAttributeNames()) {
    if (/^(autofocus|autoplay|data-controller)$/.test(name) || isInlineHandler(element, name))
      element.removeAttribute(name);
  }
  if (isFoundByName(element)) element.removeAttribute('name');
  if ('form' in element) element.setAttribute('form', '');
  if (element.matches('iframe,embed,object')) {
    for (const name of ['src', 'srcdoc', 'data']) element.removeAttribute(name);
  }
}

/** Alpine 3 starts each element that is added, and throws as a clone lacks its row's data. While it does, this stays. */
const keepFromAlpine = (clone: Element): void => clone.setAttribute('x-ignore', '');

/** A clone that is only to be looked at. Call `anonymize` before the page can find it. */
export function cloneForShow(original: HTMLElement, emptied?: Element): HTMLElement {
  const clone = cloneExcept(original, emptied);
  for (const element of withDescendants(clone)) {
    disarm(element);
    if (!isComponent(element)) element.shadowRoot?.querySelectorAll('*').forEach(disarm);
  }
  removeLiftAttributes(clone);
  clone.setAttribute('inert', '');
  keepFromAlpine(clone);
  return markTemporary(clone);
}

/** Removes what a page finds its own elements by. */
export function anonymize(clone: Element): void {
  for (const element of withDescendants(clone)) {
    for (const name of ['id', 'data-key']) element.removeAttribute(name);
  }
  markTemporary(clone);
}

/** Has the Lit elements of a connected clone render now, so that it can be measured. */
export function renderNow(parent: Element | ShadowRoot): void {
  for (const element of [parent, ...parent.querySelectorAll('*')] as LitLike[]) {
    element.performUpdate?.();
    if (element.shadowRoot) renderNow(element.shadowRoot);
  }
}

type LitLike = Element & { performUpdate?(): void };

/** A working copy to insert into `parent`. It gets ids, keys and radio groups of its own. */
export function copyInto(parent: Element, original: HTMLElement): HTMLElement {
  const copy = cloneWithState(original);
  const elements = withDescendants(copy);
  withDescendants(original).forEach((element, index) =>
    removeManagedAttributes(element, elements[index]!),
  );
  const roots = [parent, original].filter((node) => node.isConnected).map(rootOf);

  const makeUnique = (attribute: string, selector: string): Map<string, string> => {
    const existing = roots.flatMap((root) => [...root.querySelectorAll(selector)]);
    const taken = new Set(existing.map((element) => element.getAttribute(attribute)));
    const renamed = new Map<string, string>();
    for (const element of elements.filter((each) => each.matches(selector))) {
      const value = element.getAttribute(attribute)!;
      const unique = renamed.get(value) ?? unusedKey(value, (key) => taken.has(key));
      taken.add(unique);
      renamed.set(value, unique);
      element.setAttribute(attribute, unique);
    }
    return renamed;
  };

  makeUnique('data-key', '[data-key]');
  makeUnique('name', '[type=radio][name]');
  const ids = makeUnique('id', '[id]');
  for (const element of elements) {
    for (const { name, value } of element.attributes) {
      if (!ID_REFERENCES.includes(name)) continue;
      element.setAttribute(
        name,
        value.replace(/\S+/g, (id) => ids.get(id) ?? id),
      );
    }
  }
  copies.add(copy);
  return copy;
}
