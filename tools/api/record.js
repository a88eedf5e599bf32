// npm run api: adds new public names to the baseline. It never removes a line.
import { writeFileSync } from 'node:fs';
import { BASELINE, compare, importLines, manifestLines, readBaseline } from './surface.js';

const baseline = readBaseline();
const { added, removed } = compare(baseline, [...manifestLines(), ...importLines()]);
writeFileSync(BASELINE, `${[...baseline, ...added].sort().join('\n')}\n`);
for (const line of added) console.log(`Recorded: ${line}`);
for (const line of removed) console.error(`Gone from the public API: ${line}`);
process.exitCode = removed.length ? 1 : 0;
