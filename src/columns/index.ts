import { define } from '../runtime/define.js';
import { CsColumns } from './element.js';

define('cs-columns', CsColumns);

declare global {
  interface HTMLElementTagNameMap {
    'cs-columns': CsColumns;
  }
}

export { CsColumns };
