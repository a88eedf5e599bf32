// Types for using the tags directly in React 19, which sets properties and handles `oncs-drop`.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ElementOf, Listeners, Markup, Override, Tag } from './parts.js';

export type CardstockTags = {
  [T in Tag]: Override<
    DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>,
    // React would assign `form` to the property, which is read-only.
    Omit<Markup<T>, 'form'> & Listeners<T>
  >;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends CardstockTags {}
  }
}
