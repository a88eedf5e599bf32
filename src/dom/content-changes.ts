// Tells elements when their children change. They share one observer, which makes mounting cheaper.

type Listener = (records: MutationRecord[]) => void;

const listeners = new WeakMap<Node, Listener>();
let observer: MutationObserver | undefined;

export function watchContent(host: Element, listener: Listener): void {
  if (listeners.has(host) || typeof MutationObserver === 'undefined') return;
  listeners.set(host, listener);
  observer ??= new MutationObserver(notify);
  observer.observe(host, {
    childList: true,
    characterData: true,
    attributeFilter: ['slot', 'hidden'],
    subtree: true,
  });
}

/** Reports changes now, where the observer would wait for a microtask. */
export function flushContentChanges(): void {
  const records = observer?.takeRecords();
  if (records?.length) notify(records);
}

function notify(records: MutationRecord[]): void {
  const recordsByHost = new Map<Node, MutationRecord[]>();
  for (const record of records) {
    for (let node: Node | null = record.target; node; node = node.parentNode) {
      // Where a host is slotted says nothing about its content, and React sets that on every render.
      const isOwnSlot = node === record.target && record.attributeName === 'slot';
      if (isOwnSlot || !listeners.has(node)) continue;
      if (!recordsByHost.has(node)) recordsByHost.set(node, []);
      recordsByHost.get(node)!.push(record);
    }
  }
  for (const [host, own] of recordsByHost) listeners.get(host)!(own);
}
