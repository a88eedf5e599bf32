import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementOf, Markup, Override, Tag } from './parts.js';
import type { Table } from './table.js';
import type { Listeners } from './vue-components.js';

/** The type for `v-model`. On a checkbox, Vue also accepts an array or set of the ticked values. */
type Model<Value> = [Value] extends [never]
  ? unknown
  : {
      modelValue?: (Value extends boolean ? Value | unknown[] | Set<unknown> : Value) | null;
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It is of the bound type, which a tag cannot infer.
      'onUpdate:modelValue'?: (value: any) => void;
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
