<script setup lang="ts">
import { Card, Handle, Sortable } from 'cardstock-elements/vue';
import { ref } from 'vue';
import { firstColumns } from '../data';

const columns = ref(firstColumns);
</script>

<template>
  <div class="board">
    <Sortable v-model="columns" class="columns" label="Columns">
      <section v-for="column in columns" :key="column.id" class="column">
        <h2><Handle /> {{ column.title }}</h2>
        <Sortable v-model="column.tasks" type="task" :label="column.title">
          <Card v-for="task in column.tasks" :key="task.id"><Handle /> {{ task.title }}</Card>
        </Sortable>
      </section>
    </Sortable>
    <output>{{ JSON.stringify(columns) }}</output>
  </div>
</template>
