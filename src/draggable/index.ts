import { define } from '../runtime/define.js';
import { CsDraggable } from './element.js';
import '../handle/index.js';

define('cs-draggable', CsDraggable);

export { CsDraggable };
export * from '../drag/exports.js';

declare global {
  interface HTMLElementTagNameMap {
    'cs-draggable': CsDraggable;
  }
}
