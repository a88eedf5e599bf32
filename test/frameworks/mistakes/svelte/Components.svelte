<script lang="ts">
  import { Card, Checkbox, Editable, Sortable, Textarea, Tree, type CsTextarea } from 'cardstock-elements/svelte';

  let notes = $state<CsTextarea>();
  let note = $state<string | null>(null);
  let isOn = $state(false);
  let keys = $state<string[]>([]);
  let tasks = $state([{ id: 1, title: 'Order flour' }]);
</script>

<Textarea bind:element={notes} bind:value={note} class="notes" rows="3" maxlength={9} singleLine={false} hint="Short" />
<Textarea form="order" oninput={(event) => event.currentTarget.value}>{#snippet hint()}Digits{/snippet}</Textarea>
<Editable bind:value={tasks[0].title} oncs-commit={(event) => event.value.length} />
<Checkbox bind:checked={isOn} bind:indeterminate={isOn}>Paid</Checkbox>
<Card bind:collapsed={isOn} oncs-toggle={(event) => event.collapsed && notes?.select()}>{#snippet header()}Title{/snippet}</Card>
<Card><h2 slot="header">Title</h2>Body</Card>
<Sortable bind:data={tasks} bind:selectedKeys={keys} itemKey="title" copyItem={(task) => ({ ...task, id: task.id + 1 })} />
<Tree bind:data={() => tasks, (next) => (tasks = next)} maxDepth={3} />

<Sortable data={tasks} oncs-data-change={(event) => event.data[0].titel} /><!-- wrong: titel -->
<Sortable bind:data={tasks} itemKey="uuid" /><!-- wrong: uuid -->
<Sortable bind:data={isOn} /><!-- wrong: boolean -->
<Sortable bind:multiple={isOn} /><!-- wrong: bindable -->
<Tree bind:data={tasks} fromFile={() => ({ id: 0 })} /><!-- wrong: title -->
<Textarea maxRow={3} /><!-- wrong: maxRow -->
<Textarea bind:value={keys} /><!-- wrong: string -->
<Card variant="flat" /><!-- wrong: flat -->
<Card>{#snippet heading()}Title{/snippet}</Card><!-- wrong: heading -->
<Card><h2 slot="heading">Title</h2></Card><!-- wrong: heading -->
<Sortable oncs-drop={(event) => event.index} /><!-- wrong: index -->
