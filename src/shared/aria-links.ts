// Passes a field's ARIA attributes on to the control inside it. An id does not reach into a shadow
// root, so references are passed as elements.

export type Elements = readonly Element[];

/** The properties that hold the elements, by attribute. Names and descriptions are apart. */
export const ARIA_REFERENCES = {
  'aria-activedescendant': 'ariaActiveDescendantElement',
  'aria-controls': 'ariaControlsElements',
  'aria-details': 'ariaDetailsElements',
  'aria-errormessage': 'ariaErrorMessageElements',
} as const;

/** The attributes that hold plain values. */
export const ARIA_VALUES = [
  'aria-autocomplete',
  'aria-description',
  'aria-expanded',
  'aria-haspopup',
  'aria-keyshortcuts',
  'aria-required',
];

export function copyReferences(host: Element, control: Element): void {
  for (const [attribute, property] of Object.entries(ARIA_REFERENCES)) {
    if (host.hasAttribute(attribute)) Reflect.set(control, property, host[property]);
    else control.removeAttribute(attribute);
  }
}

/** The elements that exist, or null for none, which leaves the attribute off. */
export function listOrNull(...elements: (Element | null)[]): Elements | null {
  const found = elements.filter((element) => element !== null);
  return found.length ? found : null;
}
