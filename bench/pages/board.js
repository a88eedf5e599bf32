/** Exposes the workload to the runner. `cardFor` returns the HTML of the card with a key. */
export function offer(listTag, cardFor) {
  window.bench = {
    mount({ lists, rows }) {
      const listFor = (_, list) => {
        const cards = Array.from({ length: rows }, (_, row) => cardFor(`k${list}-${row}`));
        return `<${listTag} class="list" type="task">${cards.join('')}</${listTag}>`;
      };
      document.body.innerHTML = `<main>${Array.from({ length: lists }, listFor).join('')}</main>`;
    },
  };
}
