<script>
  import { Checkbox, Editable, Textarea } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
</script>

<form>
  <Textarea id="notes" bind:value={app.notes} label="Notes" oninput={() => (app.heard = app.notes)} />
  <Editable id="title" bind:value={app.title} label="Title" />
  <Checkbox id="paid" bind:checked={app.paid}>Paid</Checkbox>
  <input id="native-text" bind:value={app.nativeText} />
  <input id="native-box" bind:checked={app.nativeBox} type="checkbox" />
  <button type="reset">Reset</button>
</form>
