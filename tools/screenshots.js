// npm run picture: makes docs/board.png, the README's picture of the board in mid-drag.
import { statSync } from 'node:fs';
import { build } from 'esbuild';
import { launch } from './browsers.js';
import { serve } from './serve.js';

const PICTURE = 'docs/board.png';
const MAX_BYTES = 150_000;
const VIEWPORT = { width: 1164, height: 504, deviceScaleFactor: 1.375 };

// A screenshot leaves the cursor out, so the page draws one.
const PAGE = `<!doctype html>
  <html lang="en">
    <meta charset="utf-8" />
    <body style="margin: 0; font-family: Inter, system-ui, sans-serif">
      <task-board style="height: 100vh"></task-board>
      <div id="cursor" popover="manual" style="margin: 0; padding: 0; border: 0; background: none; pointer-events: none">
        <svg width="24" height="28">
          <path d="M2 2v19l5-4.5 3.5 8 3.5-1.5-3.5-8h6.5z" stroke="#fff" stroke-width="1.5" stroke-linejoin="round" />
        </svg>
      </div>
      <script type="module" src="board.js"></script>
    </body>
  </html>`;

const { outputFiles } = await build({
  entryPoints: ['stories/examples/board/board.ts'],
  bundle: true,
  format: 'esm',
  target: 'es2022',
  write: false,
});
const server = await serve('docs', {
  pages: { '/index.html': PAGE, '/board.js': outputFiles[0].text },
});
const browser = await launch();

try {
  const page = await browser.newPage();
  await page.setViewport(VIEWPORT);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(server.url);
  await page.$eval('task-board', (board) => void (board.columns = board.columns.slice(0, 4)));
  const boxOf = async (key) => (await page.waitForSelector(`>>> [data-key=${key}]`)).boundingBox();
  const [from, to] = [await boxOf('order'), await boxOf('beans')];
  const end = { x: to.x + 168, y: to.y + 6 };

  await page.mouse.move(from.x + 215, from.y + 22);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 12 });
  await page.waitForSelector('>>> [data-column=doing]:state(over)');
  await page.$eval(
    '#cursor',
    (cursor, { x, y }) => {
      cursor.style.inset = `${y}px auto auto ${x}px`;
      cursor.showPopover();
    },
    end,
  );
  await page.waitForFunction(() =>
    document
      .querySelector('task-board')
      .shadowRoot.getAnimations()
      .every(({ playState }) => playState !== 'running'),
  );
  await page.screenshot({ path: PICTURE });
} finally {
  await browser.close();
  server.close();
}

const { size } = statSync(PICTURE);
console.log(`${PICTURE}: ${size} bytes`);
if (size > MAX_BYTES) throw new Error(`The picture is over ${MAX_BYTES} bytes.`);
