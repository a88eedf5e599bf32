// Divides dist/browser/ into a few shared files. Left alone, Rollup makes one for each combination of
// elements, and a page waits longer for twenty small files than for the whole library.
import { resolve } from 'node:path';

/**
 * Each chunk, and the entries that it serves. A shared module goes to the first chunk that serves
 * every entry that imports it, directly or not. An entry that is not named here works too: it loads
 * the chunks that have its imports.
 */
const CHUNKS = {
  label: ['label', 'editable'],
  text: ['textarea', 'editable'],
  fields: ['checkbox', 'textarea', 'editable'],
  drag: ['draggable', 'sortable', 'tree'],
  drop: ['drop-zone', 'handle', 'tree-item', 'draggable', 'sortable', 'tree'],
};
CHUNKS.core = [...new Set(Object.values(CHUNKS).flat()), 'card', 'columns', 'messages'];

/** Returns Rollup's `manualChunks` for the entries in `input`. */
export function sharedChunks(input) {
  const modulesByEntry = new Map();

  function modulesOf(entry, getModuleInfo) {
    if (!modulesByEntry.has(entry)) {
      const modules = new Set([resolve(input[entry])]);
      for (const id of modules) for (const each of getModuleInfo(id).importedIds) modules.add(each);
      modulesByEntry.set(entry, modules);
    }
    return modulesByEntry.get(entry);
  }

  return (id, { getModuleInfo }) => {
    // An entry registers its tag, which a page that loads only its neighbour has not asked for.
    if (getModuleInfo(id).isEntry) return undefined;
    const users = CHUNKS.core.filter((entry) => modulesOf(entry, getModuleInfo).has(id));
    if (users.length < 2) return undefined;
    return Object.keys(CHUNKS).find((name) => users.every((user) => CHUNKS[name].includes(user)));
  };
}
