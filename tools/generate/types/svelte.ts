import type { HTMLAttributes } from 'svelte/elements';
import type { ElementOf, Listeners, Markup, Override, Tag } from './parts.js';

export type CardstockTags = {
  [T in Tag]: Override<HTMLAttributes<ElementOf<T>>, Markup<T> & Listeners<T>>;
};

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends CardstockTags {}
}
