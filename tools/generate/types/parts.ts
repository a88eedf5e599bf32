// The helper types that the JSX, Vue and Svelte typings share.
import type { Table } from './table.js';

export type Tag = keyof Table;

export type ElementOf<T extends Tag> = Table[T]['element'];

export type EventsOf<T extends Tag> = Table[T]['events'];

export type Override<Base, Own> = Omit<Base, keyof Own> & Own;

/** The elements never change an array that they are given, so it can be read-only. */
type Given<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

/** In a template, `rows="3"` is accepted in place of a number. */
type Written<Value> = Value extends number ? Value | `${number}` : Given<Value>;

/** A boolean attribute counts as true whatever its value, so `false` is not allowed. */
type Present<Value> = Value extends boolean ? true | '' : Written<Value>;

export type Properties<T extends Tag, All = Table[T]['properties']> = {
  [Name in keyof All]?: Given<All[Name]> | undefined;
};

export type TemplateProperties<T extends Tag, All = Table[T]['properties']> = {
  [Name in keyof All]?: Written<All[Name]> | undefined;
};

/** Attributes with a hyphen. Every framework sets these as attributes, never as properties. */
export type HyphenatedAttributes<T extends Tag, All = Table[T]['attributes']> = {
  [Name in keyof All as Name & `${string}-${string}`]?: Present<All[Name]> | undefined;
};

/** Global attributes, such as `spellcheck`. Each framework already has types for these. */
type GlobalAttribute = Lowercase<keyof HTMLElement>;

/** Attributes such as `maxlength`, whose property has a different spelling. */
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

/** The properties that the user can change, which a framework can bind both ways. */
export type Bindable<T extends Tag> = Table[T]['bindable'];

export type SlotsOf<T extends Tag> = Table[T]['slots'];
