<script setup lang="ts">
import { ref } from 'vue';
import { firstOrder, nextOrder } from '../data';

const order = ref({ ...firstOrder });
</script>

<template>
  <form>
    <cs-editable v-model="order.title" label="Title" />
    <cs-textarea v-model="order.notes" label="Notes" max-rows="6" />
    <cs-checkbox v-model="order.paid" type="checkbox">Paid</cs-checkbox>
    <button type="button" @click="order = { ...nextOrder }">Next order</button>
    <output>{{ JSON.stringify(order) }}</output>
  </form>
</template>
