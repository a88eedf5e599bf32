/** A drag with no library. A box follows the pointer. With `slides`, the rows that it passes move up. */
export function listenForBareDrag({ slides }) {
  document.addEventListener('pointerdown', (press) => {
    const row = press.target.closest('.list > *');
    const rows = slides ? [...row.parentElement.children].slice(1, 16) : [];
    const { top, height } = row.getBoundingClientRect();
    const standIn = document.body.appendChild(document.createElement('div'));
    standIn.style.cssText = 'position: fixed; top: 0; width: 240px; height: 40px; background: #ccc';
    for (const { style } of [standIn, ...rows]) style.willChange = 'translate';
    press.preventDefault();
    standIn.setPointerCapture(press.pointerId);

    let passed = 0;
    document.onpointermove = ({ x, y }) => {
      standIn.style.translate = `${x - press.x}px ${y - press.y}px`;
      while (passed < rows.length && y > top + (passed + 1) * height) {
        rows[passed++].animate(
          { translate: `0 -${height}px` },
          { duration: 200, fill: 'forwards' },
        );
      }
    };
    document.onpointerup = ({ x, y }) => {
      document.onpointermove = document.onpointerup = null;
      standIn.remove();
      for (const animation of document.getAnimations()) animation.cancel();
      document.elementFromPoint(x, y).closest('.list > *').after(row);
    };
  });
}
