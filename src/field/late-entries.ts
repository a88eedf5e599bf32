// Some of a field's data can be known only as the form collects it: text that wraps hard, its
// direction, and a default that a script has only just changed.
import { controlsOf } from './forms.js';
import type { TextControl } from './text-control.js';

export type Entry = [name: string, value: FormDataEntryValue];

/** The value that each text field last gave its form. */
export const givenValues = new WeakMap<Element, string>();

const corrected = new WeakSet<Event>();

/** Replaces the entries of the form's fields, and keeps their places. */
export function correctEntries(event: FormDataEvent): void {
  if (corrected.has(event)) return;
  corrected.add(event);
  // Reading one field can bring the others up to date, so all that they gave is noted first.
  const controls = controlsOf(event.target as HTMLFormElement)
    .filter((control) => control.name && !control.matches(':disabled'))
    .map((control) => ({ control, ours: givenValues.get(control) }));
  const entries = [...event.formData];
  let next = 0;
  let hasChanged = false;
  for (const { control, ours } of controls) {
    const field = ours === undefined ? undefined : (control as Element as TextControl<never>);
    // Other text controls are followed too, as they may have the same name and value.
    if (!field && !control.matches('textarea, input:read-write, [type=hidden]')) continue;
    const given = ours ?? control.value;
    const isItsEntry = ([name, value]: Entry): boolean => name === control.name && value === given;
    let index = next;
    while (index < entries.length && !isItsEntry(entries[index]!)) index++;
    if (index === entries.length) continue;
    const own = field?.lateEntries ?? [entries[index]!];
    next = index + own.length;
    if (own.length === 1 && isItsEntry(own[0]!)) continue;
    entries.splice(index, 1, ...own);
    hasChanged = true;
  }
  if (!hasChanged) return;
  for (const [name] of entries) event.formData.delete(name);
  for (const [name, value] of entries) event.formData.append(name, value);
}
