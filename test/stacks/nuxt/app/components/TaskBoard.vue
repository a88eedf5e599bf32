<script setup lang="ts">
import { Card, Editable, Handle, Sortable } from 'cardstock-elements/vue';

// Without `deep`, Vue would not notice that a column has a new array.
const { data: columns } = await useFetch('/api/columns', { deep: true });

watch(columns, (body) => $fetch('/api/columns', { method: 'PUT', body }), { deep: true });
</script>

<template>
  <Sortable v-model="columns" class="columns" label="Columns">
    <section v-for="column in columns" :key="column.id">
      <h2><Handle /> {{ column.title }}</h2>
      <Sortable v-model="column.tasks" type="task" :label="column.title">
        <Card v-for="task in column.tasks" :key="task.id">
          <Handle /> <Editable v-model="task.title" label="Task" />
        </Card>
        <template #empty>No tasks</template>
      </Sortable>
    </section>
  </Sortable>
</template>

<style scoped>
.columns {
  display: grid;
  grid-auto-columns: 16rem;
  grid-auto-flow: column;
  gap: 1rem;
}

cs-card {
  margin-bottom: 0.5rem;
}
</style>
