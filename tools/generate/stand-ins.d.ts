// Minimal declarations of Vue and Svelte, so that our typings compile without installing either.
// The framework tests check the typings against the real packages.
declare module 'vue' {
  export interface HTMLAttributes {}
  export interface PublicProps {}
  export interface GlobalComponents {}
}

declare module 'svelte/elements' {
  export interface HTMLAttributes<Element> {
    'bind:this'?: Element;
  }
  export interface SvelteHTMLElements {}
}
