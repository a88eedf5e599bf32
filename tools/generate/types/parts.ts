// What each framework's typings are put together from.
import type { Table } from './table.js';

export type Tag = keyof Table;

export type ElementOf<T extends Tag> = Table[T]['element'];

export type EventsOf<T extends Tag> = Table[T]['events'];

export type Override<Base, Own> = Omit<Base, keyof Own> & Own;

/** An array is only read, so a read-only one will do. */
type Given<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

/** In a template, `rows="3"` is as good as a number. */
type Written<Value> = Value extends number ? Value | `${number}` : Given<Value>;

/** An attribute is on whatever it says, also "false". */
type Present<Value> = Value extends boolean ? true | '' : Written<Value>;

export type Properties<T extends Tag, All = Table[T]['properties']> = {
  [Name in keyof All]?: Given<All[Name]> | undefined;
};

export type TemplateProperties<T extends Tag, All = Table[T]['properties']> = {
  [Name in keyof All]?: Written<All[Name]> | undefined;
};

/** Those with a hyphen, which no framework takes for a property. */
export type HyphenatedAttributes<T extends Tag, All = Table[T]['attributes']> = {
  [Name in keyof All as Name & `${string}-${string}`]?: Present<All[Name]> | undefined;
};

/** Attributes of all elements, such as `spellcheck`, which each framework types in its own way. */
type GlobalAttribute = Lowercase<keyof HTMLElement>;

/** Those such as `maxlength`, whose property is spelled otherwise. */
export type PlainAttributes<T extends Tag, All = Table[T]['attributes']> = {
  [
    Name in keyof All as Exclude<
      Name,
      keyof Table[T]['properties'] | `${string}-${string}` | GlobalAttribute
    >
  ]?: Written<All[Name]> | undefined;
};

export type Markup<T extends Tag> = TemplateProperties<T> &
  HyphenatedAttributes<T> &
  PlainAttributes<T>;

export type Listener<T extends Tag, Name extends keyof EventsOf<T>> = (
  event: EventsOf<T>[Name] & { readonly currentTarget: ElementOf<T> },
) => void;

/** Listeners named as the DOM would name them, such as `oncs-drop`. */
export type Listeners<T extends Tag> = {
  [Name in keyof EventsOf<T> as `on${Name & string}`]?: Listener<T, Name> | undefined;
};
