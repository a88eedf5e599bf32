<script setup lang="ts">
import { Card, Checkbox, Editable, Sortable, Textarea, Tree } from 'cardstock-elements/vue';
import { h, ref, useTemplateRef } from 'vue';

const count = ref(0);
const note = ref<string | null>(null);
const isOn = ref(false);
const answer = ref<'yes' | 'no'>('no');
const sizes = ref<number[]>([]);
const keys = ref<string[]>([]);
const tasks = ref([{ id: 1, title: 'Order flour' }]);
const notes = useTemplateRef('field');
const select = () => notes.value?.$el.textLength && notes.value.select();
const rendered = h(Card, { variant: 'filled' });
</script>

<template>
  <Textarea ref="field" v-model.trim="note" class="notes" rows="3" maxlength="9" single-line @focus="select" />
  <Textarea v-model.number="count" :max-rows="3" form="order" spellcheck="false"><template #hint>Digits</template></Textarea>
  <Editable v-model="tasks[0].title" @cs-commit="count = $event.value.length" />
  <Checkbox v-model="isOn">Paid</Checkbox>
  <Checkbox v-model="sizes" :value="2" />
  <Checkbox v-model="answer" true-value="yes" false-value="no" />
  <Card v-model:collapsed="isOn" collapsible @cs-toggle="count = +$event.collapsed"><template #header>Title</template></Card>
  <Sortable v-model="tasks" v-model:selected-keys="keys" item-key="title" :copy-item="(task) => ({ ...task, id: task.id + 1 })" />
  <Tree :model-value="tasks" max-depth="3" @update:model-value="(next) => (count = next[0].id)" />
  <component :is="rendered" />

  <Sortable :model-value="tasks" @update:model-value="(next) => next[0].titel" /><!-- wrong: titel -->
  <Sortable v-model="tasks" @cs-data-change="count = $event.data[0].number" /><!-- wrong: number -->
  <Sortable v-model="tasks" item-key="uuid" /><!-- wrong: uuid -->
  <Sortable v-model="count" /><!-- wrong: number -->
  <Tree v-model="tasks" :from-file="() => ({ id: 0 })" /><!-- wrong: title -->
  <Textarea :max-row="3" /><!-- wrong: maxRow -->
  <Textarea v-model="sizes" /><!-- wrong: number -->
  <Card variant="flat" /><!-- wrong: flat -->
  <Card :collapsed="note" /><!-- wrong: string -->
  <Card><template #heading>Title</template></Card><!-- wrong: heading -->
  <Sortable @cs-drop="count = $event.index" /><!-- wrong: index -->
</template>
