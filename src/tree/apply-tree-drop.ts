import { applyDrop, type Drop } from '../drag/apply/apply-drop.js';
import { copyBranch, withProperties } from '../drag/apply/entries.js';
import type { HeardDrop } from '../drag/apply/other-list.js';
import { warnOnce } from '../runtime/warn.js';

/** The fields of `cs-drop` that `applyTreeDrop` reads. Pass the event itself. */
export type TreeDrop = Drop & { readonly keys: string[]; readonly parentKey?: string | null };

export interface ApplyTreeDropOptions<Node> {
  /** The property that has a node's key, or a function that returns it. The default is `id`, or else `key`. */
  key?: (keyof Node & string) | ((node: Node) => string | number);
  /** The property that has a node's children, or a function that returns that property. The default is `children`. */
  children?: (keyof Node & string) | ((node: Node) => readonly Node[] | null | undefined);
  /** Makes the copy of a node and its children, or of a draggable's `data`. By default each node is copied one level deep, with an unused `id` and `key`. */
  copy?: (node: Node) => Node;
  /** Makes a node of a file that was dropped from outside the page. Without it, files add nothing. */
  fromFile?: (file: File) => Node;
}

/** A new node needs its children set, so we have to know which property a function reads. */
function propertyOf<Node>(
  children: ApplyTreeDropOptions<Node>['children'] = 'children' as never,
): string {
  if (typeof children !== 'function') return children;
  const name: unknown = children(new Proxy({}, { get: (_, property) => property }) as Node);
  if (typeof name === 'string') return name;
  throw new TypeError('applyTreeDrop(): `children` must name one property, or only return it.');
}

/** The path to a node, and its new children. */
type Edit<Node> = [path: Node[], children: Node[]];

/** Reads and rebuilds nested data. It never changes a node or an array. */
class Nodes<Node> {
  readonly keyOf: (node: Node) => string;
  readonly #property: string;

  constructor({ key, children }: ApplyTreeDropOptions<Node>) {
    const read = (node: Node, name: string): unknown => (node as Record<string, unknown>)[name];
    this.#property = propertyOf(children);
    this.keyOf = (node) => {
      const found =
        typeof key === 'function'
          ? key(node)
          : key
            ? read(node, key)
            : (read(node, 'id') ?? read(node, 'key'));
      if (found == null)
        throw new TypeError('applyTreeDrop(): a node has no key. Check the `key` option.');
      return String(found);
    };
  }

  childrenOf(node: Node): readonly Node[] {
    return (node as Record<string, Node[] | undefined>)[this.#property] ?? [];
  }

  withChildren(node: Node, children: Node[]): Node {
    return withProperties(node, { [this.#property]: children });
  }

  flatten(nodes: readonly Node[]): Node[] {
    return nodes.flatMap((node) => [node, ...this.flatten(this.childrenOf(node))]);
  }

  /** For each of these keys that is there: the nodes from the top down to the one that has it. */
  pathsTo(roots: readonly Node[], keys: string[]): Node[][] {
    const missing = new Set(keys);
    const paths: Node[][] = [];
    const visit = (nodes: readonly Node[], above: Node[]): void => {
      for (const node of nodes) {
        if (!missing.size) return;
        if (missing.delete(this.keyOf(node))) paths.push([...above, node]);
        else visit(this.childrenOf(node), [...above, node]);
      }
    };
    visit(roots, []);
    return paths;
  }

  /** The children of the path's last node. */
  listAt(roots: readonly Node[], path: Node[]): readonly Node[] {
    return path.length ? this.childrenOf(path.at(-1)!) : roots;
  }

  /** Gives the path's last node other children. The path is followed by keys. */
  replaceAt(nodes: readonly Node[], [first, ...rest]: Node[], list: Node[]): Node[] {
    if (first === undefined) return list;
    return nodes.map((node) =>
      this.keyOf(node) === this.keyOf(first)
        ? this.withChildren(node, this.replaceAt(this.childrenOf(node), rest, list))
        : node,
    );
  }

  /** An outer list still has the old version of an inner one's parent, so it is replaced first. */
  edit(roots: readonly Node[], edits: Edit<Node>[]): Node[] {
    return [...edits]
      .sort(([a], [b]) => a.length - b.length)
      .reduce((nodes, [path, list]) => this.replaceAt(nodes, path, list), [...roots]);
  }

  copy(node: Node, existing: Node[]): Node {
    return copyBranch(node, existing, this.#property);
  }
}

/** Returns new nested data with the drop applied. The branches that did not change are shared with `roots`. */
export function applyTreeDrop<Node>(
  roots: readonly Node[],
  drop: TreeDrop,
  options?: ApplyTreeDropOptions<Node>,
): Node[];
/** Returns the new data of two trees, with a drop from `source` onto `target` applied. Either may be a flat list. */
export function applyTreeDrop<Node>(
  source: readonly Node[],
  target: readonly Node[],
  drop: TreeDrop,
  options?: ApplyTreeDropOptions<Node>,
): [source: Node[], target: Node[]];
export function applyTreeDrop<Node>(
  source: readonly Node[],
  ...rest: unknown[]
): Node[] | Node[][] {
  if (!Array.isArray(rest[0])) return applyTreeDrop(source, source, ...(rest as [TreeDrop]))[1];
  const [target, drop, options = {}] = rest as [Node[], TreeDrop, ApplyTreeDropOptions<Node>?];
  const nodes = new Nodes(options);
  const isOneTree = source === target;
  const toPath = drop.parentKey == null ? [] : nodes.pathsTo(target, [drop.parentKey])[0];
  const paths = nodes.pathsTo(source, drop.keys);
  // Rows may come from several lists. If the target's is among them, the drop is a move within that.
  const isWithin = (path: Node[]): boolean => isOneTree && path.at(-2) === toPath?.at(-1);
  const found = paths.find(isWithin) ?? paths[0];
  // What a draggable or a file brings is in no list, so the target's list stands in for the source's.
  const fromPath = drop.from.length ? found?.slice(0, -1) : isOneTree ? toPath : [];
  const moved = new Set(drop.effect === 'move' ? drop.keys : []);
  const isMoved = (node: Node): boolean => moved.has(nodes.keyOf(node));
  const { destination } = drop as HeardDrop;
  if (destination && (!toPath || !fromPath)) {
    const key = toPath ? drop.keys[0] : drop.parentKey;
    const reason = key
      ? `no node has the key "${key}". The drop belongs to another list, or the data has changed.`
      : "a row has no key. Give each row its node's key as data-key, or use data on the tree.";
    warnOnce(destination, `applyTreeDrop() changed nothing: ${reason}`);
  }
  // The data may have changed since the drop. A node must not be lost, or end up inside itself.
  if (!toPath || !fromPath || (isOneTree && toPath.some(isMoved)))
    return [[...source], [...target]];

  let existing: Node[] | undefined;
  const copy = (node: Node): Node =>
    nodes.copy(node, (existing ??= nodes.flatten([...source, ...target])));
  // The nodes from any other list are added to this one, and the drop takes them out again.
  const elsewhere = drop.from.length ? paths.filter((path) => path.at(-2) !== fromPath.at(-1)) : [];
  const gathered = elsewhere.map((path) => path.at(-1)!);
  const fromList = [...nodes.listAt(source, fromPath), ...gathered];
  const isOneList =
    isOneTree && (drop.to < 0 || (drop.effect === 'move' && fromPath.at(-1) === toPath.at(-1)));
  // Two empty lists may be one array, which applyDrop would take for one list.
  const toList = isOneList ? fromList : [...nodes.listAt(target, toPath)];
  const listOptions = { key: nodes.keyOf, copy: options.copy ?? copy, fromFile: options.fromFile };
  // Pinned rows are found by key, so each list can be given those of both.
  const { source: sourcePins = [], destination: ownPins = [] } = drop.pinned ?? {};
  const otherPins = sourcePins.filter(({ key }) => !ownPins.some((pin) => pin.key === key));
  const pinned = { source: [...otherPins, ...ownPins], destination: ownPins };
  const listDrop = gathered.length ? { ...drop, pinned } : drop;
  const [left, arrived] = applyDrop(fromList, toList, listDrop, listOptions);

  const { from, keys, effect } = drop;
  const remainderOf = (path: Node[]): Edit<Node> => [
    path,
    applyDrop(nodes.listAt(source, path), { from, keys, effect, pinned, to: -1 }, listOptions),
  ];
  const otherParents = new Map(elsewhere.map((path) => [path.at(-2), path.slice(0, -1)]));
  const departures: Edit<Node>[] =
    drop.effect === 'move'
      ? [[fromPath, left], ...[...otherParents.values()].map(remainderOf)]
      : [];
  const arrivals: Edit<Node>[] = drop.to < 0 ? [] : [[toPath, arrived]];
  if (!isOneTree) return [nodes.edit(source, departures), nodes.edit(target, arrivals)];
  const roots = nodes.edit(source, [...departures, ...arrivals]);
  return [roots, roots];
}
