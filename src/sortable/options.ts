// What a list's attributes mean, alone and together.
import { GAP } from '../drag/gap/gap.js';
import type { Host } from '../drag/model/host.js';
import type { DragOption, ListParticipant, TreeParticipant } from '../drag/model/participants.js';
import { CONSTRAIN_TO_AXIS, CONSTRAIN_TO_LIST } from '../drag/options/constrain.js';
import { DATA } from '../drag/options/data/option.js';
import { EXTERNAL } from '../drag/options/external.js';
import { takesFiles } from '../drag/options/files/list-files.js';
import { LINE } from '../drag/options/line.js';
import { PINNED } from '../drag/options/pinned/option.js';
import { SWAP } from '../drag/options/swap.js';
import { TABLES } from '../drag/options/tables/option.js';
import { warnOfUnknown, warnOnce } from '../runtime/warn.js';

interface Settings extends Host {
  swap: boolean;
  multiple: boolean;
  indicator?: string;
  constrain?: string;
}

const CONSTRAINTS = new Map([
  ['axis', CONSTRAIN_TO_AXIS],
  ['list', CONSTRAIN_TO_LIST],
]);

/** The order matters: the first option that has an answer gives it, and a later one amends a drop. */
export function optionsOf(
  { swap, indicator, constrain }: Settings,
  tree?: TreeParticipant,
): DragOption[] {
  if (tree) return [PINNED, TABLES, ...tree.options, LINE, DATA];
  const constraint = CONSTRAINTS.get(constrain ?? '');
  const styles = swap ? [SWAP] : indicator === 'line' ? [LINE] : [GAP, LINE];
  return [PINNED, TABLES, ...styles, ...(constraint ? [constraint] : []), DATA, EXTERNAL];
}

/** Warns once of each option that has no effect, because of its value or of another option. */
export function warnOfConflicts(host: Settings, { list, group }: ListParticipant): void {
  const { swap, indicator, constrain } = host;
  warnOfUnknown(host, 'indicator', indicator, ['gap', 'line']);
  warnOfUnknown(host, 'constrain', constrain, [...CONSTRAINTS.keys()]);
  const warnings: [unknown, string][] = [
    [host.data != null && !Array.isArray(host.data), 'data is not an array.'],
    [group && (swap || constrain), 'swap and constrain have no effect in a <cs-tree>.'],
    [group && list.virtualKeys, 'a virtual list cannot be part of a <cs-tree>.'],
    [swap && indicator === 'line', 'indicator="line" has no effect with swap.'],
    [swap && host.multiple, 'with swap, only one of the selected items is dragged.'],
    [swap && takesFiles(host), 'with swap, the list takes no files.'],
    [constrain === 'list' && host.type, 'with constrain="list", items cannot leave by their type.'],
  ];
  for (const [applies, message] of warnings) if (applies) warnOnce(host, message);
}
