// A checklist is a tree, and every change makes a new one.
import { newId } from '../shared/ids.js';
import type { Format } from '../shared/store.js';

interface Base {
  id: string;
  text: string;
}

/** A card, a subsection or a sub-subsection, as its depth decides. */
export interface Section extends Base {
  kind: 'section';
  parts: Part[];
}

export type Part =
  | Section
  | (Base & { kind: 'check'; checked: boolean })
  | (Base & { kind: 'field'; answer: string })
  | (Base & { kind: 'note' });

/** The section that holds the cards. Its text is the title. */
export type Checklist = Section;

export const MAX_DEPTH = 3;

export const section = (text = '', ...parts: Part[]): Section => ({
  id: newId(),
  kind: 'section',
  text,
  parts,
});
export const check = (text = '', checked = false): Part => ({
  id: newId(),
  kind: 'check',
  text,
  checked,
});
export const field = (text = ''): Part => ({ id: newId(), kind: 'field', text, answer: '' });
export const note = (text = ''): Part => ({ id: newId(), kind: 'note', text });

const UNTITLED = { section: 'Untitled', check: 'Checkbox', field: 'Answer', note: 'Note' };

export const nameOf = ({ text, kind }: Part): string =>
  text.trim().split('\n')[0] || UNTITLED[kind];

/** A part and all that it holds. */
export const flatten = (part: Part): Part[] =>
  part.kind === 'section' ? [part, ...part.parts.flatMap(flatten)] : [part];

/** How many levels of section a part takes up. */
const levelsOf = (part: Part): number =>
  part.kind === 'section' ? 1 + Math.max(0, ...part.parts.map(levelsOf)) : 0;

/** Whether a part may go into a section at a depth. Depth 0 is the checklist, which holds only cards. */
export const fits = (part: Part, depth: number): boolean =>
  (depth > 0 || part.kind === 'section') && depth + levelsOf(part) <= MAX_DEPTH;

/** Puts each part, from the leaves up, through `change`. */
function mapTree(part: Part, change: (part: Part) => Part): Part {
  if (part.kind !== 'section') return change(part);
  return change({ ...part, parts: part.parts.map((each) => mapTree(each, change)) });
}

export const replace = (root: Checklist, changed: Part): Checklist =>
  mapTree(root, (part) => (part.id === changed.id ? changed : part)) as Checklist;

export const remove = (root: Checklist, id: string): Checklist =>
  mapTree(root, (part) =>
    part.kind === 'section'
      ? { ...part, parts: part.parts.filter((each) => each.id !== id) }
      : part,
  ) as Checklist;

export const withoutAnswers = (root: Checklist): Checklist =>
  mapTree(root, (part) => {
    if (part.kind === 'check') return { ...part, checked: false };
    return part.kind === 'field' ? { ...part, answer: '' } : part;
  }) as Checklist;

function isPart(value: unknown): value is Part {
  const part = value as Part | null;
  if (typeof part?.id !== 'string' || typeof part.text !== 'string') return false;
  if (part.kind === 'section') return Array.isArray(part.parts) && part.parts.every(isPart);
  if (part.kind === 'check') return typeof part.checked === 'boolean';
  return part.kind === 'field' ? typeof part.answer === 'string' : part.kind === 'note';
}

export const checklistFormat: Format<Checklist> = {
  version: 1,
  isValid(data): data is Checklist {
    if (!isPart(data) || data.kind !== 'section') return false;
    const ids = flatten(data).map(({ id }) => id);
    return data.parts.every((part) => fits(part, 0)) && new Set(ids).size === ids.length;
  },
};
