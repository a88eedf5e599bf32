// What disabled items, and rows from several lists, mean for a drop.
import { acceptedTypes } from '../drag/model/host.js';
import { typeOf, type DragOption } from '../drag/model/participants.js';
import { isTreeItem } from '../tree-item/parts.js';
import { parentOf } from './model/structure.js';

export const ROW_RULES: DragOption = {
  isFree({ target }, moving) {
    const item = moving ? undefined : parentOf(target)?.item;
    return !(isTreeItem(item) && item.disabled);
  },
  // The verdict so far is about the grabbed row's list. The other rows must not slip in behind it.
  judge(verdict, { source, lists }, target) {
    const { host, group } = target;
    if (verdict !== 'accepts' || target.kind === 'tree') return verdict;
    if (group && group === source.group && host.accept == null) return verdict;
    const owner = group && (host.accept ?? host.type) == null ? group : target;
    const accepted = acceptedTypes(owner.host);
    const others = lists.filter((list) => list !== source && list !== target);
    return others.every((list) => accepted.includes(typeOf(list))) ? verdict : 'ignores';
  },
};
