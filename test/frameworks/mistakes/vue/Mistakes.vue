<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';

const count = ref(0);
const toppings = ref<string[]>([]);
const notes = useTemplateRef('field');
const select = () => notes.value?.select();
</script>

<template>
  <cs-textarea ref="field" class="notes" rows="3" maxlength="9" single-line @focus="select" />
  <cs-checkbox v-model="toppings" form="order" type="checkbox" value="nuts" />
  <cs-card collapsible @cs-toggle="count = +$event.collapsed"><h2 slot="header">Title</h2></cs-card>
  <cs-sortable :canDrop="(drag) => drag.keys.length > 0" @cs-dragend="count = $event.keys.length" />
  <cs-sortable indicator="line" />
  <cs-tree max-depth="3" @cs-dragover="count = $event.parentKey?.length ?? 0" />

  <cs-textarea :maxRow="3" /><!-- wrong: maxRow -->
  <cs-textarea max-rows="many" /><!-- wrong: many -->
  <cs-textarea v-model="toppings" /><!-- wrong: string -->
  <cs-card variant="flat" /><!-- wrong: flat -->
  <cs-sortable @cs-drop="count = $event.index" /><!-- wrong: index -->
  <cs-sortable indicator="bar" /><!-- wrong: bar -->
  <cs-tree max-depth="deep" /><!-- wrong: deep -->
  <cs-tree @cs-dragover="count = $event.parentId" /><!-- wrong: parentId -->
</template>
