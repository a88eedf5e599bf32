<script>
  import { Card, Handle, Sortable } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
</script>

<Sortable id="board" bind:data={app.columns}>
  {#each app.columns as column (column.id)}
    <section id={column.id}>
      <Handle />
      {column.id}
      <Sortable bind:data={column.cards} type="card">
        {#each column.cards as { id } (id)}<Card {id}>{id}</Card>{/each}
      </Sortable>
    </section>
  {/each}
</Sortable>
