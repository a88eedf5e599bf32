<script setup lang="ts">
import { Checkbox, Editable, Textarea } from 'cardstock-elements/vue';

const { data: order } = await useFetch('/api/order', { deep: true });
const status = ref('');

async function save() {
  await $fetch('/api/order', { method: 'PUT', body: order.value });
  status.value = 'Saved';
}
</script>

<template>
  <form v-if="order" @submit.prevent="save">
    <Editable v-model="order.title" label="Title" required />
    <Textarea v-model.trim="order.notes" label="Notes" max-rows="6" />
    <Checkbox v-model="order.paid">Paid</Checkbox>
    <button>Save</button>
    <output>{{ status }}</output>
  </form>
</template>
