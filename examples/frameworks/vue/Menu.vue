<script setup lang="ts">
import { applyTreeDrop } from 'cardstock-elements';
import { ref } from 'vue';
import { menu } from '../data';
import Branch from './Branch.vue';

const dishes = ref(menu);
</script>

<template>
  <div class="menu">
    <cs-tree label="Menu" controlled @cs-drop="dishes = applyTreeDrop(dishes, $event)">
      <Branch :dishes="dishes" />
    </cs-tree>
    <output>{{ JSON.stringify(dishes) }}</output>
  </div>
</template>
