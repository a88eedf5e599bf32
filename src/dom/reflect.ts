import type { ReactiveElement } from 'lit';

/** How a property is read from its attribute, and written to it. */
export interface Reflection {
  /** The attribute's name, if it is not the property's name in lower case. */
  attribute?: string;
  read(text: string | null, element: Element): unknown;
  /** Returns the attribute's text, or null to remove the attribute. */
  write(value: unknown, element: Element): string | null;
}

export const asBoolean: Reflection = {
  read: (text) => text !== null,
  write: (value) => (value ? '' : null),
};

/** Frameworks set a property to null or undefined where they would remove a native attribute. */
export const asString: Reflection = {
  read: (text) => text ?? '',
  write: (value) => (value == null ? null : `${value}`),
};

/**
 * Defines properties that are stored in their attributes, as those of the native controls are.
 * Lit's own reflection converts no values, and writes no attribute before the first update.
 */
export function reflect(
  elementClass: Pick<typeof ReactiveElement, 'createProperty' | 'prototype'>,
  reflections: Record<string, Reflection>,
): void {
  for (const [name, reflection] of Object.entries(reflections)) {
    const { attribute = name.toLowerCase(), read, write } = reflection;
    // This has Lit pass on a value that was set before the element was defined.
    elementClass.createProperty(name, { attribute: false, noAccessor: true });
    Object.defineProperty(elementClass.prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: Element) {
        return read(this.getAttribute(attribute), this);
      },
      set(this: Element, value: unknown) {
        setAttribute(this, attribute, write(value, this));
      },
    });
  }
}

/** Sets an attribute, or removes it for null. It does nothing if the attribute is right already. */
export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === element.getAttribute(name)) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}
