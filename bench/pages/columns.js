import '../../dist/columns/index.js';

window.bench = {
  mount(count) {
    const boxFor = (_, index) =>
      `<div style="height: ${40 + ((index * 37) % 200)}px">${index}</div>`;
    const boxes = Array.from({ length: count }, boxFor).join('');
    document.body.innerHTML = `<cs-columns style="width: auto">${boxes}</cs-columns>`;
  },
  /** The first card grows, so every card below it has to move. */
  grow(pixels) {
    const card = document.querySelector('cs-columns > *');
    card.style.height = `${card.offsetHeight + pixels}px`;
  },
};
