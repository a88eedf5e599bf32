import { define } from '../runtime/define.js';
import { CsDropZone } from './element.js';

define('cs-drop-zone', CsDropZone);

export { CsDropZone };
export type { DropZoneMessages } from './element.js';
export * from '../drag/exports.js';

declare global {
  interface HTMLElementTagNameMap {
    'cs-drop-zone': CsDropZone;
  }
}
