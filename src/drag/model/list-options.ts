// What a list's options mean together.
import { warnOnce } from '../../shared/warn.js';
import { takesFiles, type Participant } from './participants.js';

/** How a list chooses and shows the place of a drop. */
export type DropStyle = 'gap' | 'line' | 'swap';

export function dropStyleOf({ host, tree, outline }: Participant): DropStyle {
  if (tree || outline) return 'line';
  if (host.swap) return 'swap';
  return host.indicator === 'line' ? 'line' : 'gap';
}

export function constraintOf({
  host: { constrain },
  tree,
}: Participant): 'axis' | 'list' | undefined {
  return !tree && (constrain === 'axis' || constrain === 'list') ? constrain : undefined;
}

/** Warns once of each option that has no effect, because of its value or of another option. */
export function warnOfConflicts(participant: Participant): void {
  const { host, list, tree } = participant;
  const { swap, indicator, constrain } = host;
  const warnings: [unknown, string][] = [
    [indicator && !/^(gap|line)$/.test(indicator), `indicator="${indicator}" is not gap or line.`],
    [
      constrain && !/^(axis|list)$/.test(constrain),
      `constrain="${constrain}" is not axis or list.`,
    ],
    [tree && (swap || constrain), 'swap and constrain have no effect in a <cs-tree>.'],
    [tree && list!.virtualKeys, 'a virtual list cannot be part of a <cs-tree>.'],
    [swap && indicator === 'line', 'indicator="line" has no effect with swap.'],
    [swap && host.multiple, 'with swap, only one of the selected items is dragged.'],
    [swap && takesFiles(host), 'with swap, the list takes no files.'],
    [constrain === 'list' && host.type, 'with constrain="list", items cannot leave by their type.'],
  ];
  for (const [applies, message] of warnings) if (applies) warnOnce(host, message);
}
