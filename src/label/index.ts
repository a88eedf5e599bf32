import { define } from '../runtime/define.js';
import { CsLabel } from './element.js';

define('cs-label', CsLabel);

declare global {
  interface HTMLElementTagNameMap {
    'cs-label': CsLabel;
  }
}

export { CsLabel };
export * from './events.js';
