import { define } from '../runtime/define.js';
import { CsCheckbox } from './element.js';

define('cs-checkbox', CsCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'cs-checkbox': CsCheckbox;
  }
}

export { CsCheckbox };
