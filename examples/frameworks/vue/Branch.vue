<script setup lang="ts">
import type { Dish } from '../data';

defineProps<{ dishes: Dish[] }>();
</script>

<template>
  <cs-sortable>
    <div v-for="{ id, title, children } in dishes" :key="id" :data-key="id">
      <div><cs-handle /> {{ title }}</div>
      <Branch :dishes="children" />
    </div>
  </cs-sortable>
</template>
