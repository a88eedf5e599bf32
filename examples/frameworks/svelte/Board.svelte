<script lang="ts">
  import { Card, Handle, Sortable } from 'cardstock-elements/svelte';
  import { firstColumns } from '../data';

  let columns = $state(firstColumns);
</script>

<div class="board">
  <Sortable bind:data={columns} class="columns" label="Columns">
    {#each columns as column (column.id)}
      <section class="column">
        <h2><Handle /> {column.title}</h2>
        <Sortable bind:data={column.tasks} type="task" label={column.title}>
          {#each column.tasks as task (task.id)}
            <Card><Handle /> {task.title}</Card>
          {/each}
        </Sortable>
      </section>
    {/each}
  </Sortable>
  <output>{JSON.stringify(columns)}</output>
</div>
