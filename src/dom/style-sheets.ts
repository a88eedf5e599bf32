import type { CSSResultOrNative } from 'lit';
import { perWindow, windowOf } from './windows.js';

const copiesFor = perWindow(() => new Map<CSSResultOrNative, CSSStyleSheet>());

/** The styles as a sheet for a node's document. A sheet works only in the document that made it. */
export function sheetFor(styles: CSSResultOrNative, node: Node): CSSStyleSheet {
  const isNative = 'cssRules' in styles;
  if (node.ownerDocument === document) return isNative ? styles : styles.styleSheet!;
  const copies = copiesFor(node);
  let sheet = copies.get(styles);
  if (!sheet) {
    sheet = new (windowOf(node).CSSStyleSheet)();
    sheet.replaceSync(
      isNative ? [...styles.cssRules].map((rule) => rule.cssText).join('') : styles.cssText,
    );
    copies.set(styles, sheet);
  }
  return sheet;
}
