<script lang="ts">
  import type { CsTextarea } from 'cardstock-elements';

  let notes: CsTextarea;
</script>

<cs-textarea bind:this={notes} class="notes" rows="3" maxlength="9" single-line></cs-textarea>
<cs-editable form="order" spellcheck={false}></cs-editable>
<cs-card collapsible oncs-toggle={(event) => event.collapsed && notes.select()}></cs-card>
<cs-sortable canDrop={(drag) => drag.keys.length > 0}></cs-sortable>

<cs-textarea maxRow={3}></cs-textarea><!-- wrong: maxRow -->
<cs-textarea max-rows="many"></cs-textarea><!-- wrong: many -->
<cs-textarea single-line={false}></cs-textarea><!-- wrong: false -->
<cs-card variant="flat"></cs-card><!-- wrong: flat -->
<cs-sortable oncs-drop={(event) => event.index}></cs-sortable><!-- wrong: index -->
