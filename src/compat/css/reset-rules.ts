// Any rule of the page outranks a shadow root's rules, even a reset such as `* { border: 0 }`. So
// the page gets a style sheet that rolls a reset back with `revert-layer`. Its rules are only as
// specific as the reset's and come after them, so the page's rules for an element still win.
import { inLowestLayer, USUAL_LAYERS, type PageRules } from './page-rules.js';

const FIELDS = 'cs-checkbox,cs-editable,cs-textarea';
const BLOCKS = ':where(h1,h2,h3,h4,h5,h6,p,ul,ol,dl,pre,blockquote,figure)';
const FOOTER = 'cs-card>[slot=footer]:is(div,footer)';
export const OUTLINED = ':where(cs-card,cs-drop-zone)';

/** Each property, and where to restore it. Tags outside `:where()` answer rules such as `p { … }`. */
const RESTORED = [
  ['border-width', OUTLINED],
  ['border-style', OUTLINED],
  ['border-color', OUTLINED],
  ['padding', `:where(cs-drop-zone,cs-sortable>[slot=empty],${FOOTER})`],
  [
    'margin',
    `:where(cs-handle,cs-card>cs-card,cs-tree cs-sortable,:is(${FIELDS},cs-tree-item)>[slot],${FOOTER})`,
  ],
  ['margin', `:is(cs-card,${FIELDS})>${BLOCKS}:where([slot]:not([slot=footer],[slot=actions]))`],
  [
    'margin-bottom',
    `cs-card>${BLOCKS}:where(:nth-last-child(1 of :not([slot],[hidden],template,script,style)))`,
  ],
  ['height', 'cs-card:where([orientation=horizontal])>:where([slot=media])'],
] as const;

/** These parts are slots. Under `* { box-sizing: inherit }`, the page's content inherits from them. */
const SLOT_PARTS = ['media', 'body', 'footer', 'empty', 'start', 'end'].map(
  (name) => `:where(cs-card,cs-sortable,cs-textarea)::part(${name})`,
);

/** The rules that undo the page's resets. They name only layers that the page has declared. */
export function undoingRules({ layers, resetLayers, weak, inheritsSizing }: PageRules): string {
  // What a weak rule styles is left out, as our rule would win against it by coming last.
  const rules = RESTORED.map(([property, selector]) => {
    const longhand = RegExp(`^${property.replace('-', '.*')}`);
    const styled = weak
      .filter(({ style }) => [...style].some((name) => longhand.test(name)))
      .map(({ selectorText }) => selectorText);
    return `${selector}:not(:where(${styled})){${property}:revert-layer}`;
  }).join('');
  // A reset can only be rolled back from inside its own layer.
  const undone = new Set([...resetLayers, ...layers.filter((name) => USUAL_LAYERS.includes(name))]);
  const sizing = inheritsSizing ? `${SLOT_PARTS}{box-sizing:border-box}` : '';
  return (
    [...undone].map((name) => `@layer ${name}{${rules}}`).join('') +
    rules +
    inLowestLayer(layers, sizing)
  );
}
