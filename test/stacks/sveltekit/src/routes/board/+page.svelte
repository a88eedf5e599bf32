<script lang="ts">
  import { Card, Editable, Handle, Sortable } from 'cardstock-elements/svelte';

  let { data } = $props();

  // Loaded data is not reactive inside. This makes state of it, and again after each load.
  const board = $derived.by(() => {
    const state = $state({ columns: data.columns });
    return state;
  });

  const save = () => fetch('/api/columns', { method: 'PUT', body: JSON.stringify(board.columns) });
</script>

<Sortable bind:data={board.columns} class="columns" label="Columns" onchange={save} oncs-dragend={save}>
  {#each board.columns as column (column.id)}
    <section>
      <h2><Handle /> {column.title}</h2>
      <Sortable bind:data={column.tasks} type="task" label={column.title}>
        {#each column.tasks as task (task.id)}
          <Card><Handle /> <Editable bind:value={task.title} label="Task" /></Card>
        {/each}
        {#snippet empty()}No tasks{/snippet}
      </Sortable>
    </section>
  {/each}
</Sortable>

<style>
  :global(.columns) {
    display: grid;
    grid-auto-columns: 16rem;
    grid-auto-flow: column;
    gap: 1rem;
  }

  section :global(cs-card) {
    margin-bottom: 0.5rem;
  }
</style>
