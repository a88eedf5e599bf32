// Reads PDFs with poppler's tools.
import { execFileSync } from 'node:child_process';

// pdftotext warns about each page without words, so its warnings are shown only when it fails.
const run = (tool, args, pdf) =>
  execFileSync(tool, args, { input: pdf, maxBuffer: 2 ** 26, stdio: 'pipe' });

/** Each page's size, and its words with their boxes, in CSS pixels. */
export function readPages(pdf) {
  const pixels = (points) => (points * 4) / 3;
  const pages = run('pdftotext', ['-bbox', '-', '-'], pdf).toString().split('<page ').slice(1);
  return pages.map((page, index) => {
    const [width, height] = page
      .match(/[\d.]+/g)
      .slice(0, 2)
      .map(pixels);
    const words = [...page.matchAll(/<word ([^>]*)>([^<]*)/g)].map(([, box, text]) => {
      const [left, top, right, bottom] = box.match(/-?[\d.]+/g).map(pixels);
      return { text, page: index, left, top, right, bottom };
    });
    return { width, height, words };
  });
}

/** The darkness, from 0 to 255, of each pixel in a box on the first page. */
export function inkIn(pdf, { left, top, width, height }) {
  const crop = Object.entries({ x: left, y: top, W: width, H: height }).flatMap(([flag, value]) => [
    `-${flag}`,
    `${Math.round(value)}`,
  ]);
  const image = run('pdftoppm', ['-gray', '-r', '96', '-l', '1', ...crop, '-'], pdf);
  return [...image.subarray(-Math.round(width) * Math.round(height))].map((grey) => 255 - grey);
}
