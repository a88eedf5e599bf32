// Custom states. While we support Chrome before 125 and Safari before 17.4, which have no `:state()`,
// there they go in an attribute. Styles match both: `:is(:state(over), [data-cs-state~='over'])`.
import { setAttribute } from '../dom/reflect.js';

const ATTRIBUTE = 'data-cs-state';

/** The states are kept on the host, because another copy of the library may set one too. */
const STATES = Symbol.for('cardstock.states');

type Host = Element & { [STATES]?: Set<string> };

const needsAttribute = globalThis.CSS?.supports?.('selector(:state(a))') === false;

let observer: MutationObserver | undefined;

function writeAttribute(host: Host): void {
  setAttribute(host, ATTRIBUTE, [...host[STATES]!].join(' ') || null);
}

function statesOf(host: Host): Set<string> {
  if (!host[STATES]) {
    // A morph removes the attributes that the server did not send.
    observer ??= new MutationObserver((records) => {
      for (const { target } of records) writeAttribute(target as Host);
    });
    observer.observe(host, { attributeFilter: [ATTRIBUTE] });
  }
  return (host[STATES] ??= new Set());
}

/** Turns a custom state on or off, for an element that has rendered. */
export function setState(internals: ElementInternals, state: string, on: boolean): void {
  const host = needsAttribute ? internals.shadowRoot?.host : undefined;
  if (needsAttribute && !host) return;
  // eslint-disable-next-line floor/api -- The attribute stands in for it. A server has neither.
  const states: Set<string> | undefined = host ? statesOf(host) : internals.states;
  if (on) states?.add(state);
  else states?.delete(state);
  if (host) writeAttribute(host);
}
