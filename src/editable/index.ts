// A page that imports only the editable may count on getting both of these elements.
import '../label/index.js';
import '../textarea/index.js';
import { define } from '../runtime/define.js';
import { CsEditable } from './element.js';

define('cs-editable', CsEditable);

declare global {
  interface HTMLElementTagNameMap {
    'cs-editable': CsEditable;
  }
}

export { CsEditable };
export * from './events.js';
export type { EditableMessages } from './draft-control.js';
