// Passes a field's ARIA attributes on to the control inside it. An id does not reach into a shadow
// root, so references are passed as elements.
import { renderedChildren } from './flat-tree.js';
import { setAttribute } from './reflect.js';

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

/** The elements that `aria-labelledby` refers to. */
export function labellingElements(host: Element): Elements {
  if (!host.hasAttribute('aria-labelledby')) return [];
  const root = host.getRootNode() as Partial<Document>;
  const ids = host.getAttribute('aria-labelledby')!.split(/\s+/);
  return host.ariaLabelledByElements ?? ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

/**
 * Names a control by elements or, if there are none, by a text. `own` is in the control's shadow
 * root or in a slot, and `outside` are in the page.
 */
export function setName(
  control: Element,
  text: string | null,
  outside: Elements,
  own: Element | null,
): void {
  if (takesReferences()) {
    control.ariaLabelledByElements = listOrNull(...outside, own);
  } else {
    // Older browsers and simulated DOMs cannot refer across a shadow root, so the text is copied.
    control.removeAttribute('aria-labelledby');
    text =
      [...outside, own]
        .map((element) => element && shownText(element))
        .join(' ')
        .trim() || text;
  }
  setAttribute(control, 'aria-label', text);
}

const takesReferences = (): boolean => 'ariaLabelledByElements' in Element.prototype;

/** The text of a label, without that of a control inside it. */
function shownText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType !== Node.ELEMENT_NODE || 'validity' in node || node.nodeName === 'STYLE')
    return '';
  return renderedChildren(node as Element)
    .map(shownText)
    .join('');
}
