<script lang="ts">
  import 'cardstock-elements/placeholders.css';

  let { children } = $props();
</script>

<nav><a href="/">Order</a> <a href="/board">Board</a></nav>
{@render children()}
