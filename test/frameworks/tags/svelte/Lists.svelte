<script lang="ts">
  import { applyDrop, type CsDropEvent } from 'cardstock-elements';
  import { columns, tasks, type Column } from '../lists';

  const board = $state({ ...tasks });

  function drop(event: CsDropEvent, to: Column) {
    const from = event.source!.id as Column;
    [board[from], board[to]] = applyDrop(board[from], board[to], event);
  }
</script>

<div class="board">
  {#each columns as { name, label } (name)}
    <cs-sortable id={name} type="task" {label} controlled oncs-drop={(event) => drop(event, name)}>
      {#each board[name] as task (task.id)}
        <cs-card data-key={task.id}><cs-handle></cs-handle> {task.title}</cs-card>
      {/each}
    </cs-sortable>
  {/each}
  <output>{JSON.stringify(board)}</output>
</div>
