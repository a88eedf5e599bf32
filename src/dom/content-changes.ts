// Tells fields when their children change: their own text, or what they have in a slot.

type Listener = (records: MutationRecord[]) => void;

const listeners = new WeakMap<Node, Listener>();
let observer: MutationObserver | undefined;

export function watchContent(field: Element, listener: Listener): void {
  if (listeners.has(field) || typeof MutationObserver === 'undefined') return;
  listeners.set(field, listener);
  observer ??= new MutationObserver(notifyFields);
  observer.observe(field, {
    childList: true,
    characterData: true,
    attributeFilter: ['slot', 'hidden'],
    subtree: true,
  });
}

/** Reports changes now, where the observer would wait for a microtask. */
export function flushContentChanges(): void {
  const records = observer?.takeRecords();
  if (records?.length) notifyFields(records);
}

function notifyFields(records: MutationRecord[]): void {
  const recordsByField = new Map<Node, MutationRecord[]>();
  for (const record of records) {
    for (let node: Node | null = record.target; node; node = node.parentNode) {
      if (!listeners.has(node)) continue;
      if (!recordsByField.has(node)) recordsByField.set(node, []);
      recordsByField.get(node)!.push(record);
    }
  }
  for (const [field, own] of recordsByField) listeners.get(field)!(own);
}
