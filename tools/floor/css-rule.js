// Reports CSS that a browser of the floor lacks, unless it has a fallback or is marked as optional.
import postcss from 'postcss';
import { findCssFeatures, LACK_NESTED_TAGS } from './css-features.js';
import { describeBrowsers } from './data.js';

const withoutComments = (css) => css.replace(/\/\*.*?\*\//gs, (text) => ' '.repeat(text.length));
const withoutPrefix = (property) => property.replace(/^-(webkit|moz)-/, '');
const browsersLacking = (css) => findCssFeatures(css).flatMap(({ browsers }) => browsers);
const withAncestors = (node) => (node.parent ? [node, ...withAncestors(node.parent)] : []);

/** The innermost rule or declaration at an offset. */
function nodeAt(parent, index) {
  const child = parent.nodes?.find(
    ({ source }) => source.start.offset <= index && index < source.end.offset,
  );
  return child ? nodeAt(child, index) : parent;
}

const isMarkedOptional = (node) =>
  node.prev()?.type === 'comment' && /\bOptional: \S/.test(node.prev().text);

const isSupportsRule = (node) => node.type === 'atrule' && node.name === 'supports';

/** Whether an `@supports` rule keeps a browser out. */
const keepsOut = (node, browser) =>
  isSupportsRule(node) &&
  !/\b(not|or)\b/.test(node.params) &&
  browsersLacking(node.params).includes(browser);

/** Whether the same rule sets the property in another way, which a browser understands. */
function hasFallback(node, browser) {
  // With var(), a value that the browser does not understand still replaces the one before it.
  if (node.type !== 'decl' || node.prop.startsWith('--') || node.value.includes('var('))
    return false;
  return node.parent.some(
    (other) =>
      other.type === 'decl' &&
      withoutPrefix(other.prop) === withoutPrefix(node.prop) &&
      !browsersLacking(`${other};`).includes(browser),
  );
}

/** `:is()` skips a selector that it does not know. A state's fallback is in core/states.ts. */
function hasStateFallback(css, index) {
  const pair = /^state\(([\w-]+)\),\s*\[data-cs-state~=['"]?\1['"]?\]\s*\)/;
  return /:is\(\s*:$/.test(css.slice(0, index)) && pair.test(css.slice(index));
}

function findProblems(source) {
  const root = postcss.parse(source);
  const css = withoutComments(source);
  const uses = findCssFeatures(css);
  root.walkRules((rule) => {
    const isNested = withAncestors(rule.parent).some(({ type }) => type === 'rule');
    if (!isNested || !rule.selectors.some((selector) => /^[a-z]/i.test(selector))) return;
    const label = 'A nested rule that starts with a tag name';
    uses.push({ label, browsers: LACK_NESTED_TAGS, index: rule.source.start.offset });
  });

  return uses.flatMap(({ label, browsers, index }) => {
    const node = nodeAt(root, index);
    const around = withAncestors(node);
    // A prefixed property is meant for one engine only.
    if (isSupportsRule(node) || /^-\w+-[\w-]+$/.test(label)) return [];
    if (isMarkedOptional(node) || hasStateFallback(css, index)) return [];
    const exposed = browsers.filter(
      (browser) => !hasFallback(node, browser) && !around.some((each) => keepsOut(each, browser)),
    );
    if (!exposed.length) return [];
    const advice =
      label === ':state'
        ? "Write :is(:state(name), [data-cs-state~='name'])."
        : 'Add a fallback or @supports, or put /* Optional: what is lost. */ before it.';
    return { index, message: `${label} is missing in ${describeBrowsers(exposed)}. ${advice}` };
  });
}

export const cssRule = {
  create: (context) => ({
    'TaggedTemplateExpression[tag.name="css"] > TemplateLiteral'({ range: [start, end] }) {
      const { sourceCode } = context;
      for (const { index, message } of findProblems(sourceCode.text.slice(start + 1, end - 1)))
        context.report({ loc: sourceCode.getLocFromIndex(start + 1 + index), message });
    },
  }),
};

/** Shows a style sheet to ESLint as a `css` template, with its lines where they were. */
export const sheetProcessor = {
  preprocess: (text) => [{ text: `css\`${text.replaceAll('`', "'")}\`;`, filename: 'sheet.js' }],
  postprocess: (messages) => messages.flat().filter(({ ruleId }) => /^floor\/|^null$/.test(ruleId)),
};
