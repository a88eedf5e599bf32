// The types of the Vue components. Each is a constructor, from which Vue's checker reads the props.
import type { ComponentPublicInstance, HTMLAttributes, PublicProps } from 'vue';
import type { CsDataChangeEvent } from '../index.js';
import type { EntryProps } from '../wrappers/entry-props.js';
import type {
  Bindable,
  ElementOf,
  EventsOf,
  Listener,
  Markup,
  Override,
  SlotsOf,
  Tag,
} from './parts.js';

type PascalCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

/** Vue's checker looks for `@cs-drop` under `onCsDrop`. */
export type Listeners<T extends Tag> = {
  [Name in keyof EventsOf<T> as `on${PascalCase<Name>}`]?: Listener<T, Name>;
};

/** What `v-model:collapsed` and its like assign through. */
type Updates<T extends Tag> = {
  [Name in Bindable<T> & keyof ElementOf<T> as `onUpdate:${Name & string}`]?: (
    value: ElementOf<T>[Name],
  ) => void;
};

type Props<T extends Tag, Own> = Override<
  Override<HTMLAttributes, Markup<T> & Listeners<T> & Updates<T> & { slot?: string | undefined }>,
  Own
> &
  PublicProps;

/** A template ref has the element's properties and methods, and the element itself as `$el`. */
type Instance<T extends Tag, Own> = ElementOf<T> &
  Omit<ComponentPublicInstance, '$props' | '$slots' | '$el'> & {
    $props: Props<T, Own>;
    $slots: { [Name in keyof SlotsOf<T>]?: () => unknown } & { default?: () => unknown };
    $el: ElementOf<T>;
  };

interface Model<Value> {
  modelValue?: Value;
  'onUpdate:modelValue'?: (value: NoInfer<Value>) => void;
}

interface TextModel<Value> extends Model<Value> {
  modelModifiers?: Partial<Record<'lazy' | 'trim' | 'number', true>>;
}

/** As on a native checkbox, the model is a boolean, an array or a set of values, or one of two values. */
interface CheckboxModel<Value> extends Model<Value> {
  /** What the form submits while it is ticked, and what `v-model` adds to an array or a set. */
  value?: unknown;
  trueValue?: NoInfer<Value>;
  falseValue?: NoInfer<Value>;
}

interface ListModel<Entry> extends EntryProps<Entry> {
  /** Your array, with one entry for each row. */
  modelValue?: readonly Entry[] | null | undefined;
  'onUpdate:modelValue'?: (data: NoInfer<Entry>[]) => void;
  'onUpdate:data'?: (data: NoInfer<Entry>[]) => void;
  onCsDataChange?: (event: CsDataChangeEvent<NoInfer<Entry>>) => void;
}

export type Component<T extends Tag> = new (props: Props<T, unknown>) => Instance<T, unknown>;

export type TextComponent<T extends Tag> = new <
  Value extends string | number | null | undefined = string,
>(
  props: Props<T, TextModel<Value>>,
) => Instance<T, TextModel<Value>>;

export type CheckboxComponent<T extends Tag> = new <Value = boolean>(
  props: Props<T, CheckboxModel<Value>>,
) => Instance<T, CheckboxModel<Value>>;

export type ListComponent<T extends Tag> = new <Entry>(
  props: Props<T, ListModel<Entry>>,
) => Instance<T, ListModel<Entry>>;
