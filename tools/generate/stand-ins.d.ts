// Just enough of Vue and Svelte to compile our typings without installing either. The framework
// tests check the typings against the real ones.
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
