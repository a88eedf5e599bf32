<script>
  import { Sortable, Tree, TreeItem } from 'cardstock-elements/svelte';

  let { app = $bindable() } = $props();
</script>

<Tree bind:data={app.nodes} bind:selectedKeys={app.selected} label="Files" multiple>
  <Sortable>
    {#each app.nodes as node (node.id)}
      <TreeItem id={node.id} bind:expanded={node.isOpen} label={node.id}>
        {#snippet end()}{node.children.length}{/snippet}
        <Sortable>
          {#each node.children as { id } (id)}<TreeItem {id} label={id} />{/each}
        </Sortable>
      </TreeItem>
    {/each}
  </Sortable>
</Tree>
