// Scales an image that is inside a <picture>, a link or another wrapper in the media slot.
// `::slotted()` reaches only the wrapper, so the rule has to be in the wrapper's own root.
import { addDefaultRule } from '../compat/css/resets.js';
import { isSimulated } from '../runtime/environment.js';

export function styleWrappedMedia(wrapper: Element): void {
  if (isSimulated || !wrapper.isConnected || wrapper.matches('img, video, svg')) return;
  // The parent is the card, or an element that forwards its own slot to a card.
  const slot = wrapper.slot ? `[slot=${CSS.escape(wrapper.slot)}]` : ':not([slot])';
  const media = `${wrapper.parentElement?.localName} > ${slot}`;
  addDefaultRule(
    wrapper,
    `:where(:is(${media}, ${media} :is(a, picture)) > ` +
      ':is(img:first-of-type, video, picture, a:has(img):first-of-type)) ' +
      '{ display: block; width: 100%; height: 100%; min-height: 0; ' +
      'border-radius: inherit; object-fit: cover }',
  );
}
