import { Console } from 'node:console';

/** web-test-runner wraps the global console in cursor movements, which would litter a log file. */
export const output = new Console(process.stdout);
