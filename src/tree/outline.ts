// What the drag engine asks a tree about its lists.
import {
  labelOf,
  spokenNameOf,
  type Host,
  type Outline,
  type Participant,
} from '../drag/engine.js';
import { sayOfTree } from './messages.js';
import { visibleRows } from './rows.js';
import {
  branchOf,
  countWithin,
  follow,
  heightOf,
  levelOf,
  parentOf,
  rootsOf,
} from './structure.js';

export function createOutline(
  findTree: () => Participant & { host: Host & { maxDepth?: number } },
): Outline {
  return {
    branchOf,
    countWithin,
    follow,
    levelOf,
    rowAround: (list) => parentOf(list)?.item,
    visibleRows: () => visibleRows(findTree()),
    fingerprint: () =>
      rootsOf(findTree())
        .flatMap(({ list }) => [list!.edits, list!.container.scrollHeight])
        .join(),
    depthRuleFor(items, source) {
      const tree = findTree();
      const maxDepth = tree.host.maxDepth ?? NaN;
      if (!(maxDepth >= 1)) return () => true;
      // A branch that is too deep already can still be moved, as long as it gets no deeper.
      const current = source?.tree === tree ? levelOf(source) : 0;
      const deepest = Math.max(maxDepth - Math.max(heightOf(items), 1) + 1, current);
      return (level) => level <= deepest;
    },
    labelOf(list) {
      const parent = parentOf(list);
      return parent ? spokenNameOf(parent.item, list.host) : labelOf(findTree());
    },
    describePlace: (list, position) =>
      sayOfTree(findTree().host, 'treePlace', {
        list: labelOf(list),
        level: levelOf(list),
        ...position,
      }),
    nameInside: (values) => sayOfTree(findTree().host, 'putInside', values),
  };
}
