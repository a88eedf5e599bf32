// The styles that the manual suggests for a large board.
document.head.appendChild(document.createElement('style')).textContent =
  'cs-card { content-visibility: auto; contain-intrinsic-size: auto 80px }';
