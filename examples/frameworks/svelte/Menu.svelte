<script lang="ts">
  import { Handle, Sortable, Tree } from 'cardstock-elements/svelte';
  import { menu, type Dish } from '../data';

  let dishes = $state(menu);
</script>

{#snippet branch(dishes: Dish[])}
  <Sortable>
    {#each dishes as { id, title, children } (id)}
      <div>
        <div><Handle /> {title}</div>
        {@render branch(children)}
      </div>
    {/each}
  </Sortable>
{/snippet}

<div class="menu">
  <Tree bind:data={dishes} label="Menu">{@render branch(dishes)}</Tree>
  <output>{JSON.stringify(dishes)}</output>
</div>
