<script lang="ts">
  import { enhance } from '$app/forms';
  import { Checkbox, Editable, Textarea } from 'cardstock-elements/svelte';

  let { data, form } = $props();
  let title = $derived(data.title);
</script>

<h1>{title}</h1>

<form method="POST" use:enhance>
  <Editable name="title" label="Title" required bind:value={title} defaultValue={data.title} />
  <Textarea name="notes" label="Notes" defaultValue={data.notes} error={form?.error} />
  <Checkbox name="paid" defaultChecked={data.paid}>Paid</Checkbox>
  <button>Save</button>
  <output>{form?.isSaved ? 'Saved' : ''}</output>
</form>
