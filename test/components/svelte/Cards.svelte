<script>
  import { Card } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
</script>

<Card id="outer" bind:collapsed={app.outer} collapsible oncs-toggle={() => app.toggles++}>
  <Card id="inner" bind:collapsed={app.inner} collapsible>Body</Card>
</Card>
<Card id="stuck" collapsible bind:collapsed={() => false, () => app.refusals++}>Body</Card>
