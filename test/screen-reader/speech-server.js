// Stands in for Speech Dispatcher, and writes down what Orca asks it to say. The protocol is SSIP.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';

/** Marks where Orca stopped its own speech. */
export const INTERRUPTION = '[interrupted]';

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const plainText = (ssml) =>
  ssml
    .replace(/<[^>]*>/g, '')
    .replace(/&(\w+);/g, (entity, name) => ENTITIES[name] ?? entity)
    .replace(/\s+/g, ' ')
    .trim();

/** Listens on a Unix socket. `spoken` grows by one entry for each utterance. */
export async function startSpeechServer(path) {
  const spoken = [];
  const server = createServer((socket) => {
    /** The lines of an utterance, while one is being sent. */
    let lines;
    const reply = (code, value) =>
      socket.write(`${value === undefined ? '' : `${code}-${value}\r\n`}${code} OK\r\n`);
    const onLine = (line) => {
      if (lines && line !== '.') return lines.push(line);
      if (lines) {
        spoken.push(plainText(lines.join(' ')));
        lines = undefined;
        return reply(225, spoken.length);
      }
      const [command] = line.toUpperCase().split(' ');
      if (command === 'SPEAK') lines = [];
      if (command === 'CANCEL' && spoken.at(-1) !== INTERRUPTION) spoken.push(INTERRUPTION);
      // These ask for the client's id, or for a setting.
      return reply(lines ? 230 : 200, ['HISTORY', 'GET'].includes(command) ? 1 : undefined);
    };
    // Orca resets the connection when it is stopped.
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('line', onLine)
      .on('error', () => socket.destroy());
  }).listen(path);
  await once(server, 'listening');
  return { spoken, close: () => server.close() };
}
