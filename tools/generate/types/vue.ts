import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementOf, EventsOf, Listener, Markup, Override, Tag } from './parts.js';
import type { Table } from './table.js';

type PascalCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

/** Vue's checker looks for `@cs-drop` under `onCsDrop`. */
type Listeners<T extends Tag> = {
  [Name in keyof EventsOf<T> as `on${PascalCase<Name>}`]?: Listener<T, Name>;
};

/** The type for `v-model`. On a checkbox, Vue also accepts an array or set of the ticked values. */
type Model<Value> = [Value] extends [never]
  ? unknown
  : {
      modelValue?: (Value extends boolean ? Value | unknown[] | Set<unknown> : Value) | null;
      modelModifiers?: Partial<Record<'lazy' | 'trim' | 'number', true>>;
    };

export type CardstockTags = {
  [T in Tag]: new () => ElementOf<T> & {
    $props: Override<HTMLAttributes, Markup<T> & Listeners<T>> &
      Model<Table[T]['model']> &
      PublicProps;
    $slots: { default?(): unknown };
  };
};

declare module 'vue' {
  interface GlobalComponents extends CardstockTags {}

  interface HTMLAttributes {
    /** The name of the custom element's slot that this element goes in. */
    slot?: string | undefined;
  }
}
