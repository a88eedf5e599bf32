<script>
  import { Checkbox, Textarea } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
</script>

<form onreset={(event) => app.isKept && event.preventDefault()}>
  <Textarea id="bound" bind:value={app.text} defaultValue={app.saved} autofocus={app.takesFocus} />
  <Textarea id="loose" defaultValue={app.saved} />
  <Textarea id="upper" bind:value={() => app.code, (text) => (app.code = text.toUpperCase())} />
  <Checkbox id="all" bind:checked={app.all} bind:indeterminate={app.some}>All</Checkbox>
  <cs-textarea
    id="tag"
    value={app.plain}
    defaultValue={app.plain}
    oninput={(event) => (app.plain = event.currentTarget.value)}
  ></cs-textarea>
  <button type="reset">Reset</button>
</form>
