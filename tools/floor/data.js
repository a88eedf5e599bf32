// The oldest browsers that the library supports, and what browser-compat-data says that they lack.
import { createRequire } from 'node:module';

export const bcd = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The versions, by family. The manual and the README give them too. */
export const FAMILIES = {
  chrome: { chrome: 120, chrome_android: 120, edge: 120, samsunginternet_android: 25 },
  firefox: { firefox: 128, firefox_android: 128 },
  safari: { safari: 17, safari_ios: 17 },
};

export const FLOOR = Object.assign({}, ...Object.values(FAMILIES));

/** Partial support counts as support, except for these, where the missing part is the one in use. */
const NEEDS_FULL_SUPPORT = [bcd.css.selectors.state, bcd.css.selectors.nesting];

const { api, css } = bcd;

/** A device lacks these only because it has no use for them, as a phone has none for a cursor. */
const NOT_NEEDED = [
  ...Object.values(css.properties.cursor),
  ...Object.values(css.properties.resize),
  css.properties.resize,
  api.Element.contextmenu_event,
  api.Element.touchmove_event,
  api.Element.wheel_event,
];

/** Features that any file may use, and what is lost without them. Others are excused where they are used. */
export const OPTIONAL = new Map([
  [api.Element.beforematch_event, 'Find-in-page does not open a collapsed card.'],
  [api.Element.scrollend_event, 'A textarea has no such event to pass on.'],
  [
    api.Element.attachShadow.options_clonable_parameter,
    'A cloned field starts from its attributes.',
  ],
  [css.properties['overflow-anchor'], 'There is no scroll anchoring to turn off.'],
  [css.properties['counter-set'], 'The preview of a row with a CSS counter has the wrong number.'],
  [api.ShadowRoot.clonable, 'It reads as false, which is right.'],
]);

/** A version such as "≤79" is a number, and `false` or "preview" is later than any. */
const toNumber = (version) => parseFloat(`${version}`.replace('≤', '')) || Infinity;

/** The features one level below an entry of the data, as `[name, feature]`. */
export const childrenOf = (entry) => Object.entries(entry).filter(([name]) => name !== '__compat');

const spellingOf = (statement, name) =>
  statement.alternative_name ?? `${statement.prefix ?? ''}${name}`;

/** The standard name of a feature, and each prefixed or other name that it has had. */
export function spellingsOf(feature, name) {
  const statements = Object.values(feature.__compat?.support ?? {}).flat();
  return [...new Set([name, ...statements.map((each) => spellingOf(each, name))])];
}

/** The browsers of the floor that lack a feature, or that do not know it by this `spelling`. */
export function lacking(feature, name = '', spelling = name) {
  if (!feature?.__compat || NOT_NEEDED.includes(feature)) return [];
  return Object.keys(FLOOR).filter((browser) => {
    const supports = (statement) =>
      spellingOf(statement, name) === spelling &&
      !statement.flags &&
      !(statement.partial_implementation && NEEDS_FULL_SUPPORT.includes(feature)) &&
      toNumber(statement.version_added) <= FLOOR[browser] &&
      toNumber(statement.version_removed) > FLOOR[browser];
    return ![feature.__compat.support[browser] ?? []].flat().some(supports);
  });
}

/** For a message: "Chrome 120, Safari 17". */
export const describeBrowsers = (browsers) =>
  browsers.map((browser) => `${bcd.browsers[browser].name} ${FLOOR[browser]}`).join(', ');
