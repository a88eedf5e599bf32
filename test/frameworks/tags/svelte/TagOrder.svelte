<script lang="ts">
  import { firstOrder, nextOrder } from '../data';

  let order = $state({ ...firstOrder });
</script>

<form>
  <cs-editable
    label="Title"
    value={order.title}
    oninput={(event) => (order.title = event.currentTarget.value)}
  ></cs-editable>
  <cs-textarea
    label="Notes"
    max-rows="6"
    value={order.notes}
    oninput={(event) => (order.notes = event.currentTarget.value)}
  ></cs-textarea>
  <cs-checkbox checked={order.paid} oninput={(event) => (order.paid = event.currentTarget.checked)}>
    Paid
  </cs-checkbox>
  <button type="button" onclick={() => (order = { ...nextOrder })}>Next order</button>
  <output>{JSON.stringify(order)}</output>
</form>
