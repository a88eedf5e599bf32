import { define } from '../runtime/define.js';
import { CsSortable } from './element.js';
import '../handle/index.js';

define('cs-sortable', CsSortable);

export { CsSortable };
export { CsSelectEvent } from './events.js';
export * from '../drag/exports.js';

declare global {
  interface HTMLElementTagNameMap {
    'cs-sortable': CsSortable;
  }
}
