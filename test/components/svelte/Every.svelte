<script>
  import * as exported from 'cardstock-elements/svelte';

  const names = Object.keys(exported).filter((name) => /^[A-Z]/.test(name));
</script>

{#each names as name (name)}
  {@const Each = exported[name]}
  <Each />
{/each}
