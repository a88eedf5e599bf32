import { define } from '../runtime/define.js';
import { CsTreeItem } from './element.js';

define('cs-tree-item', CsTreeItem);

export { CsTreeItem };
export { CsToggleEvent } from '../card/events.js';
export { CsActivateEvent } from './events.js';

declare global {
  interface HTMLElementTagNameMap {
    'cs-tree-item': CsTreeItem;
  }
}
