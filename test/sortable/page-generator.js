// Random pages for generated-pages.test.js: two lists under the kinds of CSS that real pages have.
import fc from 'fast-check';

/** For each layout: the container's rules, the items' rules, and the side on which they are spaced. */
const LAYOUTS = {
  block: ['', '', 'top'],
  inline: ['line-height: 40px', 'display: inline; white-space: nowrap; padding: 4px', 'left'],
  'inline-block': ['', 'display: inline-block; width: 60px; vertical-align: top', 'left'],
  float: ['display: flow-root', 'float: left; width: 60px', 'left'],
  'flex row': ['display: flex; width: 640px', 'width: 50px; flex: none', 'left'],
  'flex column': ['display: flex; flex-direction: column', '', 'top'],
  'flex wrap': ['display: flex; flex-wrap: wrap', 'width: 60px', 'left'],
  'flex wrap, growing': ['display: flex; flex-wrap: wrap', 'width: 60px; flex-grow: 1', 'left'],
  grid: ['display: grid; grid-template-columns: repeat(3, 1fr)', '', 'left'],
  'grid column': ['display: grid', '', 'top'],
  'multi-column': ['columns: 2', 'break-inside: avoid', 'top'],
};

/** For each kind of table item: the container's selector, the markup around the items, and one item. */
const cell = (key) => `<td><div class="content">${key}</div></td>`;
const TABLES = {
  'table rows': [
    'tbody',
    (items) => `<table><tbody class="list">${items}</tbody></table>`,
    (attributes, key) => `<tr ${attributes}>${cell(key)}<td>Note</td></tr>`,
  ],
  'table row groups': [
    'table',
    (items) => `<table class="list">${items}</table>`,
    (attributes, key) =>
      `<tbody ${attributes}><tr>${cell(key)}<td>1</td></tr><tr><td colspan="2">Note</td></tr></tbody>`,
  ],
  'table cells': [
    'tr',
    (items) => `<table><tbody><tr class="list">${items}</tr></tbody></table>`,
    (attributes, key) => `<td ${attributes}><div class="content">${key}</div></td>`,
  ],
};

const SPACINGS = {
  none: () => [],
  gap: () => [['.list', 'gap: 8px']],
  margin: () => [['.item', 'margin: 4px']],
  sibling: (side) => [['.item + .item', `margin-${side}: 10px`]],
  'all but the last': (side) => [
    ['.item:not(:last-child)', `margin-${side === 'top' ? 'bottom' : 'right'}: 10px`],
  ],
  'every third': (side) => [['.item:nth-child(3n)', `margin-${side}: 12px`]],
  'one item': (side) => [['.item.spaced', `margin-${side}: 14px`]],
};

const DECORATIONS = {
  none: [],
  stripes: [['.item:nth-child(odd)', 'background: #fed']],
  'a rounded end': [['.item:last-child', 'border-radius: 0 0 8px 8px']],
};

const TRANSFORMS = {
  none: [],
  'rotated items': [['.item', 'transform: rotate(-2deg)']],
  'translated items': [['.item', 'translate: 3px 2px']],
  'a scaled ancestor': [['.frame', 'transform: scale(0.8); transform-origin: 0 0']],
  'a moved ancestor': [['.frame', 'transform: translate(12px, 8px)']],
};

const oneOf = (choices) =>
  fc.constantFrom(...(Array.isArray(choices) ? choices : Object.keys(choices)));

const pages = fc.record({
  layout: oneOf({ ...LAYOUTS, ...TABLES }),
  spacing: oneOf(SPACINGS),
  decoration: oneOf(DECORATIONS),
  transform: oneOf(TRANSFORMS),
  structure: oneOf(['children', 'children', 'container', 'slot']),
  element: oneOf(['div', 'div', 'div', 'svg']),
  isImportant: oneOf([false, false, true]),
  isCollapsed: fc.boolean(),
  isControlled: oneOf([false, false, true]),
  /** For each item, whether it is a larger one. */
  sizes: fc.oneof(
    fc.constant(Array(7).fill(false)),
    fc.array(oneOf([false, false, true]), { minLength: 7, maxLength: 7 }),
  ),
  from: fc.nat(6),
  to: fc.nat(6),
  ending: oneOf(['drop', 'drop', 'drop in the other list', 'cancel']),
});

/** What every second page adds to its lists. */
const OPTIONS = ['line', 'swap', 'pinned ends', 'pinned middle', 'constrain', 'tree'];

/** A tree's rows follow each other downwards. */
const COLUMNS = ['block', 'flex column', 'grid column', 'table rows'];
const makeSensible = (spec) =>
  spec.option === 'tree' && !COLUMNS.includes(spec.layout)
    ? { ...spec, layout: COLUMNS[spec.from % COLUMNS.length] }
    : spec;

/** `option` gives every page that option. */
export const samplePages = (seed, count, option) =>
  fc
    .sample(pages, { seed, numRuns: count, unbiased: true })
    .map((spec, index) => ({
      ...spec,
      option: option ?? (index % 2 ? OPTIONS[(index >> 1) % OPTIONS.length] : false),
    }))
    .map(makeSensible);

/** The keys of a page's pinned items. */
export const pinnedKeysOf = ({ option }) => [
  ...({ 'pinned ends': 'agwz', 'pinned middle': 'dx' }[option] ?? ''),
];

customElements.define(
  'list-wrapper',
  class extends HTMLElement {
    connectedCallback() {
      if (this.shadowRoot) return;
      const { attributes, listStyle } = this.dataset;
      this.attachShadow({ mode: 'open' }).innerHTML =
        `<cs-sortable ${attributes} style="${listStyle}"><slot></slot></cs-sortable>`;
    }
  },
);

export const KEYS = ['abcdefg', 'wxyz'];

function itemMarkup(spec, key, index) {
  const { layout, element, sizes } = spec;
  const classes = ['item', sizes[index] && 'large', index === 2 && 'spaced'].filter(Boolean);
  const attributes = `class="${classes.join(' ')}" data-key="${key}" ${pinnedKeysOf(spec).includes(key) ? 'data-pinned' : ''}`;
  if (layout in TABLES) return TABLES[layout][2](attributes, key);
  if (layout === 'inline')
    return `<span ${attributes}>${sizes[index] ? 'Long item' : 'Item'}</span>`;
  if (element === 'svg')
    return `<svg ${attributes} viewBox="0 0 10 10"><circle cx="5" cy="5" r="4" /></svg>`;
  const child =
    key === 'c' ? '<div class="item" data-key="k"><div class="content">k</div></div>' : '';
  const branch = spec.option === 'tree' ? `<cs-sortable>${child}</cs-sortable>` : '';
  return `<div ${attributes}><div class="content">${key}</div>${branch}</div>`;
}

function rulesFor({ layout, element, spacing, decoration, transform, isCollapsed }) {
  const [list, item, side] = LAYOUTS[layout] ?? ['', '', 'top'];
  const isTable = layout in TABLES;
  const isAcross = side === 'left' || layout === 'table cells';
  const svg = [
    ['.item', 'display: block; height: 30px'],
    ['.item.large', 'height: 50px'],
  ];
  return [
    ['.list', isTable ? '' : `width: 300px; ${list}`],
    ['.item', 'box-sizing: border-box; background: #eef'],
    [isTable ? 'td' : '.item', 'border: 1px solid #888; position: relative'],
    ['table', `border-collapse: ${isCollapsed ? 'collapse' : 'separate'}`],
    ['.content', `height: 26px; ${isTable ? 'min-width: 30px' : ''}`],
    ['.large .content', 'height: 46px'],
    ...(element === 'svg' && !isTable && layout !== 'inline' ? svg : []),
    ['.item', item],
    layout === 'grid' ? ['.item.large', 'grid-column: span 2'] : [],
    isAcross && /width/.test(item) ? ['.item.large', 'width: 80px'] : [],
    layout === 'table cells' ? ['.large .content', 'width: 60px'] : [],
    ...SPACINGS[spacing](side),
    ...DECORATIONS[decoration],
    ...TRANSFORMS[transform],
  ].filter(([, declarations]) => declarations);
}

/** The markup and the style sheet of a page. */
export function buildPage(spec) {
  const { layout, structure, isImportant, isControlled, option } = spec;
  const rules = rulesFor(spec);
  const optional = { line: "indicator='line'", swap: 'swap', constrain: "constrain='axis'" }[
    option
  ];
  const attributes = `type='t' ${isControlled ? 'controlled' : ''} ${optional ?? ''}`;
  const wrap = (list) => (option === 'tree' ? `<cs-tree type="t">${list}</cs-tree>` : list);
  const listMarkup = (keys) => {
    const items = [...keys].map((key, index) => itemMarkup(spec, key, index)).join('\n');
    if (layout in TABLES) {
      const [selector, inTable] = TABLES[layout];
      return `<cs-sortable ${attributes} container="${selector}">${inTable(items)}</cs-sortable>`;
    }
    if (structure === 'container')
      return `<cs-sortable ${attributes} container=".list"><div class="list">${items}</div></cs-sortable>`;
    if (structure === 'children')
      return `<cs-sortable ${attributes} class="list">${items}</cs-sortable>`;
    const listStyle = rules.flatMap(([selector, text]) => (selector === '.list' ? text : []));
    return `<list-wrapper data-attributes="${attributes}" data-list-style="${listStyle.join(';')}">${items}</list-wrapper>`;
  };
  // An important translation could not be overridden by any means that leaves the page's own in place.
  const stress = (text) =>
    isImportant && !text.startsWith('translate')
      ? text.replace(/[^;]*:[^;]*/g, '$& !important')
      : text;
  const frame = `
    .frame { display: flex; gap: 40px; align-items: start; }
    .frame:has([data-wide]) { flex-direction: column; }
    .frame cs-sortable:not(.list, .item > *) { width: fit-content; }`;
  const isWide = layout === 'flex row' || layout === 'table cells';
  return {
    markup: `<div class="frame">${isWide ? '<i data-wide hidden></i>' : ''}${KEYS.map(listMarkup).map(wrap).join('')}</div>`,
    styles: frame + rules.map(([selector, text]) => `${selector} { ${stress(text)} }`).join('\n'),
  };
}
