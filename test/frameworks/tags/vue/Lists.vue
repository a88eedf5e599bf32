<script setup lang="ts">
import { applyDrop, type CsDropEvent } from 'cardstock-elements';
import { reactive } from 'vue';
import { columns, tasks, type Column } from '../lists';

const board = reactive({ ...tasks });

function drop(event: CsDropEvent, to: Column) {
  const from = event.source!.id as Column;
  [board[from], board[to]] = applyDrop(board[from], board[to], event);
}
</script>

<template>
  <div class="board">
    <cs-sortable
      v-for="{ name, label } in columns"
      :id="name"
      :key="name"
      type="task"
      :label="label"
      controlled
      @cs-drop="drop($event, name)"
    >
      <cs-card v-for="task in board[name]" :key="task.id" :data-key="task.id">
        <cs-handle /> {{ task.title }}
      </cs-card>
    </cs-sortable>
    <output>{{ JSON.stringify(board) }}</output>
  </div>
</template>
