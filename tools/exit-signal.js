import { setMaxListeners } from 'node:events';

const controller = new AbortController();
process.once('exit', () => controller.abort());
// A signal would otherwise end the process without an `exit` event.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

/** Aborts when this process exits. Use it to end browsers and other child processes. */
export const exitSignal = controller.signal;
setMaxListeners(0, exitSignal);
