import { define } from '../runtime/define.js';
import { CsHandle } from './element.js';

define('cs-handle', CsHandle);

export { CsHandle };

declare global {
  interface HTMLElementTagNameMap {
    'cs-handle': CsHandle;
  }
}
