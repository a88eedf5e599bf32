import { define } from '../runtime/define.js';
import { CsTree } from './element.js';
import '../tree-item/index.js';
import '../sortable/index.js';

define('cs-tree', CsTree);

export { CsTree };
export { CsSelectEvent } from '../sortable/events.js';
export { CsActivateEvent, CsToggleEvent, CsTreeItem } from '../tree-item/index.js';
export { applyTreeDrop, type ApplyTreeDropOptions, type TreeDrop } from './apply-tree-drop.js';
export type { TreeMessages } from './model/messages.js';
export * from '../drag/exports.js';

declare global {
  interface HTMLElementTagNameMap {
    'cs-tree': CsTree;
  }
}
