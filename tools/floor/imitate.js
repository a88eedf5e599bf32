// Makes a current browser lack what the oldest supported version of a family lacks, as far as
// browser-compat-data lists it. It cannot bring back that version's bugs.
import { CSS_FEATURES, LACK_NESTED_TAGS } from './css-features.js';
import { bcd, childrenOf, FAMILIES, lacking } from './data.js';
import { takeAway } from './take-away.js';

/** The script to run first in a page. A feature goes if any browser of the family lacks it. */
export function imitationScript(family) {
  if (!Object.hasOwn(FAMILIES, family))
    throw new Error(`No floor "${family}". Choose from ${Object.keys(FAMILIES).join(', ')}.`);
  const isInFamily = (browsers) => browsers.some((browser) => browser in FAMILIES[family]);
  const isMissing = (feature) => isInFamily(lacking(feature));
  const plan = { globals: [], members: [], options: [] };

  for (const [owner, entry] of [bcd.api, bcd.javascript.builtins].flatMap(childrenOf)) {
    if (isMissing(entry)) plan.globals.push(owner);
    // Such an interface may be a new name for members that are much older.
    if (isMissing(entry) && owner in bcd.api) continue;
    for (const [name, member] of childrenOf(entry)) {
      if (name !== owner && isMissing(member)) plan.members.push([owner, name]);
      for (const [key, option] of isMissing(member) ? [] : childrenOf(member)) {
        const [, optionName] = /^options_(\w+)_parameter$/.exec(key) ?? [];
        if (optionName && name !== owner && isMissing(option))
          plan.options.push([owner, name, optionName]);
      }
    }
  }
  plan.css = CSS_FEATURES.filter(({ browsers }) => isInFamily(browsers)).map(
    ({ word, pattern }) => [word, pattern],
  );
  plan.dropsNestedTags = isInFamily(LACK_NESTED_TAGS);
  return `(${takeAway})(${JSON.stringify(plan)});`;
}

/** What the tests themselves use, though the library must do without it. */
const KEPT_FOR_TESTS = /\.(checkVisibility|withResolvers)\(/g;

/** A plugin for web-test-runner. It serves the script, and lets the tests work under it. */
export function imitationPlugin(family) {
  const script = imitationScript(family);
  return {
    name: 'imitation',
    serve: ({ path }) => (path === '/imitate.js' ? script : undefined),
    transform({ path, body }) {
      if (!/^\/test\/(?!floor\/).*\.js$/.test(path)) return undefined;
      return body
        .replace(KEPT_FOR_TESTS, '.removed_$1(')
        .replace(/:state\(([\w-]+|\$\{\w+\})\)/g, ':is(:state($1),[data-cs-state~=$1])');
    },
  };
}
