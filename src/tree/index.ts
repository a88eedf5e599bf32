import { define } from '../runtime/define.js';
import { CsTree } from './element.js';
import '../sortable/index.js';

define('cs-tree', CsTree);

export { CsTree };
export { applyTreeDrop, type ApplyTreeDropOptions, type TreeDrop } from './apply-tree-drop.js';
export type { TreeMessages } from './model/messages.js';
export * from '../drag/exports.js';

declare global {
  interface HTMLElementTagNameMap {
    'cs-tree': CsTree;
  }
}
