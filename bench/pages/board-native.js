import { offer } from './board.js';

offer(
  'div',
  (key) =>
    `<div class="card" id="${key}"><button aria-label="Move">::</button><textarea aria-label="Title">Card ${key}</textarea><label><input type="checkbox">Done</label></div>`,
);
