/** What the runner calls. `markupFor` gives one element with the text in it. */
export function offer(markupFor, enhance = () => {}) {
  window.bench = {
    mount(count, text) {
      document.body.innerHTML = markupFor(text).repeat(count);
      enhance([...document.body.children]);
    },
  };
}
