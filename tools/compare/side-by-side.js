/**
 * In the page: draws two PNGs side by side, and a third panel that marks the pixels that differ:
 * in blue where the colour is only a shade off, and in pink elsewhere.
 * The empty space to the right and below is cut off. Pictures go in and out as base64.
 */
export async function drawSideBySide(before, after) {
  const [GAP, MARGIN, CAPTION] = [12, 16, 28];
  const SHADE = 16;
  const images = await Promise.all(
    [before, after].map(async (data) =>
      createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob()),
    ),
  );
  const canvasOf = (width, height) =>
    Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  const width = Math.max(...images.map((image) => image.width));
  const height = Math.max(...images.map((image) => image.height));
  const [old, current] = images.map((image) => {
    const context = canvasOf(width, height);
    context.drawImage(image, 0, 0);
    return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  });

  const marks = canvasOf(width, height);
  marks.fillStyle = '#fff';
  marks.fillRect(0, 0, width, height);
  marks.globalAlpha = 0.25;
  marks.drawImage(images[1], 0, 0);
  marks.globalAlpha = 1;
  const distance = (a, b) =>
    Math.max(...[0, 8, 16, 24].map((bit) => Math.abs(((a >>> bit) & 255) - ((b >>> bit) & 255))));
  let [pixels, largest, right, bottom] = [0, 0, 0, 0];
  for (let index = 0; index < old.length; index++) {
    const differs = old[index] !== current[index];
    if (!differs && old[index] === old[0]) continue;
    const [x, y] = [index % width, Math.floor(index / width)];
    [right, bottom] = [Math.max(right, x), y];
    if (!differs) continue;
    pixels++;
    const change = distance(old[index], current[index]);
    largest = Math.max(largest, change);
    marks.fillStyle = change > SHADE ? '#e0007a' : '#4db8ff';
    marks.fillRect(x, y, 1, 1);
  }

  const panelWidth = Math.min(width, Math.max(right + MARGIN, 120));
  const panelHeight = Math.min(height, bottom + MARGIN);
  const sheet = canvasOf(panelWidth * 3 + GAP * 2, panelHeight + CAPTION);
  sheet.fillStyle = '#d8dae0';
  sheet.fillRect(0, 0, sheet.canvas.width, sheet.canvas.height);
  Object.assign(sheet, { fillStyle: '#1c1e24', font: '14px system-ui' });
  const panels = { Before: images[0], After: images[1], Difference: marks.canvas };
  for (const [index, [caption, image]] of Object.entries(panels).entries()) {
    const left = index * (panelWidth + GAP);
    sheet.fillText(caption, left + 8, CAPTION - 9);
    sheet.drawImage(image, 0, 0, panelWidth, panelHeight, left, CAPTION, panelWidth, panelHeight);
  }
  return { pixels, largest, picture: sheet.canvas.toDataURL().split(',')[1] };
}
