// Passes a field's ARIA attributes on to the control inside it. An id does not reach into a shadow
// root, so references are passed as elements.
import { copyDescription, copyName } from '../compat/browsers/copied-text.js';
import { setAttribute } from '../dom/reflect.js';

export type Elements = readonly Element[];

/** The properties that hold the elements, by attribute. Names and descriptions are apart. */
export const ARIA_REFERENCES = {
  'aria-activedescendant': 'ariaActiveDescendantElement',
  'aria-controls': 'ariaControlsElements',
  'aria-details': 'ariaDetailsElements',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-flowto': 'ariaFlowToElements',
} as const;

const prefixed = (names: string): string[] => names.split(' ').map((name) => `aria-${name}`);

/** The attributes that hold plain values and suit any role. */
export const ARIA_GLOBALS = prefixed(
  'braillelabel brailleroledescription busy current description keyshortcuts roledescription',
);

/** All the attributes that hold plain values. */
export const ARIA_VALUES = [
  ...ARIA_GLOBALS,
  ...prefixed('autocomplete disabled expanded haspopup multiline placeholder readonly required'),
  ...prefixed('posinset pressed selected setsize valuemax valuemin valuenow valuetext'),
];

/** Of several roles, the first counts. So this takes a role from the host, and leaves it readable. */
const NO_ROLE = 'generic ';

/**
 * Gives the control the host's role, if it is one of `roles`. Any other, such as `listitem`, is
 * about the field as a whole.
 */
export function passRole(host: Element, control: Element | undefined, roles: string[]): void {
  const given = host.getAttribute('role')?.replace(NO_ROLE, '') ?? '';
  const isForControl = roles.includes(given.trim().toLowerCase().split(/\s/)[0]!);
  if (control) setAttribute(control, 'role', isForControl ? given : null);
  if (isForControl) setAttribute(host, 'role', NO_ROLE + given);
}

export function copyReferences(host: Element, control: Element): void {
  for (const [attribute, property] of Object.entries(ARIA_REFERENCES)) {
    // eslint-disable-next-line floor/api -- Without them, these links are lost. Name and errors are not.
    if (host.hasAttribute(attribute)) Reflect.set(control, property, host[property]);
    else control.removeAttribute(attribute);
  }
}

const takesReferences = (): boolean => 'ariaLabelledByElements' in Element.prototype;

/** The elements that exist, or null for none, which leaves the attribute off. */
function listOrNull(...elements: (Element | null)[]): Elements | null {
  const found = elements.filter((element) => element !== null);
  return found.length ? found : null;
}

/** The elements that name or describe the host. An older browser has only their ids. */
export function referredBy(host: Element, name: 'aria-labelledby' | 'aria-describedby'): Elements {
  const ids = host.getAttribute(name)?.split(/\s+/);
  if (!ids) return [];
  const root = host.getRootNode() as Partial<Document>;
  const property =
    name === 'aria-labelledby' ? 'ariaLabelledByElements' : 'ariaDescribedByElements';
  return host[property] ?? ids.flatMap((id) => root.getElementById?.(id) ?? []);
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
  const elements = listOrNull(...outside, own);
  if (takesReferences()) {
    // eslint-disable-next-line floor/api -- The other branch stands in for it.
    control.ariaLabelledByElements = elements;
    setAttribute(control, 'aria-label', text);
  } else {
    control.removeAttribute('aria-labelledby');
    copyName(control, elements ?? [], text);
  }
}

/** Describes a control by elements. `own` are in the field's shadow root, and `outside` are in the page. */
export function setDescription(
  control: Element,
  outside: Elements,
  ...own: (Element | null)[]
): void {
  const elements = listOrNull(...outside, ...own);
  // eslint-disable-next-line floor/api -- The last line stands in for it.
  if (takesReferences()) control.ariaDescribedByElements = elements;
  else copyDescription(control, elements ?? []);
}
