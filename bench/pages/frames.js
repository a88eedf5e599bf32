// Notes the time between frames in each step of a drag. It needs nothing of a browser's debugger.
const steps = { 'Pick-up': [], Move: [], Drop: [] };
let frames;
let last;

function noteFrame() {
  const now = performance.now();
  frames?.push(now - last);
  last = now;
  requestAnimationFrame(noteFrame);
}

const drawn = async () => {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
};

const tell = (path, body) => fetch(path, { method: 'POST', body: JSON.stringify(body) });

async function start() {
  window.bench.build({ lists: 1, rows: Number(location.search.slice(1)) });
  await drawn();
  window.bench.setUp();
  await drawn();
  noteFrame();
  await drawn();
  const listen = (type, listener) => window.addEventListener(type, listener, true);
  listen('pointerdown', () => (frames = steps['Pick-up']));
  listen('pointermove', ({ y }) => {
    if (frames === steps['Pick-up'] && y > 30) frames = steps.Move;
  });
  listen('pointerup', () => {
    frames = steps.Drop;
    setTimeout(async () => {
      await drawn();
      tell('/done', {
        steps,
        landedAfter: document.getElementById('k0-0').previousElementSibling?.id,
      });
    }, 400);
  });
  tell('/ready', {});
}

void start();
