<script>
  import Board from './Board.svelte';
  import Cards from './Cards.svelte';
  import Defaults from './Defaults.svelte';
  import Every from './Every.svelte';
  import Fields from './Fields.svelte';
  import Items from './Items.svelte';
  import Lists from './Lists.svelte';
  import Props from './Props.svelte';
  import Slots from './Slots.svelte';

  const { name, first } = $props();
  const Shown = $derived({ Board, Cards, Defaults, Every, Fields, Items, Lists, Props, Slots }[name]);
  // svelte-ignore state_referenced_locally
  let app = $state(first);
  $effect(() => void (window.state = app));
</script>

<Shown bind:app />
