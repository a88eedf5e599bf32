<script>
  import { Sortable, Tree } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
</script>

{#snippet branch(nodes)}
  <Sortable>
    {#each nodes as { id, children } (id)}
      <div {id}><p>{id}</p>{@render branch(children)}</div>
    {/each}
  </Sortable>
{/snippet}

<Tree bind:data={app.nodes}>{@render branch(app.nodes)}</Tree>
<Sortable id="picks" bind:data={app.picks} bind:selectedKeys={app.selected} multiple>
  {#each app.picks as id (id)}<p {id}>{id}</p>{/each}
</Sortable>
<Sortable id="fixed" data={app.fixed} oncs-data-change={(event) => (app.offered = event.data)}>
  {#each app.fixed as id (id)}<p {id}>{id}</p>{/each}
</Sortable>
