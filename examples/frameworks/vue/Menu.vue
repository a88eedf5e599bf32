<script setup lang="ts">
import { Tree } from 'cardstock-elements/vue';
import { ref } from 'vue';
import { menu } from '../data';
import Branch from './Branch.vue';

const dishes = ref(menu);
</script>

<template>
  <div class="menu">
    <Tree v-model="dishes" label="Menu">
      <Branch :dishes="dishes" />
    </Tree>
    <output>{{ JSON.stringify(dishes) }}</output>
  </div>
</template>
