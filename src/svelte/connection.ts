// What each generated Svelte component does with its element. The runes stay in the component.
import { tick, untrack } from 'svelte';
import { isServer } from '../runtime/environment.js';
import { listenForChanges } from '../wrappers/bindings.js';
import { attributesFor, type Props, type TemplateDescription } from '../wrappers/description.js';
import { DEFERRED, ownProps, renderNow, setProperties, type Host } from '../wrappers/properties.js';
import { correctAttributes } from './attributes.js';
import { listenForReset } from './form-reset.js';

/** Reads and writes a bindable prop. If the parent does not bind it, the component keeps what is written. */
export type Accessors = [get: () => unknown, set: (value: unknown) => void];

export class Connection {
  readonly #description: TemplateDescription;
  readonly #readProps: () => Props;
  readonly #bindables: Record<string, Accessors>;
  #own: Props = {};
  #others: Props = {};
  #isRendered = false;

  /** `readProps` gives the props as the parent has them. */
  constructor(
    description: TemplateDescription,
    readProps: () => Props,
    bindables: Record<string, Accessors>,
  ) {
    this.#description = description;
    this.#readProps = readProps;
    this.#bindables = bindables;
  }

  /** What the template spreads on the tag. Svelte would lower the case of a property's name there. */
  get attributes(): Props {
    const [own, others] = this.#sortProps();
    return { ...(isServer ? attributesFor(this.#description, own) : DEFERRED), ...others };
  }

  /** Passes the props to the element. Call it in an effect. */
  update(element: Host): void {
    const [own, others] = this.#sortProps();
    untrack(() => {
      this.#keepValue(element, own);
      setProperties(element, own, this.#own);
      correctAttributes(element, others, this.#others);
      [this.#own, this.#others] = [own, others];
      if (!this.#isRendered) this.#renderFirst(element);
    });
  }

  /** Writes the user's changes to the bound props. Returns a function that stops it. */
  listen(element: Host): () => void {
    const { bindings, model } = this.#description;
    const listening = new AbortController();
    const write = (name: string, value: unknown): void => void this.#write(element, name, value);
    listenForChanges(element, bindings, write, listening.signal);
    if (model) {
      const [current, initial] = model;
      listenForReset(element, () => write(current, element[initial]), listening.signal);
      // The user may have edited a server's field before the app was hydrated.
      if (element[current] !== element[initial]) write(current, element[current]);
    }
    return () => listening.abort();
  }

  /** Leaves out the snippets, which may have the name of a property, as `hint` does. */
  #sortProps(): [own: Props, others: Props] {
    const { properties, slots } = this.#description;
    const props = { ...this.#readProps() };
    for (const name of ['children', ...slots]) {
      if (typeof props[name] === 'function') delete props[name];
    }
    const own = ownProps(this.#description, props);
    for (const [name, value] of Object.entries(props)) {
      if (value == null || Object.hasOwn(properties, name)) delete props[name];
    }
    return [own, props];
  }

  /** After a reset, a field follows its default until its value is set. It would leave its state behind. */
  #keepValue(element: Host, own: Props): void {
    if (!this.#description.model) return;
    const [current, initial] = this.#description.model;
    if (!(current in own) || own[initial] === this.#own[initial]) return;
    const shown = element[current];
    element[current] = shown;
  }

  #renderFirst(element: Host): void {
    this.#isRendered = true;
    const { model, properties } = this.#description;
    // The server wrote the value as the default. Svelte takes that off a native control too.
    if (model && !(model[1] in this.#own)) element.removeAttribute(properties[model[1]]!);
    element.removeAttribute('defer-hydration');
    renderNow(element);
  }

  async #write(element: Host, name: string, value: unknown): Promise<void> {
    const [get, set] = this.#bindables[name]!;
    const { selectionStart: start, selectionEnd: end } = element as Partial<HTMLInputElement>;
    set(value);
    if (name === 'data') return;
    // The setter of a function binding may have refused or changed the value.
    await tick();
    if (!element.isConnected || this.#readProps()[name] == null) return;
    element[name] = get();
    const isCaretInside = typeof value === 'string' && start != null && start < value.length;
    if (isCaretInside && element[name] !== value)
      Object.assign(element, { selectionStart: start, selectionEnd: end });
  }
}
