// How a tree and its lists take part in a drag.
import { keyOf } from '../../drag/list/items.js';
import type { DraggedItems } from '../../drag/model/dragged-items.js';
import { labelOf, spokenNameOf } from '../../drag/model/names.js';
import {
  participants,
  type DragOption,
  type ListParticipant,
  type Participant,
} from '../../drag/model/participants.js';
import { endIndexOf } from '../../drag/model/place.js';
import { takesType } from '../../drag/model/targets.js';
import type { MessageValues } from '../../languages/format-message.js';
import { TreeChooser } from './chooser.js';
import { TreeIndicator } from './indicator.js';
import { rememberRows } from './motion.js';
import { treeMessageText } from '../model/messages.js';
import { branchOf, depthRuleFor, levelOf, parentOf } from '../model/structure.js';

function listTakesType(target: ListParticipant, dragged: DraggedItems): boolean {
  const { host, group } = target;
  const { source, offered } = dragged;
  // The lists of one tree exchange rows without a type.
  if (group === source.group && target !== source && host.accept == null)
    return offered.includes('move');
  return takesType(target, dragged, (host.accept ?? host.type) == null ? group : target);
}

export const TREE: DragOption = {
  style: { liftsItem: false, makesRoom: false },
  openPlacement(options) {
    if (options.target.list) return undefined;
    const chooser = new TreeChooser(options);
    return { chooser, indicator: new TreeIndicator(options, chooser) };
  },
  rememberLayout: rememberRows,
  judge(verdict, dragged, target) {
    const takes = (each: Participant): boolean => !!each.list && listTakesType(each, dragged);
    if (target.group) return takes(target) ? 'accepts' : 'ignores';
    if (target.kind !== 'tree') return verdict;
    return participants.all().some((each) => each.group === target && takes(each))
      ? 'accepts'
      : 'ignores';
  },
  describe(_, { target }) {
    const parent = target.group && parentOf(target);
    return parent ? { parentKey: keyOf(parent.item) } : {};
  },
  placesAt({ item, list }, [first, ...rest], { items, source }) {
    const tree = list.group!;
    const target = branchOf(item);
    const name = (values: Partial<MessageValues>): string =>
      treeMessageText(tree.host, 'putInside', values);
    const inside = target
      ? [{ kind: 'putInside', target, insertIndex: endIndexOf(target), name }]
      : [];
    const fits = depthRuleFor(tree, items, source);
    return [first!, ...inside, ...rest].filter((place) => fits(levelOf(place.target)));
  },
  reword(name, values, { target }) {
    if (!target.group) return undefined;
    if (name === 'place')
      return treeMessageText(target.group.host, 'treePlace', { ...values, level: levelOf(target) });
    if (name !== 'list') return undefined;
    const parent = parentOf(target);
    return parent ? spokenNameOf(parent.item, target.host) : labelOf(target.group);
  },
};
