<script setup lang="ts">
import { Handle, Sortable } from 'cardstock-elements/vue';
import type { Dish } from '../data';

defineProps<{ dishes: Dish[] }>();
</script>

<template>
  <Sortable>
    <div v-for="{ id, title, children } in dishes" :key="id">
      <div><Handle /> {{ title }}</div>
      <Branch :dishes="children" />
    </div>
  </Sortable>
</template>
