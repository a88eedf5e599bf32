/** Exposes the workload to the runner. `markupFor` returns the HTML of one element with the text. */
export function offer(markupFor, enhance = () => {}) {
  window.bench = {
    mount(count, text) {
      document.body.innerHTML = markupFor(text).repeat(count);
      enhance([...document.body.children]);
    },
  };
}
