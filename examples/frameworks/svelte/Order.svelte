<script lang="ts">
  import { Checkbox, Editable, Textarea } from 'cardstock-elements/svelte';
  import { firstOrder, nextOrder } from '../data';

  let order = $state({ ...firstOrder });
</script>

<form>
  <Editable bind:value={order.title} label="Title" />
  <Textarea bind:value={order.notes} label="Notes" maxRows={6} />
  <Checkbox bind:checked={order.paid}>Paid</Checkbox>
  <button type="button" onclick={() => (order = { ...nextOrder })}>Next order</button>
  <output>{JSON.stringify(order)}</output>
</form>
