// Some of a field's data can be known only as the form collects it: text that wraps hard, its
// direction, and a default that a script has only just changed.
import { controlsOf } from './forms.js';

export type Entry = [name: string, value: FormDataEntryValue];

export interface LateEntries {
  /** The value that the form was given. */
  given: string;
  /** What is to be sent in its place. */
  read(): Entry[];
}

const corrected = new WeakSet<Event>();

/** Replaces the entries of the form's fields, and keeps their places. */
export function correctEntries(
  event: FormDataEvent,
  lateEntriesOf: (control: Element) => LateEntries | undefined,
): void {
  if (corrected.has(event)) return;
  corrected.add(event);
  // Reading one field can bring the others up to date, so all that they gave is noted first.
  const controls = controlsOf(event.target as HTMLFormElement)
    .filter((control) => control.name && !control.matches(':disabled'))
    .map((control) => ({ control, late: lateEntriesOf(control) }));
  const entries = [...event.formData];
  let next = 0;
  let hasChanged = false;
  for (const { control, late } of controls) {
    // Other text controls are followed too, as they may have the same name and value.
    if (!late && !control.matches('textarea, input:read-write, [type=hidden]')) continue;
    const given = late?.given ?? control.value;
    const isItsEntry = ([name, value]: Entry): boolean => name === control.name && value === given;
    let index = next;
    while (index < entries.length && !isItsEntry(entries[index]!)) index++;
    if (index === entries.length) continue;
    const own = late?.read() ?? [entries[index]!];
    next = index + own.length;
    if (own.length === 1 && isItsEntry(own[0]!)) continue;
    entries.splice(index, 1, ...own);
    hasChanged = true;
  }
  if (!hasChanged) return;
  for (const [name] of entries) event.formData.delete(name);
  for (const [name, value] of entries) event.formData.append(name, value);
}
