import { rootOf } from './tree.js';
import { removeManagedAttributes } from './managed-attributes.js';
import { unusedKey } from '../math/unused-key.js';

const ID_REFERENCES = [
  'for',
  'list',
  'popovertarget',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
];

/** `files` comes first, as a file input's `value` follows from it and cannot be set. */
const FIELD_STATE = ['files', 'value', 'checked', 'selected'];

/** The copies that the library has made. */
export const copies = new WeakSet<Element>();

const withDescendants = (element: Element): Element[] => [
  element,
  ...element.querySelectorAll('*'),
];

/** A deep clone with the state that `cloneNode` leaves behind: values, drawings, Lit properties. */
function cloneWithState(original: HTMLElement): HTMLElement {
  const clone = document.importNode(original, true);
  const twins = withDescendants(clone);
  withDescendants(original).forEach((element, index) => {
    const twin = twins[index]!;
    const { elementProperties } = element.constructor as {
      elementProperties?: Map<string, unknown>;
    };
    for (const name of [...FIELD_STATE, ...(elementProperties?.keys() ?? [])]) {
      const value = Reflect.get(element, name);
      if (value !== Reflect.get(twin, name)) Reflect.set(twin, name, value);
    }
    if (element instanceof HTMLCanvasElement && element.width && element.height) {
      (twin as HTMLCanvasElement).getContext('2d')!.drawImage(element, 0, 0);
    }
  });
  return clone;
}

/** A picture of an element: it takes no input, and no part in forms or look-ups. */
export function cloneForShow(original: HTMLElement): HTMLElement {
  const clone = cloneWithState(original);
  for (const element of withDescendants(clone)) {
    for (const name of ['id', 'name', 'data-key', 'autofocus']) element.removeAttribute(name);
  }
  return clone;
}

/** A working copy, for inserting into `parent`, whose ids, keys and radio groups are its own. */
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
