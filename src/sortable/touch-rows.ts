// On a touch screen, a long press on a row picks it up, and must not select its text. The list's own
// styles see to its children. They cannot reach the rows of a `container`, such as a `<tbody>`.
import { css } from 'lit';
import { addDefaultRule } from '../compat/css/resets.js';
import { windowOf } from '../dom/windows.js';

const styles = css`
  :where([data-cs-rows] > [tabindex]) {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
`;

export function preventTextSelection(container: Element): void {
  if (!windowOf(container).matchMedia?.('(pointer: coarse)').matches) return;
  container.toggleAttribute('data-cs-rows', true);
  addDefaultRule(container, styles.cssText);
}
