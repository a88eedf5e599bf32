// What the components of every framework know about their element.

export type Props = Record<string, unknown>;

/** What the generator reads from the manifest about one element. */
export interface Description {
  tagName: string;
  displayName: string;
  /** Each writable property, with the attribute that a server writes for it, or `null` if it has none. */
  properties: Record<string, string | null>;
  /** For a form control: the property that the user edits, and the one that a form reset restores. */
  model?: [current: string, initial: string];
  /** Props whose default in a framework differs from the element's default. */
  defaults?: Props;
}

/** The same, for a framework that has templates and two-way binding. */
export interface TemplateDescription extends Description {
  /** Each property that the user can change, with the event that reports the change. */
  bindings: Record<string, string>;
  /** The names of the slots in the order in which they are drawn, with `default` among them. */
  slots: string[];
  booleans: string[];
  numbers: string[];
}

/** Turns properties into attributes on a server, so that the page looks right before hydration. */
export function attributesFor({ properties, model }: Description, own: Props): Props {
  const shown = model && model[0] in own ? { ...own, [model[1]]: own[model[0]] } : own;
  const attributes: Props = {};
  for (const [name, value] of Object.entries(shown)) {
    const attribute = properties[name];
    if (!attribute) continue;
    if (value === true) attributes[attribute] = '';
    else if (typeof value === 'string' || typeof value === 'number') attributes[attribute] = value;
  }
  return attributes;
}
