import { define } from '../runtime/define.js';
import { CsTextarea } from './element.js';

define('cs-textarea', CsTextarea);

declare global {
  interface HTMLElementTagNameMap {
    'cs-textarea': CsTextarea;
  }
}

export { CsTextarea };
export * from './events.js';
