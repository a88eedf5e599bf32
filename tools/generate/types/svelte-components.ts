// The types of the Svelte components.
import type {
  ComponentConstructorOptions,
  ComponentInternals,
  Snippet,
  SvelteComponent,
} from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { CsDataChangeEvent } from '../index.js';
import type { EntryProps } from '../wrappers/entry-props.js';
import type { Bindable, ElementOf, Listeners, Markup, Override, SlotsOf, Tag } from './parts.js';

/** A slot takes a snippet. If a property has the same name, as `hint` does, the prop takes either. */
type Snippets<T extends Tag> = {
  [Name in keyof SlotsOf<T> as Exclude<Name, 'default'>]?:
    Snippet | (Name extends keyof Markup<T> ? Markup<T>[Name] : undefined);
};

/** As on a native control, the state that a field edits may be null. */
type Edited<T extends Tag> = {
  [Name in Bindable<T> & keyof Markup<T>]?: Markup<T>[Name] | null;
};

type Props<T extends Tag> = Override<
  Override<HTMLAttributes<ElementOf<T>>, Markup<T> & Listeners<T>>,
  Snippets<T> &
    Edited<T> & {
      /** Bind this to get the element, as in `bind:element={field}`. */
      element?: ElementOf<T> | null | undefined;
    }
>;

interface ListOwnProps<Entry> extends Omit<EntryProps<Entry>, 'data'> {
  /** Your array, with one entry for each row. Bind it, and a drop assigns a new one. */
  data?: readonly Entry[] | null | undefined;
  'oncs-data-change'?: ((event: CsDataChangeEvent<NoInfer<Entry>>) => void) | undefined;
}

type ListProps<T extends Tag, Entry> = Override<Props<T>, ListOwnProps<Entry>>;

type Bindings<T extends Tag> = (Bindable<T> | 'element') & keyof Props<T>;

/** Svelte's checker reads the bindings, and the names for a child's `slot`, from this. */
type Instance<T extends Tag, Given extends object> = SvelteComponent<
  Given,
  {},
  { [Name in keyof SlotsOf<T>]: {} }
> & { $$bindings?: Bindings<T> };

/** Svelte's own types for a component that has slots have both forms too. */
export interface Component<T extends Tag> {
  new (options: ComponentConstructorOptions<Props<T>>): Instance<T, Props<T>>;
  (internals: ComponentInternals, props: Props<T>): {};
  z_$$bindings?: Bindings<T>;
}

export interface ListComponent<T extends Tag> {
  new <Entry>(
    options: ComponentConstructorOptions<ListProps<T, Entry>>,
  ): Instance<T, ListProps<T, Entry>>;
  <Entry>(internals: ComponentInternals, props: ListProps<T, Entry>): {};
  z_$$bindings?: Bindings<T>;
}
