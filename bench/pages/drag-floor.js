// The least that a pointer drag can cost: one element follows, and nothing makes way.
import { offer } from './lists.js';

offer(() => {
  document.addEventListener('pointerdown', (press) => {
    const row = press.target.closest('.list > *');
    press.preventDefault();
    row.style.pointerEvents = 'none';
    row.style.willChange = 'translate';
    document.onpointermove = ({ x, y }) =>
      (row.style.translate = `${x - press.x}px ${y - press.y}px`);
    document.onpointerup = ({ target }) => {
      document.onpointermove = document.onpointerup = null;
      row.removeAttribute('style');
      target.closest('.list > *').after(row);
    };
  });
});
