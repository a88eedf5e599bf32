<script>
  import { Card, Sortable, Textarea } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
</script>

<Card id="card">
  {#snippet footer()}
    {#each app.buttons as name (name)}<button>{name}</button>{/each}
  {/snippet}
  {#snippet header()}
    {#if app.hasTitle}<h2>Title</h2>{/if}
  {/snippet}
  <button slot="actions">Close</button>
  <p>Body</p>
</Card>
<Textarea id="field" label="Notes">
  {#snippet hint()}Plain{/snippet}
</Textarea>
<Sortable>
  {#snippet empty()}<p id="nothing">Nothing</p>{/snippet}
</Sortable>
