<script>
  import { Card, Textarea } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
  let field = $state();
</script>

<form id="order"></form>
<Textarea
  bind:element={field}
  id="field"
  class="wide"
  form="order"
  spellcheck="false"
  readonly
  rows="2"
  singleLine={false}
  defaultValue="Text"
  {...app.isGiven && { maxRows: 4, counter: true, maxLength: 9, hint: 'Short', title: 'Tip' }}
/>
<Card id="loose" collapsible collapsed variant={app.isGiven ? 'filled' : undefined}>Body</Card>
<button id="select" onclick={() => field.select()}>Select</button>
