// Scales an image that is inside a <picture>, a link or another wrapper in the media slot.
// `::slotted()` reaches only the wrapper, so the rule has to be in the wrapper's own root.
import { perWindow } from '../shared/windows.js';

const sheetsFor = perWindow((): Record<string, CSSStyleSheet> => ({}));

export function styleWrappedMedia(wrapper: Element): void {
  if (!wrapper.isConnected || wrapper.matches('img, video, svg')) return;
  const root = wrapper.getRootNode() as Document | ShadowRoot;
  const view = wrapper.ownerDocument.defaultView;
  if (!root.adoptedStyleSheets || !view) return;

  // The parent is the card, or an element that forwards its own slot to a card.
  const slot = wrapper.slot ? `[slot=${CSS.escape(wrapper.slot)}]` : ':not([slot])';
  const media = `${wrapper.parentElement?.localName} > ${slot}`;
  const sheets = sheetsFor(wrapper);
  let sheet = sheets[media];
  if (!sheet) {
    sheet = sheets[media] = new view.CSSStyleSheet();
    // The page's own rules win over a layer. Tailwind's utilities are in a layer after "base".
    sheet.replaceSync(
      `@layer base { :where(:is(${media}, ${media} :is(a, picture)) > ` +
        ':is(img:first-of-type, video, picture, a:has(img):first-of-type)) ' +
        '{ display: block; width: 100%; height: 100%; min-height: 0; ' +
        'border-radius: inherit; object-fit: cover } }',
    );
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
