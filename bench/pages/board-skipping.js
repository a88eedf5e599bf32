// A page can have the browser skip the cards that are out of sight, if nothing overflows a card.
import './board-cardstock.js';

document.head.appendChild(document.createElement('style')).textContent =
  'cs-card { content-visibility: auto; contain-intrinsic-size: auto 44px }';
