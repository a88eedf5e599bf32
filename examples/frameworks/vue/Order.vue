<script setup lang="ts">
import { Checkbox, Editable, Textarea } from 'cardstock-elements/vue';
import { ref } from 'vue';
import { firstOrder, nextOrder } from '../data';

const order = ref({ ...firstOrder });
</script>

<template>
  <form>
    <Editable v-model="order.title" label="Title" />
    <Textarea v-model="order.notes" label="Notes" max-rows="6" />
    <Checkbox v-model="order.paid">Paid</Checkbox>
    <button type="button" @click="order = { ...nextOrder }">Next order</button>
    <output>{{ JSON.stringify(order) }}</output>
  </form>
</template>
