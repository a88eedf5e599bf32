// A drag in any engine, measured by the time between frames. Only Chromium reports CPU time.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { engines, launch } from '../tools/browsers.js';
import { WebKitLauncher } from '../tools/testing/webkit-launcher.js';
import { bundle, pathOf } from './tab.js';

const MOVES = 60;
const FRAME = 1000 / 60;

async function startEngine(engine) {
  const path = engines[engine].find();
  assert.ok(path, `${engine} was not found: ${engines[engine].advice}`);
  if (engine === 'webkit') {
    const webkit = new WebKitLauncher(path);
    const open = (url) => webkit.startSession('bench', url);
    return { mouse: webkit.getPage().mouse, open, close: () => webkit.stop() };
  }
  const browser = await launch(engine);
  const page = await browser.newPage();
  return { mouse: page.mouse, open: (url) => page.goto(url), close: () => browser.close() };
}

const running = new Map();

export async function closeEngines() {
  for (const engine of running.values()) await engine.close();
  running.clear();
}

/** Serves the page. What the page posts to a path is emitted as an event with that name. */
async function servePage(library) {
  const style = readFileSync(pathOf('page.css'));
  const files = {
    '/': `<!doctype html><title>Bench</title><style>${style}</style><body><script src="page.js"></script>`,
    '/page.js': bundle(`drag-${library}`) + bundle('frames'),
  };
  const posts = new EventEmitter();
  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    if (request.method === 'POST') posts.emit(path, await json(request));
    const type = path === '/' ? 'text/html' : 'text/javascript';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(files[path]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const next = (path) => once(posts, path, { signal: AbortSignal.timeout(60_000) });
  return { server, next, url: `http://127.0.0.1:${server.address().port}/` };
}

/** Drags the first row to index 10, one pointer move a frame. */
async function drag(mouse) {
  const [x, from, to] = [100, 20, 428];
  await mouse.move(x, from);
  await mouse.down();
  for (const step of [3, 6, 9]) await mouse.move(x, from + step);
  await sleep(300);
  for (let index = 1; index <= MOVES; index++) {
    const y = Math.round(from + 9 + ((to - from - 9) * index) / MOVES);
    await Promise.all([mouse.move(x, y), sleep(FRAME)]);
  }
  await sleep(200);
  await mouse.up();
}

export async function frameTimes(engine, library, rows) {
  if (!running.has(engine)) running.set(engine, await startEngine(engine));
  const { mouse, open } = running.get(engine);
  const { server, next, url } = await servePage(library);
  try {
    await Promise.all([next('/ready'), open(`${url}?${rows}`)]);
    const [[{ steps, landedAfter }]] = await Promise.all([next('/done'), drag(mouse)]);
    assert.equal(landedAfter, 'k0-10', `it dropped after ${landedAfter}, not after k0-10`);
    return {
      'Pick-up, longest': Math.max(...steps['Pick-up']),
      'Moving, mean': steps.Move.reduce((sum, time) => sum + time) / steps.Move.length,
      'Moving, longest': Math.max(...steps.Move),
      'Drop, longest': Math.max(...steps.Drop),
    };
  } finally {
    await open('about:blank');
    server.close();
    server.closeAllConnections();
  }
}
