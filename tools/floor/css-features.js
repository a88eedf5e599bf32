// The CSS that some browser of the floor lacks, as patterns. The linter reports what they match,
// and the imitation of an old browser makes it unknown to the parser.
import { bcd, childrenOf, lacking, spellingsOf } from './data.js';

const { properties, selectors, types, 'at-rules': atRules } = bcd.css;

const NAME = /^[a-z-][a-z\d-]*$/;
const IN_SELECTOR = '[^;{}]*(\\{|$)';
const inValueOf = (property) => `(^|[\\s;{(])${property}\\s*:[^;{}]*`;

const features = [];

/** `word` lets a search skip the pattern, which is slow, in text that cannot match it. */
function add(label, browsers, word, pattern) {
  if (browsers.length) features.push({ label, browsers, word, pattern });
}

/** Adds each spelling of a feature, as a whole word between the patterns `before` and `after`. */
function addWord(feature, name, label, before, after = '') {
  for (const word of spellingsOf(feature, name).filter((each) => NAME.test(each))) {
    const pattern = `${word}(?<=${before}(?<![a-z_#-])${word})(?![\\w-])(?=${after})`;
    add(label.replace('*', word), lacking(feature, name, word), word, pattern);
  }
}

for (const [property, feature] of childrenOf(properties)) {
  addWord(feature, property, '*', '(^|[;{(])\\s*', '\\s*:[^{}]*([;}]|$)|\\s*:[^;{}]*\\)');
  // A value is left out where the browsers that lack it lack the whole property.
  const lackProperty = lacking(feature, property);
  for (const [value, child] of childrenOf(feature)) {
    const isOwnLack = (word) => lacking(child, value, word).some((b) => !lackProperty.includes(b));
    if (spellingsOf(child, value).some(isOwnLack))
      addWord(child, value, `${property}: *`, inValueOf(property));
  }
}

for (const [name, feature] of childrenOf(selectors)) {
  if (name !== 'nesting') addWord(feature, name, ':*', ':', IN_SELECTOR);
}

const functions = [types, types.color, types.gradient, types.image, types['easing-function']];
for (const [name, feature] of functions.flatMap(childrenOf)) {
  addWord(feature, name, '*()', '[\\s:,(]', '\\(');
  add(`${name}(from …)`, lacking(feature.relative_syntax), 'from', `(?<=\\b${name}\\(\\s*)from`);
}
for (const [name, feature] of childrenOf(types.length)) addWord(feature, name, 'The unit *', '\\d');
for (const [name, feature] of childrenOf(types.color['system-color']))
  addWord(feature, name, 'The colour *', ':[^;{}]*');
for (const [name, feature] of childrenOf(atRules)) addWord(feature, name, '@*', '@');
for (const [name, feature] of childrenOf(atRules.media))
  addWord(feature, name, '@media (*)', '@media[^{]*\\(\\s*');

// These are syntax, which the data describes only in words.
add(
  'A colour from currentColor',
  lacking(types.color.from_currentcolor),
  'from',
  'from(?=\\s+currentcolor)',
);
add('attr() with a type', lacking(types.attr.type_function), 'attr', 'attr(?=\\([\\w-]+ [^)])');
add(
  'Alternative text in content',
  lacking(properties.content.alt_text),
  'content',
  `(?<=${inValueOf('content')}["')]\\s*)/`,
);

export const CSS_FEATURES = features;

/** The browsers that drop a nested rule that starts with a tag name, and what follows it. */
export const LACK_NESTED_TAGS = lacking(selectors.nesting);

/** Each use of such a feature in CSS without comments, as `{ label, browsers, index }`. */
export function findCssFeatures(css) {
  const lowerCase = css.toLowerCase();
  return features
    .filter(({ word }) => lowerCase.includes(word))
    .flatMap(({ label, browsers, pattern }) =>
      [...css.matchAll(RegExp(pattern, 'gi'))].map(({ index }) => ({ label, browsers, index })),
    );
}
