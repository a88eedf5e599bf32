<!-- Renders a snippet, which cannot be done in a component that also has a <slot>. -->
<svelte:options runes />

<script>
  let { content, name } = $props();
</script>

{#if name}
  <span {...{ slot: name }} data-cs-snippet>{@render content()}</span>
{:else}
  {@render content?.()}
{/if}

<!-- An element's styles reach only the wrapper, so these rules lay out what is in it. -->
<style>
  :global {
    :where([data-cs-snippet]:is([slot='header'], [slot='empty'])) {
      display: block;
    }

    :where([data-cs-snippet]:is([slot='actions'], [slot='footer'])) {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
    }

    :where([data-cs-snippet][slot='footer']) {
      flex: auto;
    }

    :where([data-cs-snippet] > :is(h1, h2, h3, h4, h5, h6, p)) {
      margin: 0;
      font: inherit;
    }

    :where([data-cs-snippet][slot='header'] > cs-handle) {
      float: inline-start;
      margin-inline: -8px 4px;
      margin-block: calc(0.5lh - 12px);
    }
  }
</style>
