// A Rollup plugin that shortens the members which the form controls share among themselves. They
// cannot be #private, and a user's minifier has to leave them as they are.
import { transformSync } from 'esbuild';

/** Each must be marked `@internal`, so that the declarations do not offer it to subclasses. */
const SHORT_NAMES = {
  byId: '_$b',
  dirtyValue: '_$d',
  forwarded: '_$f',
  nameControl: '_$n',
  ownInternals: '_$i',
  relay: '_$r',
  updateControl: '_$c',
  updateForm: '_$u',
};

const NAMES = Object.keys(SHORT_NAMES).join('|');

export function shortenInternals() {
  return {
    name: 'shorten-internals',
    transform(code, id) {
      if (id.includes('node_modules') || !new RegExp(NAMES).test(code)) return null;
      const mangleProps = new RegExp(`^(${NAMES})$`);
      return transformSync(code, { mangleProps, mangleCache: SHORT_NAMES, sourcemap: true });
    },
  };
}
