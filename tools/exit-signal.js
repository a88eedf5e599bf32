import { setMaxListeners } from 'node:events';

const controller = new AbortController();
process.once('exit', () => controller.abort());

/** Aborts when this process exits. Use it to end browsers and other child processes. */
export const exitSignal = controller.signal;
setMaxListeners(0, exitSignal);
